/* A file of settings, such as `size = 2 * 16;`. */

%{
#include <stdio.h>
#include <stdlib.h>
#include "settings.h"

static int count;
%}

%union { long number; char *text; Value *value; }

%token <number> NUMBER
%token <text> NAME STRING
%type <number> product
%type <value> value

%%

file     : settings              { printf("%d settings\n", count); } ;
settings : %empty | settings setting ;
setting  : NAME '=' value ';'    { store($1, $3); free($1); count++; } ;
value    : product               { $$ = number_value($1 > LARGEST ? LARGEST : $1); }
         | STRING                { $$ = text_value($1); } ;
product  : NUMBER
         | product '*' NUMBER    { $$ = $1 * $3; } ;
