// Uses the interface of glr.cc. It prints the same with bison,
// except that bison leaks values when something is thrown.

%language "c++"
%glr-parser
%header
%locations
%expect 1
%define api.prefix {calc}
%define api.namespace {outer::inner}
%define api.parser.class {Reader}
%define parse.error detailed
%define parse.trace
%param { const char *&input }
%parse-param { std::ostream &out }
%union { std::string *text; }

%code {
  #include <list>
  #include <sstream>

  using outer::inner::Reader;
  static std::list<std::string> all;
  static int live;

  static std::string *make(const std::string &text) {
    ++live;
    all.push_back(text);
    return &all.back();
  }

  // Merged trees share values, so none is freed before the end.
  static std::string use(std::string *text) { --live; return *text; }

  static std::string *either(CALCSTYPE first, CALCSTYPE second) {
    std::string one = use(first.text), other = use(second.text);
    return make(one < other ? one + " or " + other : other + " or " + one);
  }

  static int calclex(Reader::value_type *value, Reader::location_type *at, const char *&input) {
    at->step();
    at->columns(1);
    int code = *input ? *input++ : 0;
    if (code == '!')
      throw Reader::syntax_error(*at + 3, "from the lexer");
    if (code == '*')
      throw code;
    if (code != 'n')
      return code;
    value->text = make("n");
    return Reader::token::NAME;
  }
}

%token <text> NAME "name"
%nterm <text> sum
%destructor { use($$); } <text>
%printer { yyo << *$$ << " at " << @$ << (&out == &debug_stream() ? "!" : ""); } <text>

%%

all: %empty | all line ;
line: sum ';' { out << ' ' << use($1) << " at " << @$ << (yychar == CALCEMPTY ? "\n" : "?\n"); }
    | error ';' { out << "skipped " << @1 << '\n'; yyerrok; }
    | '?' ';' { throw syntax_error(@2, "from an action"); }
    | '%' ';' { yyerror(&@1, yyparser, input, out, "by yyerror"); yyparser.error(@2, "by the object"); }
    | NAME '/' { use($1); throw 0; }
    ;
sum: NAME | sum '+' sum %merge <either> { std::string left = use($1); $$ = make('(' + left + '+' + use($3) + ')'); } ;

%%

void Reader::error(const location_type &at, const std::string &message) {
  out << at << ": " << message << '\n';
}

int main() {
  const char *const texts[] = { "n;n+n+n;", "n+;n;", "n!n;n;", "?;;%;", "n+n", "n+n+*", "n+n*", "n/" };
  for (int i = 0; i < 8; ++i) {
    const char *input = texts[i];
    std::ostringstream symbols;
    Reader reader(input, std::cout);
    reader.set_debug_stream(symbols);
    reader.set_debug_level(i == 4);
    live = 0;
    try {
      int status = reader();
      std::cout << "status " << status << ", level " << reader.debug_level() << '\n' << symbols.str() << '\n';
    } catch (int) {
      std::cout << "thrown with " << live << " live\n";
    }
  }
}
