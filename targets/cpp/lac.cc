// Lookahead correction (Denny and Malloy): plays the reductions that a token would cause, running no
// action and changing no stack, and says whether the token is then shifted.
bool yyparser::yyk_lac_check (int yyk_token) const
{
  // The stack is that up to yyk_base, with yyk_count states of yyk_trial_stack on top.
  const int *yyk_base = yystack_.yyk_top_move ();
  std::ptrdiff_t yyk_count = 0;
  for (int yyk_move = *yyk_base;;) {
    int yyk_rule = yyk_move - YYK_FUSED;
    if (yyk_rule < 0) {
      yyk_move = YYK_ACTION (yyk_move, yyk_token);
      if (yyk_move < YYK_REDUCE)
        return yyk_move != 0;
      yyk_rule = yyk_move - YYK_REDUCE;
    }
    yyk_count -= YYK_LENGTH (yyk_rule);
    if (yyk_count < 0) {
      yyk_base += yyk_count;
      yyk_count = 0;
    }
    const std::size_t yyk_next = static_cast<std::size_t> (yyk_count++);
    const int yyk_below = yyk_next ? yyk_trial_stack[yyk_next - 1] : *yyk_base;
    yyk_move = YYK_GOTO (yyk_below, YYK_LEFT (yyk_rule));
    if (YYK_RARELY (yyk_next == yyk_trial_stack.size ()))
      yyk_trial_stack.push_back (0);
    yyk_trial_stack[yyk_next] = yyk_move;
  }
}
