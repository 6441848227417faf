AM_YFLAGS = -d -v
BUILT_SOURCES = sum.h
bin_PROGRAMS = sum
sum_SOURCES = sum.y main.c
