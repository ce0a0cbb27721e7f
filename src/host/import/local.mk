libhost_la_SOURCES += \
	src/host/import/bus_yml.c \
	src/host/import/import.c src/host/import/import.h \
	src/host/import/line.c \
	src/host/import/writer.c src/host/import/writer.h \
	src/host/import/yaml_file.c src/host/import/yaml_file.h
