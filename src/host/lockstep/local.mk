libhost_la_SOURCES += \
	src/host/lockstep/escapes.c \
	src/host/lockstep/internal.h \
	src/host/lockstep/keeper.c \
	src/host/lockstep/lockstep.h \
	src/host/lockstep/page.c \
	src/host/lockstep/report.c \
	src/host/lockstep/threads.c src/host/lockstep/threads.h \
	src/host/lockstep/timers.c
