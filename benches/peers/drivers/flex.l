%option noyywrap nounput noinput 8bit
%{
extern unsigned yylval, token_count;
%}
%%
[ \n]+
RULES
%%
void begin_input(char *bytes, size_t size) { yy_scan_buffer(bytes, size + 2); }

int has_input(void) { return 0; }
