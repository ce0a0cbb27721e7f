bin_PROGRAMS = vfdsim
vfdsim_LDADD = libhost.la libengine.la
vfdsim_SOURCES = \
	src/cli/cli.c \
	src/cli/cli.h \
	src/cli/clock.c \
	src/cli/ctl.c \
	src/cli/exec.c \
	src/cli/explore.c \
	src/cli/export.c \
	src/cli/gateway.c \
	src/cli/import.c \
	src/cli/list.c \
	src/cli/main.c \
	src/cli/options.c \
	src/cli/options.h \
	src/cli/run.c \
	src/cli/serve.c \
	src/cli/serve.h \
	src/cli/verdict.c src/cli/verdict.h \
	src/cli/with.c
