/* A narrow YYSIZE_T bounds the size of a message. */
%define parse.error verbose
%code top {
#include <stdio.h>
#include <stdlib.h>
#define YYSIZE_T unsigned char
#define YYMAXDEPTH 100
static int yylex(void) { return 0; }
static void yyerror(const char *message) { puts(message); }
}
%%
top: "a name that is long enough to push the message past half of the largest size"
   | "another name, so that the message no longer fits into the first buffer" ;
%%
int main(void) {
  printf("%d %d\n", (int) YYSIZE_MAXIMUM, yyparse());
  return 0;
}
