libengine_la_SOURCES += \
	src/sim/scope/choice.c src/sim/scope/choice.h \
	src/sim/scope/csv.c src/sim/scope/csv.h \
	src/sim/scope/internal.h \
	src/sim/scope/marks.c \
	src/sim/scope/plots.c \
	src/sim/scope/scope.c src/sim/scope/scope.h \
	src/sim/scope/trace.c

check_PROGRAMS += tests/sim/test_scope
