libengine_la_SOURCES += \
	src/format/eds/areas.c \
	src/format/eds/dialect.c src/format/eds/dialect.h \
	src/format/eds/eds.h \
	src/format/eds/file.c src/format/eds/file.h \
	src/format/eds/modules.c \
	src/format/eds/object.c \
	src/format/eds/plug.c \
	src/format/eds/read.c \
	src/format/eds/value.c \
	src/format/eds/write.c \
	src/format/eds/xdd.c

check_PROGRAMS += tests/format/eds/test_eds tests/format/eds/test_modules tests/format/eds/test_xdd
