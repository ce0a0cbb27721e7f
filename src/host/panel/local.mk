libhost_la_SOURCES += \
	src/host/panel/api.c src/host/panel/api.h \
	src/host/panel/http_guard.c src/host/panel/http_guard.h \
	src/host/panel/panel.c src/host/panel/panel.h \
	src/host/panel/traffic.c src/host/panel/traffic.h

page_files = \
	src/host/panel/page/index.html \
	src/host/panel/page/icon.svg \
	src/host/panel/page/panel.css \
	src/host/panel/page/alarms.js \
	src/host/panel/page/api.js \
	src/host/panel/page/cabling.js \
	src/host/panel/page/common.js \
	src/host/panel/page/device.js \
	src/host/panel/page/findings.js \
	src/host/panel/page/main.js \
	src/host/panel/page/overview.js \
	src/host/panel/page/parameters.js \
	src/host/panel/page/scope/chart.js \
	src/host/panel/page/scope/export.js \
	src/host/panel/page/scope/recorder.js \
	src/host/panel/page/scope/scope.js \
	src/host/panel/page/scope/trend.js \
	src/host/panel/page/search.js \
	src/host/panel/page/tabs.js \
	src/host/panel/page/terminals.js \
	src/host/panel/page/traffic.js \
	src/host/panel/page/wires.js
EXTRA_DIST += $(page_files)
nodist_libhost_la_SOURCES += src/host/panel/page_files.c
CLEANFILES += src/host/panel/page_files.c

src/host/panel/page_files.c: $(page_files) scripts/embed
	$(AM_V_GEN)$(MKDIR_P) src/host/panel && \
	(cd $(srcdir) && scripts/embed page_files page $(page_files)) >$@.new && mv $@.new $@

check_PROGRAMS += tests/host/panel/test_http_guard
