libengine_la_SOURCES += \
	src/sim/signals/comparison.c src/sim/signals/comparison.h \
	src/sim/signals/sampler.c src/sim/signals/sampler.h \
	src/sim/signals/source.c src/sim/signals/source.h

check_PROGRAMS += tests/sim/test_sampler
