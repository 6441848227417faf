AC_INIT([sum], [1])
AM_INIT_AUTOMAKE([foreign no-dependencies])
AC_PROG_CC
AC_PROG_YACC
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
