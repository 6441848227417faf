/* Follows a random grammar. It parses each line of letters, and logs what happens. */

static const char *next_letter;
static int offset;

static long mix (long hash, long value) { return (hash * 31 + value) % 1000003; }

static long ran (int action, long value) {
  printf (" action%d=%ld", action, value);
  return value;
}

static void place (YYLTYPE location) { printf (" %d..%d", location.first_column, location.last_column); }

static int yylex (void) {
  static const int codes[] = { A, B, C, D, E, F };
  yylloc.first_column = 2 * offset + 1;
  yylloc.last_column = 2 * offset + 2;
  yylval.number = ++offset;
  return *next_letter == '\n' ? 0 : codes[*next_letter++ - 'A'];
}

static void yyerror (const char *message) { (void) message; }

int main (void) {
  char line[200];
  while (fgets (line, sizeof line, stdin)) {
    next_letter = line;
    offset = yylloc.first_column = yylloc.last_column = 0;
    puts (yyparse () == 0 ? " accept" : " reject");
  }
  return 0;
}
