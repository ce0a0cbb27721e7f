libengine_la_SOURCES += \
	src/core/abort.c src/core/abort.h \
	src/core/device.c src/core/device.h \
	src/core/domain.c src/core/domain.h \
	src/core/emcy.c src/core/emcy.h \
	src/core/event.c src/core/event.h \
	src/core/nmt.c src/core/nmt.h \
	src/core/pdo.c src/core/pdo.h \
	src/core/port.c src/core/port.h \
	src/core/quirk.c src/core/quirk.h \
	src/core/sdo.c src/core/sdo.h \
	src/core/sdo_wire.h \
	src/core/store.c src/core/store.h
