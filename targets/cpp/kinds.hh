  /// The codes that the lexer returns.
  struct token {
    enum token_kind_type {
#include "sample/token_kinds.inc"
    };
    typedef token_kind_type yytokentype;
  };
  typedef token::token_kind_type token_kind_type;
  typedef token_kind_type token_type;

  /// The numbers by which the tables know the symbols. Tokens come first.
  struct symbol_kind {
    enum symbol_kind_type {
      YYNTOKENS = YYK_SLOT_TOKEN_COUNT,
#include "sample/symbol_kinds.inc"
    };
  };
  typedef symbol_kind::symbol_kind_type symbol_kind_type;
  static const symbol_kind_type YYNTOKENS = symbol_kind::YYNTOKENS;
