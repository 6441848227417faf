// Parses each input again and again. The nth time, the nth thing that can throw does.

%language "c++"
%locations
%define api.location.type {Place}
%define parse.error detailed
%define parse.trace

%code requires {
  #include <cstdlib>
  #include <iostream>
  #include <set>

  void may_throw();

  // Knows whether it is alive.
  class Fragile {
  public:
    Fragile() { begin(); }
    Fragile(const Fragile &that) { that.check(); begin(); }
    Fragile &operator=(const Fragile &that) { check(); that.check(); may_throw(); return *this; }
    ~Fragile() { check(); alive.erase(this); }
    void check() const { if (!alive.count(this)) std::abort(); }
    static std::set<const Fragile *> alive;

  private:
    void begin() { may_throw(); if (!alive.insert(this).second) std::abort(); }
  };

  struct Place { Fragile begin; Fragile end; };
  inline std::ostream &operator<<(std::ostream &out, const Place &) { return out; }
}

%code {
  #include <sstream>
  #include <string>
  static const char *input;
  static yy::parser::symbol_type yylex();
}

%define api.value.type variant
%define api.token.constructor
%token <Fragile> 'a' 'x' 'y' 'z'
%nterm <Fragile> list item
%printer { $$.check(); may_throw(); } <*>

%%

list: item | list item { $$ = $1; $2.check(); } | list error ';' { $$ = $1; } ;
item: 'a'
    | '(' <Fragile>{ may_throw(); } list ')' { $2.check(); $$ = $3; }
    | 'x' { throw syntax_error(@1, "action"); }
    | 'y' { YYERROR; }
    | 'z' { YYABORT; }
    ;

%%

std::set<const Fragile *> Fragile::alive;
static long countdown;

void may_throw() {
  if (--countdown == 0)
    throw 0;
}

static yy::parser::symbol_type yylex() {
  may_throw();
  int code = *input ? *input++ : 0;
  if (code == '!')
    throw yy::parser::syntax_error(Place(), "lexer");
  if (code == 'a' || code >= 'x')
    return yy::parser::symbol_type(code, Fragile(), Place());
  return yy::parser::symbol_type(code, Place());
}

void yy::parser::error(const Place &, const std::string &) { may_throw(); }

// Returns how many parses threw.
static long try_all(const std::string &text, long stride) {
  for (long when = 1, thrown = 0;; when += stride, ++thrown) {
    {
      std::ostringstream trace;
      yy::parser parser;
      parser.set_debug_stream(trace);
      parser.set_debug_level(stride == 1);
      // The first parse makes the stack, and shows that a parser can be used again.
      countdown = -1;
      input = "a";
      if (parser.parse() != 0)
        std::abort();
      countdown = when;
      input = text.c_str();
      try {
        parser.parse();
      } catch (int) {
      }
    }
    if (!Fragile::alive.empty())
      std::abort();
    if (countdown > 0)
      return thrown;
  }
}

int main() {
  bool all_threw = try_all("a(aa)x;y;!a;a)a;(a(z", 1) > 100;
  // This one makes the stack grow.
  all_threw &= try_all(std::string(35, '(') + "a", 7) > 100;
  return !all_threw;
}
