libengine_la_SOURCES += \
	src/format/import/eni.c \
	src/format/import/linuxcnc.c \
	src/format/import/make.c \
	src/format/import/sketch.c src/format/import/sketch.h \
	src/format/import/slaves.c src/format/import/slaves.h
