libengine_la_SOURCES += \
	src/review/clipping.c \
	src/review/commands.c \
	src/review/fidelity.c \
	src/review/finding.c src/review/finding.h \
	src/review/homing.c \
	src/review/leftovers.c \
	src/review/limits.c \
	src/review/modes.c \
	src/review/overwrites.c \
	src/review/refusals.c \
	src/review/repeats.c \
	src/review/review.c src/review/review.h \
	src/review/steps.c \
	src/review/streams.c \
	src/review/supervision.c \
	src/review/words.c \
	src/review/targets.c

libengine_la_SOURCES += \
	src/review/canopen/controller.c \
	src/review/canopen/frames.c \
	src/review/canopen/layout.c \
	src/review/canopen/rpdos.c \
	src/review/canopen/tpdos.c

libengine_la_SOURCES += \
	src/review/ethercat/cadence.c \
	src/review/ethercat/dc_modes.c \
	src/review/ethercat/delivery.c \
	src/review/ethercat/layout.c \
	src/review/ethercat/mapping.c \
	src/review/ethercat/outputs.c \
	src/review/ethercat/start_up.c \
	src/review/ethercat/states.c \
	src/review/ethercat/sync0.c \
	src/review/ethercat/writes.c \
	src/review/ethercat/ethercat.h

check_PROGRAMS += tests/review/test_findings tests/review/test_canopen tests/review/test_cia402 tests/review/test_observers
check_PROGRAMS += tests/review/test_ethercat
