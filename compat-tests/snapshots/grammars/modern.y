%code top { #include <stdlib.h> }
%code requires { struct context; }
%define api.pure full
%define api.prefix {list_}
%define api.value.type union
%define parse.error detailed
%define parse.lac full
%define parse.trace
%param {struct context *context}
%locations
%token <char *> WORD "word"
%token END 0 "end of file"
%nterm <int> list
%destructor { free($$); } <char *>
%printer { fputs($$, yyo); } WORD
%initial-action { @$.first_line = 1; }
%%
list: %empty { $$ = 0; }
    | list[before] "word" { free($2); $$ = $before + @2.first_line; } ;
