%define api.pure full
%define parse.error verbose
%locations
%code {
int yylex(YYSTYPE *, YYLTYPE *);
void yyerror(const char *);
#define yyerror(At, Message) yyerror(Message)
}
