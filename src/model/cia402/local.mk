libengine_la_SOURCES += \
	src/model/cia402/binding.h \
	src/model/cia402/buffer.c \
	src/model/cia402/drive.c src/model/cia402/drive.h \
	src/model/cia402/objects.c src/model/cia402/objects.h \
	src/model/cia402/settings.c \
	src/model/cia402/signals.c \
	src/model/cia402/status.c \
	src/model/cia402/units.c src/model/cia402/units.h

od_tables += od/cia402/device-control.od od/cia402/motion.od od/cia402/option-codes.od od/cia402/velocity.od

check_PROGRAMS += tests/model/cia402/test_acme tests/model/cia402/test_objects tests/model/cia402/test_axis tests/model/cia402/test_interlocks
