%define api.prefix {calc_}
%define api.token.prefix {T_}
%define api.token.raw
%define api.value.type union
%define api.value.union.name values
%define api.location.type {struct place}
%define api.header.include {"g.h"}
%define api.pure true
%locations
%code top { #include "harness.h" }
%code requires { struct place { short first_line, first_column, last_line, last_column; }; }
%code provides { int calc_lex(union values *value, CALC_LTYPE *at); }
%code { void calc_error(const char *message) { printf("%s; ", message); } }
%token <int> DIGIT PLUS
%token <const char *> NAME
%nterm <double> sum
%destructor { printf("~%g ", $$); } <double>
%destructor { printf("~%s ", $$); } <*>
%destructor { printf("~%d ", $$); } DIGIT PLUS
%%
top: NAME sum { printf("%s=%g@%d ", $NAME, $sum, @sum.last_column); } ;
sum[result]: DIGIT { $result = $1 / 2.0; }
  | sum[left] <double>{ $$ = $left * 10; }[scaled] PLUS { $<char>$ = 'k'; } DIGIT[right.hand]
    { $$ = $scaled + $[right.hand]; printf("%c%s ", $<char>4, $<const char *>0); (void) $3; } ;
%%
int calc_lex(CALC_STYPE *value, CALC_LTYPE *at)
{
  int c = next();
  at->last_column = (short) strlen(input);
  if (c == 'n') { value->T_NAME = "name"; return T_NAME; }
  value->T_DIGIT = c - '0';
  return c == 0 ? T_YYEOF : c == '+' ? T_PLUS : T_DIGIT;
}
int main(void)
{
  printf("%d %d %d %d\n", T_CALC_EMPTY, T_CALC_error, T_CALC_UNDEF, T_NAME);
  PARSE("n1+2+3", calc_parse());
  PARSE("n1+2++", calc_parse());
}
