libengine_la_SOURCES += \
	src/model/generic/axis.c src/model/generic/axis.h \
	src/model/generic/channels.c \
	src/model/generic/families.c \
	src/model/generic/function.h \
	src/model/generic/generic.c \
	src/model/generic/io/analog_input.c \
	src/model/generic/io/analog_output.c \
	src/model/generic/io/cia401_analog.c \
	src/model/generic/io/cia401_digital.c \
	src/model/generic/io/cia406.c \
	src/model/generic/io/counter.c \
	src/model/generic/io/io.c src/model/generic/io/io.h \
	src/model/generic/io/module.c src/model/generic/io/module.h \
	src/model/generic/motorless.c \
	src/model/generic/objects.c \
	src/model/generic/units.c

check_PROGRAMS += tests/model/generic/test_axes tests/model/generic/test_generic \
	tests/model/generic/test_cia401 tests/model/generic/test_cia406 tests/model/generic/test_modules
