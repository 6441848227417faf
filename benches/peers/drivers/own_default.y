%code {
/* An empty rule is a point at the end of what came before. */
#define YYLLOC_DEFAULT(Whole, Parts, Count) \
  do { \
    if (Count) { \
      (Whole) = (Parts)[1]; \
      (Whole).last_line = (Parts)[Count].last_line; \
      (Whole).last_column = (Parts)[Count].last_column; \
    } else { \
      (Whole).first_line = (Whole).last_line = (Parts)[0].last_line; \
      (Whole).first_column = (Whole).last_column = (Parts)[0].last_column; \
    } \
  } while (0)
}
