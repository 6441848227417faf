YYK_TABLE unsigned char yyk_reads[] = {
  1, 1, 1,
};
YYK_TABLE unsigned char yyk_defaults[] = {
  0, 0, 0,
};
YYK_TABLE unsigned char yyk_actions[] = {
  0, 6, 0, 7, 0, 3, 0, 0, 0, 2, 0, 0, 0, 7, 0,
};
YYK_TABLE unsigned char yyk_gotos[] = {
  0, 0, 0, 1, 0, 0, 1, 0, 5,
};
