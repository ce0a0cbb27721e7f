libhost_la_SOURCES += \
	src/host/output/capture.c src/host/output/capture.h \
	src/host/endpoint.h \
	src/host/files.c src/host/files.h \
	src/host/host.c src/host/host.h \
	src/host/inlets.c src/host/inlets.h \
	src/host/output/log.c src/host/output/log.h \
	src/host/loop.c src/host/loop.h \
	src/host/output/recording.c src/host/output/recording.h \
	src/host/runner.c src/host/runner.h \
	src/host/output/state.c src/host/output/state.h \
	src/host/tuning.c src/host/tuning.h
