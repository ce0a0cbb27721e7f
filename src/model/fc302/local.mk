libengine_la_SOURCES += \
	src/model/fc302/alarms.c \
	src/model/fc302/applications/ama.c \
	src/model/fc302/applications/applications.c src/model/fc302/applications/applications.h \
	src/model/fc302/applications/deviations.c \
	src/model/fc302/applications/process.c \
	src/model/fc302/applications/protection.c \
	src/model/fc302/applications/regulation.c \
	src/model/fc302/control.c \
	src/model/fc302/fc302.c src/model/fc302/fc302.h \
	src/model/fc302/fieldbus/ethernet.c \
	src/model/fc302/fieldbus/mapping.c \
	src/model/fc302/fieldbus/profile.c \
	src/model/fc302/fieldbus/supervision.c \
	src/model/fc302/io/analog.c \
	src/model/fc302/io/conditions.c \
	src/model/fc302/io/io.h \
	src/model/fc302/io/logic.c \
	src/model/fc302/io/logs.c \
	src/model/fc302/io/outputs.c \
	src/model/fc302/io/terminals.c \
	src/model/fc302/parameters/aliases.c \
	src/model/fc302/parameters/memory.c \
	src/model/fc302/parameters/parameters.h \
	src/model/fc302/parameters/readouts.c \
	src/model/fc302/parameters/settings.c \
	src/model/fc302/parameters/setups.c \
	src/model/fc302/parameters/units.c \
	src/model/fc302/parameters/writes.c \
	src/model/fc302/status.c

models += fc302

od_tables += \
	od/fc302.od od/fc302/choices.od od/fc302/communication.od od/fc302/controllers.od od/fc302/ethernet.od \
	od/fc302/features.od od/fc302/information.od od/fc302/logic.od od/fc302/mca105.od od/fc302/mca124.od \
	od/fc302/motor.od od/fc302/operation.od od/fc302/readouts.od od/fc302/reference.od od/fc302/special.od \
	od/fc302/state-1.od od/fc302/terminals.od

libsupport_la_SOURCES += tests/support/fc302.c tests/support/fc302.h
check_PROGRAMS += \
	tests/model/fc302/test_modes tests/model/fc302/test_protection tests/model/fc302/test_sequence \
	tests/model/fc302/test_drive tests/model/fc302/test_mca105 tests/model/fc302/test_mca124 \
	tests/model/fc302/test_io tests/model/fc302/test_logic tests/model/fc302/test_real \
	tests/model/fc302/test_profiles tests/model/fc302/test_supervision
