libengine_la_SOURCES += \
	src/can/bus.c src/can/bus.h \
	src/can/bus_errors.c \
	src/can/error_control.c \
	src/can/frame.h \
	src/can/hooks.c \
	src/can/lss.c \
	src/can/medium/bits.c \
	src/can/medium/controller.c src/can/medium/controller.h \
	src/can/medium/medium.c src/can/medium/medium.h \
	src/can/node.c src/can/node.h \
	src/can/pdos.c \
	src/can/sdo_block.c \
	src/can/sdo_client.c src/can/sdo_client.h \
	src/can/unheard.c \
	src/can/sdo_server.c \
	src/can/wire.h

od_tables += od/cia301/base.od od/cia301/identity.od od/cia301/pdos.od od/cia301/plain.od

libsupport_la_SOURCES += tests/support/can.c tests/support/can.h tests/support/plain.c tests/support/plain.h

check_PROGRAMS += tests/can/test_controller tests/can/test_lss tests/can/test_node tests/can/test_pdo tests/can/test_sdo
