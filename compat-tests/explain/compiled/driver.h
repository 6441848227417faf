/* What the random grammars share with the driver. */

#define YYSTYPE unsigned
#define YYMAXDEPTH 200

/* The index of the next token. */
extern unsigned position;
int next_token(void);

/* Records that an action ran with these operands, and returns a hash of both. */
unsigned E(unsigned action, unsigned operands);
#define L(place) ((unsigned)((place).first_column * 31 + (place).last_column))

static int yylex(void);
static void yyerror(const char *message) { (void)message; }

#define LEXER                                                                  \
  static int yylex(void) {                                                     \
    yylval = position + 1;                                                     \
    yylloc.first_column = 2 * position + 2;                                    \
    yylloc.last_column = 2 * position + 3;                                     \
    return next_token();                                                       \
  }
