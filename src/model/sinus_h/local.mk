libengine_la_SOURCES += \
	src/model/sinus_h/addresses.c \
	src/model/sinus_h/module.c \
	src/model/sinus_h/process.c \
	src/model/sinus_h/sinus_h.c src/model/sinus_h/sinus_h.h \
	src/model/sinus_h/trips.c

models += sinus_h
od_tables += od/sinus-h.od od/sinus-h/areas.od od/sinus-h/groups.od

check_PROGRAMS += tests/model/sinus_h/test_sinus_h
