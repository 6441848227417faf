#include <stdio.h>

#ifdef BUILT_IN_RULE
#include "y.tab.h"
#else
#include "sum.h"
#endif

int yylex(void) {
  int c = getchar();
  yylval.number = c - '0';
  return c == EOF ? 0 : c >= '0' && c <= '9' ? DIGIT : c;
}

int main(void) { return yyparse(); }
