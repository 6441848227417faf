// Reads nested groups of settings, and prints each setting with its full name.

%require "3.6"
%language "c++"
%define api.namespace {config}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.error detailed
%define parse.lac full
%locations
%param { config::location &at }
%parse-param { std::vector<std::unique_ptr<Node>> &result }

%code requires {
  #include <memory>
  #include <string>
  #include <vector>

  // A setting has values, and a group has members.
  struct Node {
    std::string name;
    std::vector<std::string> values;
    std::vector<std::unique_ptr<Node>> members;
  };
}

%code provides {
  #define YY_DECL config::parser::symbol_type yylex(config::location &at)
  YY_DECL;
}

%token <std::string> NAME "name" TEXT "text"
%token <int> NUMBER "number"
%token EQUALS "=" COMMA "," SEMICOLON ";" OPEN "{" CLOSE "}"

%nterm <std::vector<std::unique_ptr<Node>>> members
%nterm <std::unique_ptr<Node>> member
%nterm <std::vector<std::string>> values
%nterm <std::string> value

%%

file: members { result = $members; } ;

members:
  %empty                    {}
| members[before] member    { $$ = $before; $$.push_back($member); }
| members[before] error ";" { $$ = $before; yyerrok; }
;

member:
  NAME "=" values ";"  { $$.reset(new Node{$NAME, $values, {}}); }
| NAME "{" members "}" { $$.reset(new Node{$NAME, {}, $members}); }
;

values:
  value                    { $$.push_back($value); }
| values[before] "," value { $$ = $before; $$.push_back($value); }
;

value: TEXT | NAME | NUMBER { $$ = std::to_string($NUMBER); } ;

%%

void config::parser::error(const location &place, const std::string &message) {
  std::cout << place << ": " << message << '\n';
}

static void print(const std::vector<std::unique_ptr<Node>> &nodes, const std::string &prefix) {
  for (const auto &node : nodes) {
    for (const auto &value : node->values)
      std::cout << prefix << node->name << " = " << value << '\n';
    print(node->members, prefix + node->name + '.');
  }
}

int main() {
  config::location at;
  std::vector<std::unique_ptr<Node>> result;
  int status = config::parser(at, result).parse();
  print(result, "");
  return status;
}
