libhost_la_SOURCES += \
	src/host/explore/explore.h \
	src/host/explore/faults.c \
	src/host/explore/report.c \
	src/host/explore/results.c \
	src/host/explore/runs.c
