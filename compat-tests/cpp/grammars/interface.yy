// Uses the parts of the interface that random grammars do not. It prints the same with bison.

%require "3.6"
%skeleton "lalr1.cc"
%header
%locations
%define api.prefix {calc}
%define api.namespace {::outer::inner}
%define api.parser.class {Reader}
%define api.token.prefix {T_}
%define api.symbol.prefix {K_}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.error custom
%define parse.assert
%param { std::deque<int> &codes }
%parse-param { std::ostream &out }

%code requires {
  #include <deque>
  #include <memory>
  #include <utility>
}

%code {
  using outer::inner::Reader;
  static const std::string file = "file";

  static Reader::symbol_type calclex(std::deque<int> &codes) {
    static outer::inner::location at(&file);
    at.step();
    at += 2;
    if (codes.empty())
      return Reader::make_END(at);
    int code = codes.front();
    codes.pop_front();
    if (code < 10)
      return Reader::make_NUMBER(std::unique_ptr<int>(new int(code)), at);
    if (code == Reader::token::T_PAIR)
      return {code, std::make_pair(1, 2), at};
    return {code, at};
  }
}

%token END 0 "the end"
%token <std::unique_ptr<int>> NUMBER "number"
%token <std::pair<int, int>> PAIR
%nterm <std::unique_ptr<int>> sum term

%%

top: sum { out << *$1 << " at " << @$ << '\n'; }
   | '?' { out << "could go on with " << context(*this, yyla).expected_tokens(nullptr, 0) << '\n'; }
   | '!' term { return 7; }
   ;
sum: term | sum '+' term { $$ = $1; *$$ += *$3; out << yystack_[1].location << '\n'; } ;
term: NUMBER | PAIR { $$.reset(new int($1.second)); } ;

%%

void Reader::error(const location_type &, const std::string &) {}

void Reader::report_syntax_error(const context &found) const {
  symbol_kind_type expected[YYNTOKENS];
  int count = found.expected_tokens(expected, YYNTOKENS);
  out << found.location() << ": " << symbol_name(found.token()) << " instead of";
  for (int i = 0; i < count; ++i)
    out << ' ' << symbol_name(expected[i]) << (expected[i] == symbol_kind::K_PAIR ? "*" : "");
  out << '\n';
}

int main() {
  std::deque<int> codes;
  Reader reader(codes, std::cout);
  for (auto input : {std::deque<int>{4, '+', Reader::token::T_PAIR}, {'!', 1}, {1, '+'}, {'?'}}) {
    codes = input;
    int status = reader();
    std::cout << "status " << status << '\n';
  }

  outer::inner::location at(&file, 3, 4), unnamed;
  Reader::symbol_type made = Reader::make_NUMBER(nullptr, at), moved = std::move(made);
  std::cout << made.empty() << moved.name() << moved.kind() << moved.location << '\n';
  std::cout << unnamed << ' ' << at + 1 << ' ' << at + 5 << ' ' << at - 9 << ' ' << at.end - 1 << '\n';
  unnamed.lines(2);
  std::cout << unnamed << ' ' << at + unnamed << '\n';
  unnamed.lines(-5);
  unnamed.columns(3);
  std::cout << unnamed << '\n';
}
