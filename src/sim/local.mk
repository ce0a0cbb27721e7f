libengine_la_SOURCES += \
	src/sim/findings.c src/sim/findings.h \
	src/sim/gateway.c src/sim/gateway.h \
	src/sim/internal.h \
	src/sim/look.c src/sim/look.h \
	src/sim/reset.c \
	src/sim/sim.c src/sim/sim.h \
	src/sim/startup.c \
	src/sim/timeline.c \
	src/sim/watch.c \
	src/sim/devices/axes.c \
	src/sim/devices/devices.c \
	src/sim/devices/mappable.c \
	src/sim/devices/names.c \
	src/sim/devices/objects.c \
	src/sim/devices/power.c \
	src/sim/devices/quirks.c \
	src/sim/devices/types.c

libsupport_la_SOURCES += tests/support/rig.c tests/support/rig.h tests/support/unit.h
check_PROGRAMS += tests/sim/test_sim tests/sim/test_plant
EXTRA_DIST += tests/samples
check_PROGRAMS += tests/sim/test_looking tests/sim/test_mechanics tests/sim/test_power tests/sim/test_wait tests/sim/test_wires
