libengine_la_SOURCES += \
	src/sim/axes.c \
	src/sim/devices.c \
	src/sim/findings.c src/sim/findings.h \
	src/sim/gateway.c src/sim/gateway.h \
	src/sim/internal.h \
	src/sim/names.c \
	src/sim/objects.c \
	src/sim/mappable.c \
	src/sim/power.c \
	src/sim/quirks.c \
	src/sim/reset.c \
	src/sim/sim.c src/sim/sim.h \
	src/sim/startup.c \
	src/sim/timeline.c \
	src/sim/types.c \
	src/sim/look.c src/sim/look.h \
	src/sim/watch.c

libsupport_la_SOURCES += tests/support/rig.c tests/support/rig.h tests/support/unit.h
check_PROGRAMS += tests/sim/test_sim tests/sim/test_plant
EXTRA_DIST += tests/samples
check_PROGRAMS += tests/sim/test_looking tests/sim/test_mechanics tests/sim/test_power tests/sim/test_wait tests/sim/test_wires
