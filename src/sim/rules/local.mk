libengine_la_SOURCES += \
	src/sim/rules/read.c \
	src/sim/rules/rule.h \
	src/sim/rules/rules.c src/sim/rules/rules.h

check_PROGRAMS += tests/sim/test_rules
