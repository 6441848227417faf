/* A calculator that goes on after a bad statement. */

%define api.entry calculate
%code {
import operator
import re
}

%token NUMBER
%left '+' '-'
%left '*'

%rule %inline operation:
    '+' { $$ = operator.add }
  | '-' { $$ = operator.sub }
  | '*' { $$ = operator.mul } ;

%%

input: statement* ;

statement: sum ';'
         | error ';' { $$ = "skipped"  # the user's own {mark}
                       yy.errok() } ;

sum: NUMBER
   | sum operation sum { $$ = $2($1, $3) }
   | '(' sum ')'       { $$ = $2 } ;

%%

words = re.findall(r"\d+|\S", input())
print(calculate(("NUMBER", int(word)) if word.isdigit() else (f"'{word}'", None) for word in words))
