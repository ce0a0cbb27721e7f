AC_PREREQ([2.69])
AC_INIT([vfdsim], [0.2.0])
AC_CONFIG_SRCDIR([src/core/dictionary/values.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([build-aux/m4])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
# Without it, a 32-bit program cannot list a folder or examine a file whose numbers need 64 bits.
AC_SYS_LARGEFILE
LT_INIT([disable-static])
AC_CHECK_LIB([m], [exp])
AC_CHECK_FUNC([dlsym], [], [DL_LIBS="-ldl -pthread"])
AC_SUBST([DL_LIBS])

# ARMv6, for which the 32-bit Raspberry Pi OS is built, has no instructions for 64-bit atomics.
AC_MSG_CHECKING([whether 64-bit atomics need libatomic])
AC_LINK_IFELSE([AC_LANG_PROGRAM([_Atomic long long number;], [return ++number == 2;])],
  [AC_MSG_RESULT([no])], [AC_MSG_RESULT([yes]); ATOMIC_LIBS=-latomic])
AC_SUBST([ATOMIC_LIBS])

# The code is kept free of these warnings for 64-bit glibc. Elsewhere size_t and the fields of msghdr have other types.
AC_COMPILE_IFELSE([AC_LANG_PROGRAM([#include <stdlib.h>], [_Static_assert(__GLIBC__ && sizeof(size_t) == 8, "");])], [],
  [OTHER_TYPES="-Wno-conversion -Wno-sign-conversion -Wno-sign-compare -Wno-overflow"])
AC_SUBST([OTHER_TYPES])

# VFDSIM_REQUIRE(VARIABLE, pkg-config module, Debian package)
AC_DEFUN([VFDSIM_REQUIRE], [PKG_CHECK_MODULES([$1], [$2], [],
  [AC_MSG_ERROR([$2 is missing: install $3, or run scripts/run, which does so])])])
PKG_PROG_PKG_CONFIG
VFDSIM_REQUIRE([SOCKETCAN], [libsocketcan], [libsocketcan-dev])
VFDSIM_REQUIRE([PCAP], [libpcap], [libpcap-dev])
VFDSIM_REQUIRE([JANSSON], [jansson], [libjansson-dev])
VFDSIM_REQUIRE([XML], [libxml-2.0], [libxml2-dev])
VFDSIM_REQUIRE([MICROHTTPD], [libmicrohttpd], [libmicrohttpd-dev])
VFDSIM_REQUIRE([YAML], [yaml-0.1], [libyaml-dev])
PKG_CHECK_MODULES([CMOCKA], [cmocka], [],
  [AC_MSG_WARN([cmocka is missing: 'make check' needs libcmocka-dev])])
PKG_INSTALLDIR
AM_CONDITIONAL([SHARED], [test "$enable_shared" = yes])
AM_CONDITIONAL([LOCKSTEP], [test "$host_cpu" = x86_64 || test "$host_cpu" = aarch64])
AM_CONDITIONAL([NATIVE], [test "$cross_compiling" != yes])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
AS_IF([test "$enable_werror" = yes], [WERROR=-Werror])
AC_SUBST([WERROR])

AC_ARG_ENABLE([sanitizers], [AS_HELP_STRING([--enable-sanitizers], [build with ASan and UBSan])])
AS_IF([test "$enable_sanitizers" = yes],
  [SANITIZERS="-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -fno-omit-frame-pointer"])
AC_SUBST([SANITIZERS])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
