check_PROGRAMS += tests/sim/test_soak
libsupport_la_SOURCES += tests/support/trial.c tests/support/trial.h tests/support/seeds.c tests/support/seeds.h

# scripts/fuzz and scripts/bench build these, each with its own compiler flags.
EXTRA_PROGRAMS = tests/fuzz/fuzz tests/bench/echo tests/bench/engine tests/bench/motion
EXTRA_DIST += tests/bench/bench.py tests/bench/master.py

tests_fuzz_fuzz_SOURCES = tests/fuzz/files.c tests/fuzz/fuzz.h tests/fuzz/hub.c tests/fuzz/import.c \
	tests/fuzz/main.c tests/fuzz/traffic.c
tests_fuzz_fuzz_LDFLAGS = -Xcompiler -fsanitize=fuzzer
tests_bench_echo_LDADD = $(PCAP_LIBS)
tests_bench_motion_LDADD = -lm -lpthread
tests_bench_engine_LDADD = src/library/library.lo $(LDADD)
