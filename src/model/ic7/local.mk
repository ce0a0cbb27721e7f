libengine_la_SOURCES += \
	src/model/ic7/afe.c \
	src/model/ic7/commands.c \
	src/model/ic7/inputs.c \
	src/model/ic7/parameters.c \
	src/model/ic7/propulsion.c src/model/ic7/propulsion.h \
	src/model/ic7/unit.c src/model/ic7/unit.h

models += ic7 ic7_afe
od_tables += od/ic7.od od/ic7-afe.od od/ic7/common.od

libsupport_la_SOURCES += tests/support/plc.c tests/support/plc.h tests/support/random_402.h
check_PROGRAMS += tests/model/ic7/test_ic7 tests/model/ic7/test_afe
