libengine_la_SOURCES += \
	src/model/common/drive_model.c src/model/common/drive_model.h \
	src/model/common/faults.c src/model/common/faults.h \
	src/model/common/fieldbus.c src/model/common/fieldbus.h
