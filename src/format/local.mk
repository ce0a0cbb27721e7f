libengine_la_SOURCES += \
	src/format/embedded.h \
	src/format/encoding.c src/format/encoding.h \
	src/format/export/export.c src/format/export/export.h \
	src/format/export/reference.c \
	src/format/file_system.h \
	src/format/ini.c src/format/ini.h \
	src/format/json.c src/format/json.h \
	src/format/kind.c src/format/kind.h \
	src/format/state.c src/format/state.h \
	src/format/text.c src/format/text.h \
	src/format/unit.c src/format/unit.h \
	src/format/value.c src/format/value.h
