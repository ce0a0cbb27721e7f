# It is loaded into other people's programs, so it is built without the sanitizers.
if SHARED
pkglib_LTLIBRARIES = libvfdsim-preload.la
endif
libvfdsim_preload_la_SOURCES = \
	src/preload/calls.c \
	src/preload/descriptors.c \
	src/preload/interfaces.c \
	src/preload/netlink.c \
	src/preload/preload.h \
	src/preload/protocol.h \
	src/preload/receive.c \
	src/preload/send.c \
	src/preload/sockets.c \
	src/preload/stand_in.c src/preload/stand_in.h \
	src/preload/start.c \
	src/preload/ticket.h
libvfdsim_preload_la_CFLAGS = -std=c11 -fvisibility=hidden $(warnings) $(WERROR)
libvfdsim_preload_la_LDFLAGS = -module -avoid-version -shared
libvfdsim_preload_la_LIBADD = $(DL_LIBS)

# The lockstep clock knows the registers and the time types of x86-64 and AArch64.
if SHARED
if LOCKSTEP
pkglib_LTLIBRARIES += libvfdsim-lockstep.la
endif
endif
libvfdsim_lockstep_la_SOURCES = \
	src/preload/lockstep/clocks.c \
	src/preload/lockstep/locks.c \
	src/preload/lockstep/lockstep.h \
	src/preload/lockstep/page.h \
	src/preload/lockstep/polls.c \
	src/preload/lockstep/raw.c \
	src/preload/lockstep/signals.c \
	src/preload/lockstep/spin.c \
	src/preload/lockstep/start.c \
	src/preload/lockstep/timers.c \
	src/preload/lockstep/transfers.c \
	src/preload/lockstep/wait.c \
	src/preload/stand_in.c
libvfdsim_lockstep_la_CFLAGS = $(libvfdsim_preload_la_CFLAGS)
libvfdsim_lockstep_la_LDFLAGS = $(libvfdsim_preload_la_LDFLAGS)
libvfdsim_lockstep_la_LIBADD = $(DL_LIBS)

# The program finds them by the way from one folder to the other, so that an installation can be moved.
AM_CPPFLAGS += -DBIN_FOLDER='"$(bindir)"' -DPRELOAD_FOLDER='"$(pkglibdir)"'
