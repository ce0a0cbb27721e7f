libengine_la_SOURCES += \
	src/review/can.c \
	src/review/commands.c \
	src/review/fidelity.c \
	src/review/finding.c src/review/finding.h \
	src/review/layout.c \
	src/review/modes.c \
	src/review/outputs.c \
	src/review/overwrites.c \
	src/review/refusals.c \
	src/review/repeats.c \
	src/review/review.c src/review/review.h \
	src/review/rpdos.c \
	src/review/steps.c \
	src/review/streams.c \
	src/review/targets.c \
	src/review/supervision.c \
	src/review/sync0.c

check_PROGRAMS += tests/review/test_findings tests/review/test_canopen tests/review/test_cia402 tests/review/test_observers
