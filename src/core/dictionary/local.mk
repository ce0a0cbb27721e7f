libengine_la_SOURCES += \
	src/core/dictionary/builder.c src/core/dictionary/builder.h \
	src/core/dictionary/dictionary.c src/core/dictionary/dictionary.h \
	src/core/dictionary/profiles.c src/core/dictionary/profiles.h \
	src/core/dictionary/values.c src/core/dictionary/values.h

check_PROGRAMS += tests/core/dictionary/test_dictionary
