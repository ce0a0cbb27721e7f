libengine_la_SOURCES += \
	src/gateway/boot.c \
	src/gateway/emergencies.c \
	src/gateway/gateway.c src/gateway/gateway.h \
	src/gateway/image.c \
	src/gateway/inputs.c \
	src/gateway/internal.h \
	src/gateway/outputs.c \
	src/gateway/plan.c \
	src/gateway/sdo.c \
	src/gateway/shares.c \
	src/gateway/states.c \
	src/gateway/supervision.c \
	src/gateway/warnings.c

od_tables += od/gateway.od

libsupport_la_SOURCES += tests/gateway/bench.h
check_PROGRAMS += tests/gateway/test_fail_safe tests/gateway/test_gateway tests/gateway/test_invariants \
	tests/gateway/test_races
