//! The rule language in C++, where values are variants.

use super::library::USES;
use crate::support::Scratch;

/// Numbers can only be moved. `show` prints a value as Rust does.
const HEAD: &str = r#"%language "c++"
%define api.value.type variant
%define api.token.constructor
%define parse.assert
%param { const char *&input }
%code requires {
  #include <memory>
  using Number = std::unique_ptr<int>;
}
%code {
  static yy::parser::symbol_type yylex(const char *&input) {
    if (*input >= '0' && *input <= '9')
      return yy::parser::make_N(std::make_unique<int>(*input++ - '0'));
    return *input == ';' ? (++input, yy::parser::make_S()) : yy::parser::symbol_type(*input++);
  }
  static std::string show(bool flag) { return flag ? "true" : "false"; }
  static std::string show(const Number &number) { return std::to_string(*number); }
  template <typename T> std::string show(const std::optional<T> &it) {
    return it ? "Some(" + show(*it) + ")" : "None";
  }
  template <typename A, typename B> std::string show(const std::pair<A, B> &it) {
    return "(" + show(it.first) + ", " + show(it.second) + ")";
  }
  template <typename T> std::string show(const std::vector<T> &items) {
    std::string text;
    for (const T &item : items)
      text += (text.empty() ? "" : ", ") + show(item);
    return "[" + text + "]";
  }
}
%token <Number> N
%token S
%rule %inline same(X) <X>: X ;
%rule %inline sum(X) <X>: X | same(X) '+' X { $$ = std::move($1); *$$ += *$3; } ;
%%
"#;

const MAIN: &str = r#"%%
void yy::parser::error(const std::string &message) { std::cout << message << '\n'; }
int main() {
  for (std::string line; std::getline(std::cin, line);) {
    const char *input = line.c_str();
    yy::parser(input).parse();
  }
}
"#;

/// Bison gets what `expand` prints. It copies `$1` unless it is told to move.
#[test]
fn the_library_moves_its_values() {
    let own = [("sum(N)+", "", "1+23", "[3, 3]"), ("same(same(N)?)", "", "5", "Some(5)")];
    let uses = USES.iter().chain(&own).filter(|(_, in_rust, ..)| !in_rust.contains("()"));
    let (mut rules, mut input, mut wanted) = (String::new(), String::new(), String::new());
    for ((written, _, text, value), letter) in uses.zip('a'..) {
        rules += &format!("top: '{letter}' {written} {{ std::cout << show($2) << '\\n'; }} ;\n");
        input += &format!("{letter}{text}\n");
        wanted += &format!("{value}\n");
    }
    rules += "top: '!' S+ pair(S, N) S? ;\n";
    input += "!;;1\n";
    let scratch = Scratch::with("g.yy", format!("{HEAD}{rules}{MAIN}"));
    let check = |flags: &[&str]| {
        scratch.tool("g++", ["-std=c++17", "-o", "g", "g.cc"]).args(flags).succeeds();
        assert_eq!(scratch.program("g").stdin(&input).succeeds().stdout, wanted);
    };
    assert_eq!(scratch.yakka(["bison", "-o", "g.cc", "g.yy"]).succeeds().stderr, "");
    check(&["-Wall", "-Wextra", "-pedantic", "-Werror"]);

    let moving = "-Dapi.value.automove";
    assert_eq!(scratch.yakka(["bison", moving, "-o", "g.cc", "g.yy"]).succeeds().stderr, "");
    scratch.write("plain.yy", scratch.yakka(["expand", "g.yy"]).succeeds().stdout);
    scratch.tool("bison", [moving, "-o", "g.cc", "plain.yy"]).succeeds();
    check(&[]);
}
