YYK_TABLE unsigned char yyrline[] = {
  0, 0, 8, 8, 8, 9,
};
