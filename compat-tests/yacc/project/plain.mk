# No rule here names yacc: make has its own.
YFLAGS = -d
CPPFLAGS = -DBUILT_IN_RULE
sum: sum.o main.o
main.o: sum.o
.SECONDARY:
