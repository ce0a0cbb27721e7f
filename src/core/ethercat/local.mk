libengine_la_SOURCES += \
	src/core/ethercat/al_code.c src/core/ethercat/al_code.h \
	src/core/ethercat/complete_access.c src/core/ethercat/complete_access.h \
	src/core/ethercat/dc_modes.c src/core/ethercat/dc_modes.h \
	src/core/ethercat/diagnosis.c src/core/ethercat/diagnosis.h \
	src/core/ethercat/sii.c src/core/ethercat/sii.h \
	src/core/ethercat/subdevice.c src/core/ethercat/subdevice.h \
	src/core/ethercat/subdevice_image.c
