libengine_la_SOURCES += \
	src/model/feca01/adapter.c \
	src/model/feca01/control.c \
	src/model/feca01/errors.c \
	src/model/feca01/faults.c \
	src/model/feca01/feca01.c src/model/feca01/feca01.h \
	src/model/feca01/hosts.c src/model/feca01/hosts.h \
	src/model/feca01/panel.c \
	src/model/feca01/parameters.c \
	src/model/feca01/pdos.c

models += feca01 acsm1_speed acs850 acs355

od_tables += od/feca01.od od/acsm1-speed.od od/acs850.od od/acs355.od \
	od/feca01/acsm1.od od/feca01/acsm1-acs850.od od/feca01/adapter.od od/feca01/can.od od/feca01/ethercat.od \
	od/feca01/no-homing.od od/feca01/no-positioning.od

check_PROGRAMS += tests/profile/test_abb tests/model/feca01/test_feca01 tests/model/feca01/test_ethercat \
	tests/model/feca01/test_hosts tests/model/feca01/test_motion
