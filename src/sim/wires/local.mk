libengine_la_SOURCES += \
	src/sim/wires/commands.c \
	src/sim/wires/gears.c src/sim/wires/gears.h \
	src/sim/wires/pin.c src/sim/wires/pin.h \
	src/sim/wires/wire.c src/sim/wires/wire.h
