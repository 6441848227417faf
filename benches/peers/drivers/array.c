/* A lexer that reads tokens from an array. */
#include <stddef.h>

enum { FIRST_CODE = 258, SENTENCE_END = 0xFFFF };

extern unsigned yylval, token_count;
static unsigned short *codes;
static size_t length;

void begin_input(char *bytes, size_t size) {
  codes = (unsigned short *)bytes;
  length = size / 2;
  for (size_t i = 0; i < length; i++)
    codes[i] = codes[i] == SENTENCE_END ? 0 : codes[i] + FIRST_CODE;
}

int has_input(void) { return token_count < length; }

#ifdef LOCATED
struct location {
  int first_line, first_column, last_line, last_column;
};

/* A line has eight tokens. */
int yylex(unsigned *value, struct location *at) {
  at->first_line = at->last_line = (int)(token_count / 8);
  at->first_column = (int)(token_count % 8 * 10);
  at->last_column = at->first_column + 5;
  return codes[*value = token_count++];
}
#else
int yylex(void) { return codes[yylval = token_count++]; }
#endif
