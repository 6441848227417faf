/* What an instrumented parser calls to read its input and log what it does. */

struct input {
  int token; /* an index, or one of the constants below */
  int value, first, last;
};

enum { INPUT_UNDEFINED = -1, INPUT_ERROR_CODE = -2, INPUT_END = -3 };

struct parser {
  int (*parse)(void);
  const int *codes; /* the number of each token */
  int tokens;
};

/* The parsers of the batch. */
extern const struct parser *const parsers[];

/* Returns the number of the next token. */
int next_token(struct input *input);

/* Logs an action, and returns its value. The arguments are COUNT values. */
int log_action(int id, int count, ...);

/* These two add to the line of the last event. */
void log_spans(int count, ...);
void log_variables(int lookahead, int errors, int recovering);

void log_error(const char *message);
void log_destructor(int value);

/* As printf, but cuts a parse that writes too much. */
int log_text(const char *format, ...);
