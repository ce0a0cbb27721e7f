libengine_la_SOURCES += \
	src/sim/judge/attention.c \
	src/sim/judge/demand.c \
	src/sim/judge/internal.h \
	src/sim/judge/judge.c src/sim/judge/judge.h \
	src/sim/judge/mistakes.c \
	src/sim/judge/moments.c
