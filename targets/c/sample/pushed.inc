YYK_TABLE unsigned char yyk_symbols[] = {
  0, 6, 4, 0, 7, 7, 1, 3,
};
YYK_TABLE unsigned char yyk_state_numbers[] = {
  0, 3, 6, 5, 4, 7, 1, 2,
};
