libengine_la_SOURCES += \
	src/drive/firmware/alarms.c src/drive/firmware/alarms.h \
	src/drive/firmware/control.c src/drive/firmware/control.h \
	src/drive/firmware/interlocks.c src/drive/firmware/interlocks.h \
	src/drive/firmware/logic.c src/drive/firmware/logic.h \
	src/drive/firmware/mains.c src/drive/firmware/mains.h \
	src/drive/firmware/pid.c src/drive/firmware/pid.h \
	src/drive/firmware/potentiometer.c src/drive/firmware/potentiometer.h \
	src/drive/firmware/sequence.c src/drive/firmware/sequence.h \
	src/drive/firmware/signals.c src/drive/firmware/signals.h \
	src/drive/numeric.h \
	src/drive/physics/dc_link.c \
	src/drive/physics/electrical.c \
	src/drive/physics/front_end.c src/drive/physics/front_end.h \
	src/drive/physics/horizon.c \
	src/drive/physics/machine.c src/drive/physics/machine.h \
	src/drive/physics/motion.c \
	src/drive/physics/physics.h \
	src/drive/physics/s_ramp.c src/drive/physics/s_ramp.h \
	src/drive/physics/shaft.c src/drive/physics/shaft.h

libsupport_la_SOURCES += tests/support/axis.h
check_PROGRAMS += tests/drive/test_energy tests/drive/test_machine tests/profile/test_cia402 tests/profile/test_cia402_modes tests/profile/test_cia402_streams
check_PROGRAMS += tests/model/common/test_cut_out tests/model/fc302/test_left_alone
