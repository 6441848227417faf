YYK_TABLE unsigned char yyr1[] = {
  0, 5, 6, 6, 6, 7,
};
YYK_TABLE unsigned char yyr2[] = {
  0, 2, 1, 3, 1, 1,
};
