// Makes a symbol with a location of each token in the array.
#include "parser.hh"

extern "C" {
#include "array.c"

unsigned yylval;
void yyerror(const char *message);

int yyparse(void) {
  static yy::parser parser;
  return parser.parse();
}
}

void yy::parser::error(const location_type &, const std::string &message) { yyerror(message.c_str()); }

static void make_text(unsigned &text, unsigned index) { text = index; }
static void make_text(std::string &text, unsigned index) { text.assign("identifier", 1 + index % 8); }

yy::parser::symbol_type yy::yylex() {
  typedef parser::token token;
  static location at;
  at.step();
  at.columns(3);
  int code = ::yylex();
  if (code == token::NUMBER)
    return parser::make_NUMBER(yylval, at);
  if (code != token::STRING && code != NAME)
    return parser::symbol_type(code, at);
  Text text;
  make_text(text, yylval);
  return parser::symbol_type(code, std::move(text), at);
}
