libengine_la_SOURCES += \
	src/model/axis.c src/model/axis.h \
	src/model/model.c src/model/model.h

BUILT_SOURCES += src/model/models.inc
src/model/model.lo: src/model/models.inc

src/model/models.inc: Makefile
	$(AM_V_GEN)$(MKDIR_P) src/model && \
	for model in $(models); do echo "MODEL($$model)"; done >$@
