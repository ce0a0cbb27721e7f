libengine_la_SOURCES += \
	src/profile/abb/dcu.c src/profile/abb/dcu.h \
	src/profile/abb/drives.c src/profile/abb/drives.h \
	src/profile/abb/fba.c \
	src/profile/abb/transparent.c src/profile/abb/transparent.h \
	src/profile/cia402/cia402.c src/profile/cia402/cia402.h \
	src/profile/cia402/cyclic.c \
	src/profile/cia402/homing.c \
	src/profile/cia402/mode.h \
	src/profile/cia402/position.c \
	src/profile/cia402/profile_position.c \
	src/profile/cia402/stream.c src/profile/cia402/stream.h \
	src/profile/cia402/text.c \
	src/profile/cia402/torque.c \
	src/profile/cia402/velocity.c \
	src/profile/danfoss/fc.c src/profile/danfoss/fc.h \
	src/profile/danfoss/fc_dsp402.c \
	src/profile/danfoss/ic.c src/profile/danfoss/ic.h \
	src/profile/danfoss/ic_afe.c src/profile/danfoss/ic_afe.h \
	src/profile/danfoss/ic_generic.c \
	src/profile/danfoss/ic_speed.c \
	src/profile/santerno/es.c src/profile/santerno/es.h
