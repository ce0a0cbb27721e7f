libengine_la_SOURCES += \
	src/format/esi/choose.c \
	src/format/esi/esi.h \
	src/format/esi/read.c \
	src/format/esi/read_dc_mode.c \
	src/format/esi/read_demands.c \
	src/format/esi/read_dictionary.c \
	src/format/esi/read_image.c \
	src/format/esi/read_modules.c \
	src/format/esi/read_pdos.c \
	src/format/esi/read_types.c \
	src/format/esi/reader.c src/format/esi/reader.h \
	src/format/esi/search.c \
	src/format/esi/catalog.c src/format/esi/catalog.h \
	src/format/esi/tree.c src/format/esi/tree.h \
	src/format/esi/write.c \
	src/format/esi/write_dictionary.c \
	src/format/esi/xml.c src/format/esi/xml.h

check_PROGRAMS += tests/format/esi/test_read
