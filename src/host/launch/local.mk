libhost_la_SOURCES += \
	src/host/launch/filter.c src/host/launch/filter.h \
	src/host/launch/guard.c src/host/launch/guard.h \
	src/host/launch/launch.c src/host/launch/launch.h \
	src/host/launch/process.c src/host/launch/process.h \
	src/host/launch/program.c src/host/launch/program.h \
	src/host/launch/time_limit.c src/host/launch/time_limit.h
