/* A desk calculator with 26 memories, a to z. */

%{
#include <ctype.h>
#include <math.h>
#include <stdio.h>

double memory[26];

int yylex(void);
void yyerror(const char *message);
%}

%union {
	double	real;
	int	index;
}

%token	<real>	NUMBER
%token	<index>	LETTER
%type	<real>	expr

%right	'?' ':'
%nonassoc '<' '>'
%left	'+' '-'
%left	'*' '/' '%'
%right	NEGATION
%right	'^'

%%

lines	: /* empty */
	| lines expr '\n'		{ printf("%.3f\n", $2); }
	| lines LETTER '=' expr '\n'	{ memory[$2] = $4; }
	;

expr	: NUMBER
	| LETTER			{ $$ = memory[$1]; }
	| '(' expr ')'			{ $$ = $2; }
	| expr '+' expr			{ $$ = $1 + $3; }
	| expr '-' expr			{ $$ = $1 - $3; }
	| expr '*' expr			{ $$ = $1 * $3; }
	| expr '/' expr			{ $$ = $1 / $3; }
	| expr '%' expr			{ $$ = fmod($1, $3); }
	| expr '^' expr			{ $$ = pow($1, $3); }
	| '-' expr %prec NEGATION	{ $$ = -$2; }	/* -2^2 is -4 */
	| expr '<' expr			{ $$ = $1 < $3; }
	| expr '>' expr			{ $$ = $1 > $3; }
	| expr '?' expr ':' expr	{ $$ = $1 ? $3 : $5; }
	;

%%

int yylex(void)
{
	int c;

	while ((c = getchar()) == ' ')
		continue;
	if (isdigit(c)) {
		ungetc(c, stdin);
		return scanf("%lf", &yylval.real) == 1 ? NUMBER : 0;
	}
	if (islower(c)) {
		yylval.index = c - 'a';
		return LETTER;
	}
	return c == EOF ? 0 : c;
}

void yyerror(const char *message)
{
	fprintf(stderr, "%s\n", message);
}

int main(void)
{
	return yyparse();
}
