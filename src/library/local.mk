lib_LTLIBRARIES = libvfdsim.la
include_HEADERS = src/library/vfdsim.h
libvfdsim_la_SOURCES = src/library/library.c src/host/files.c
libvfdsim_la_LIBADD = libengine.la
libvfdsim_la_LDFLAGS = -version-info 1:0:1 -export-symbols-regex '^vfdsim_'

dist_examples_DATA = src/library/example.c
nodist_pkgconfig_DATA = src/library/vfdsim.pc
EXTRA_DIST += src/library/vfdsim.pc.in
CLEANFILES += src/library/vfdsim.pc

src/library/vfdsim.pc: src/library/vfdsim.pc.in Makefile
	$(AM_V_GEN)$(MKDIR_P) src/library && \
	sed 's|@includedir[@]|$(includedir)|; s|@libdir[@]|$(libdir)|; s|@VERSION[@]|$(VERSION)|' \
		$(srcdir)/src/library/vfdsim.pc.in >$@

check_PROGRAMS += tests/library/test_library
tests_library_test_library_LDADD = libvfdsim.la $(CMOCKA_LIBS)

installcheck_targets += installcheck-library
installcheck-library:
	CC='$(CC) $(SANITIZERS)' $(srcdir)/tests/install/check-library '$(DESTDIR)' '$(pkgconfigdir)' '$(examplesdir)'
