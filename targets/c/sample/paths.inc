YYK_TABLE unsigned char yyk_plain_states[] = {
  0,
};
YYK_TABLE unsigned char yyk_default_paths[] = {
  0,
};
YYK_TABLE unsigned char yyk_path_rows[] = {
  0, 1, 1,
};
YYK_TABLE unsigned char yyk_path_cells[] = {
  8, 0, 8, 0, 8, 0, 8, 0, 8, 0, 8, 0, 8, 0, 7, 1, 8, 0, 8, 0,
};
YYK_TABLE unsigned char yyk_paths[] = {
  0, 1, 1,
};
