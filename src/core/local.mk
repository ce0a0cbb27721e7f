libengine_la_SOURCES += \
	src/core/device.c src/core/device.h \
	src/core/emcy.c src/core/emcy.h \
	src/core/event.c src/core/event.h \
	src/core/nmt.c src/core/nmt.h \
	src/core/pdo.c src/core/pdo.h \
	src/core/port.c src/core/port.h \
	src/core/quirk.c src/core/quirk.h \
	src/core/store.c src/core/store.h \
	src/core/sdo/abort.c src/core/sdo/abort.h \
	src/core/sdo/domain.c src/core/sdo/domain.h \
	src/core/sdo/sdo.c src/core/sdo/sdo.h \
	src/core/sdo/wire.h
