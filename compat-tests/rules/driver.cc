// Follows a random grammar, in its namespace. It does what driver.c does.

static const char *next_letter;
static int offset;

static parser::symbol_type yylex() {
  static const int codes[] = { parser::token::A, parser::token::B, parser::token::C,
                               parser::token::D, parser::token::E, parser::token::F };
  location at(position(0, 1, 2 * offset + 1), position(0, 1, 2 * offset + 2));
  ++offset;
  if (*next_letter == '\n')
    return parser::make_YYEOF(at);
  return parser::symbol_type(codes[*next_letter++ - 'A'], long(offset), at);
}

void parser::error(const location &, const std::string &) {}

static void parse_lines(const char *lines) {
  for (; *lines; lines = std::strchr(lines, '\n') + 1) {
    next_letter = lines;
    offset = 0;
    std::puts(parser().parse() == 0 ? " accept" : " reject");
  }
  std::puts("next");
}
