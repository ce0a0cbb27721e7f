libengine_la_SOURCES += \
	src/sim/commands/actions.c \
	src/sim/commands/cables.c \
	src/sim/commands/call.h \
	src/sim/commands/command.c src/sim/commands/command.h \
	src/sim/commands/listings.c \
	src/sim/commands/report.c \
	src/sim/commands/search.c src/sim/commands/search.h \
	src/sim/commands/status.c \
	src/sim/commands/wait.c src/sim/commands/wait.h
