libengine_la_SOURCES += \
	src/model/generic/axis.c src/model/generic/axis.h \
	src/model/generic/channels.c \
	src/model/generic/families.c \
	src/model/generic/function.h \
	src/model/generic/generic.c \
	src/model/generic/motorless.c \
	src/model/generic/objects.c \
	src/model/generic/units.c

check_PROGRAMS += tests/model/generic/test_axes tests/model/generic/test_generic
