libengine_la_SOURCES += \
	src/model/generic/generic.c src/model/generic/generic.h \
	src/model/generic/habits.c \
	src/model/generic/objects.c \
	src/model/generic/units.c

check_PROGRAMS += tests/model/generic/test_axes tests/model/generic/test_generic
