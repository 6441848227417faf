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

int yylex(void) { return codes[yylval = token_count++]; }
