# One non-recursive build. Each folder's local.mk appends to the lists that start empty here.
ACLOCAL_AMFLAGS = -I build-aux/m4

warnings = -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wformat=2 -Wundef -Wvla -Wwrite-strings \
	-Wstrict-prototypes -Wmissing-prototypes $(OTHER_TYPES)
AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir)/src -I$(srcdir)/tests -Isrc \
	$(JANSSON_CFLAGS) $(XML_CFLAGS) $(PCAP_CFLAGS) \
	$(SOCKETCAN_CFLAGS) $(MICROHTTPD_CFLAGS) $(YAML_CFLAGS) $(CMOCKA_CFLAGS)
# Without contraction, floating-point results are the same on every processor, and so are captures.
AM_CFLAGS = -std=c11 -fvisibility=hidden -ffp-contract=off $(warnings) $(WERROR) $(SANITIZERS)

# libengine is every layer that does no I/O; libhost is src/host.
noinst_LTLIBRARIES = libengine.la libhost.la
libengine_la_SOURCES =
nodist_libengine_la_SOURCES =
libengine_la_LIBADD = $(JANSSON_LIBS) $(XML_LIBS)
libhost_la_SOURCES =
nodist_libhost_la_SOURCES =
libhost_la_LIBADD = $(PCAP_LIBS) $(SOCKETCAN_LIBS) $(MICROHTTPD_LIBS) $(YAML_LIBS) $(ATOMIC_LIBS)

# A test program is one C file of the same name, linked with the helpers in tests/support.
check_LTLIBRARIES = libsupport.la
libsupport_la_SOURCES =
check_PROGRAMS =
LDADD = libsupport.la libhost.la libengine.la $(CMOCKA_LIBS)
TESTS = $(check_PROGRAMS)
AM_TESTS_ENVIRONMENT = export VFDSIM_SOURCE_DIR='$(abs_srcdir)';

models =
installcheck_targets =
od_tables =
BUILT_SOURCES =
CLEANFILES = $(BUILT_SOURCES)
EXTRA_DIST = README.md docs scripts tests/interop $(od_tables)

include src/base/local.mk
include src/core/local.mk
include src/core/dictionary/local.mk
include src/core/ethercat/local.mk
include src/can/local.mk
include src/ethercat/local.mk
include src/drive/local.mk
include src/profile/local.mk
include src/model/fc302/local.mk
include src/model/feca01/local.mk
include src/model/sinus_h/local.mk
include src/model/ic7/local.mk
include src/model/generic/local.mk
include src/model/cia402/local.mk
include src/model/common/local.mk
include src/model/local.mk
include src/gateway/local.mk
include src/format/local.mk
include src/format/eds/local.mk
include src/format/esi/local.mk
include src/format/import/local.mk
include src/format/sii/local.mk
include src/format/table/local.mk
include src/review/local.mk
include src/sim/local.mk
include src/sim/commands/local.mk
include src/sim/judge/local.mk
include src/sim/plant/local.mk
include src/sim/rules/local.mk
include src/sim/scope/local.mk
include src/sim/signals/local.mk
include src/sim/wires/local.mk
include src/host/local.mk
include src/host/can/local.mk
include src/host/control/local.mk
include src/host/ethernet/local.mk
include src/host/explore/local.mk
include src/host/hub/local.mk
include src/host/import/local.mk
include src/host/launch/local.mk
include src/host/lockstep/local.mk
include src/host/net/local.mk
include src/host/panel/local.mk
include src/preload/local.mk
include src/cli/local.mk
include src/cli/install/local.mk
include src/library/local.mk
include src/python/local.mk
include eds/local.mk
include tests/local.mk

installcheck-local: $(installcheck_targets)
.PHONY: $(installcheck_targets)

install-data-local:
	cd $(srcdir) && for file in $$(find README.md docs -type f); do \
		$(install_sh_DATA) "$$file" '$(DESTDIR)$(docdir)'/"$$file" || exit; done

uninstall-local:
	cd $(srcdir) && for file in $$(find README.md docs -type f); do rm -f '$(DESTDIR)$(docdir)'/"$$file"; done

dist-hook:
	find $(distdir) -name __pycache__ -prune -exec rm -rf {} +
