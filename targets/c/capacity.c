/* The capacity that a stack with entries of this size grows to, or 0 if it may not grow. */
YYK_MAYBE_UNUSED static yyk_index_t yyk_next_capacity (yyk_index_t yyk_capacity, yyk_index_t yyk_most,
                                                       yyk_size_t yyk_size)
{
  if (yyk_capacity >= yyk_most || YYK_CAST (yyk_size_t, yyk_capacity) > YYK_CAST (yyk_size_t, -1) / 4 / yyk_size)
    return 0;
  return yyk_capacity < yyk_most / 2 ? 2 * yyk_capacity : yyk_most;
}
