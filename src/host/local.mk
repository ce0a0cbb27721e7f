libhost_la_SOURCES += \
	src/host/capture.c src/host/capture.h \
	src/host/endpoint.h \
	src/host/files.c src/host/files.h \
	src/host/host.c src/host/host.h \
	src/host/inlets.c src/host/inlets.h \
	src/host/log.c src/host/log.h \
	src/host/loop.c src/host/loop.h \
	src/host/recording.c src/host/recording.h \
	src/host/runner.c src/host/runner.h \
	src/host/state.c src/host/state.h \
	src/host/tuning.c src/host/tuning.h
