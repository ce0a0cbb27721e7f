libengine_la_SOURCES += \
	src/format/esi/catalog.c src/format/esi/catalog.h \
	src/format/esi/choose.c \
	src/format/esi/esi.h \
	src/format/esi/search.c \
	src/format/esi/tree.c src/format/esi/tree.h \
	src/format/esi/read/dc_mode.c \
	src/format/esi/read/demands.c \
	src/format/esi/read/dictionary.c \
	src/format/esi/read/image.c \
	src/format/esi/read/modules.c \
	src/format/esi/read/pdos.c \
	src/format/esi/read/read.c \
	src/format/esi/read/reader.c src/format/esi/read/reader.h \
	src/format/esi/read/types.c \
	src/format/esi/write/dictionary.c \
	src/format/esi/write/write.c \
	src/format/esi/write/xml.c src/format/esi/write/xml.h

check_PROGRAMS += tests/format/esi/test_read
