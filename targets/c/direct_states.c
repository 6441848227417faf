#if defined __GNUC__ && __GNUC__ >= 12 && !defined __clang__
/* An action may free $1 and leave $$ alone, which is then pushed all the same. */
# pragma GCC diagnostic push
# pragma GCC diagnostic ignored "-Wuse-after-free"
#endif
YYK_SLOT_DIRECT_CODE
#if defined __GNUC__ && __GNUC__ >= 12 && !defined __clang__
# pragma GCC diagnostic pop
#endif

  /* A coded state hands its lookahead over to the tables. There may be none that does. */
yyk_leave_code:
  yyk_state = *yyk_top;
  if (/* never */ (0))
    goto yyk_leave_code;
  if (/* never */ (0))
    goto yyk_has_read;
  goto yyk_classify;
