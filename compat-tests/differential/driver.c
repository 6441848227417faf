/* Feeds sentences to an instrumented parser and logs what it does. */

#define _XOPEN_SOURCE 700
#include "driver.h"
#include <setjmp.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>

#ifndef STUCK_MICROSECONDS
#define STUCK_MICROSECONDS 300000
#endif

enum { CUT = 1, STUCK };

static const struct parser *parser;
static struct input *sentence;
static int length, position, budget, text_budget;
static sigjmp_buf escape;

static void step(void) {
  if (budget-- == 0)
    siglongjmp(escape, CUT);
}

int next_token(struct input *input) {
  step();
  *input = sentence[position < length ? position++ : length];
  if (input->token == INPUT_END) {
    printf("\nlex end");
    return 0;
  }
  printf("\nlex %d", input->token);
  if (input->token < 0)
    return input->token == INPUT_ERROR_CODE ? 256 : 30000;
  return parser->codes[input->token];
}

int log_action(int id, int count, ...) {
  va_list values;
  int value = id;
  step();
  va_start(values, count);
  while (count-- > 0)
    value = (value * 31u + va_arg(values, int)) % 1000003;
  va_end(values);
  printf("\naction %d = %d", id, value);
  return value;
}

void log_spans(int count, ...) {
  va_list ends;
  va_start(ends, count);
  printf(" at");
  while (count-- > 0) {
    printf(" %d", va_arg(ends, int));
    printf("-%d", va_arg(ends, int));
  }
  va_end(ends);
}

void log_variables(int lookahead, int errors, int recovering) {
  printf(" yychar %d yynerrs %d recovering %d", lookahead, errors, recovering);
}

void log_error(const char *message) {
  step();
  printf("\nerror %s", message);
}

void log_destructor(int value) { printf("\ndestroy %d", value); }

int log_text(const char *format, ...) {
  char text[400];
  va_list values;
  int size;
  /* Byacc allocates even its first stack, and keeps a grown one for later parses. */
  if (strstr(format, "stack size increased"))
    return 0;
  va_start(values, format);
  size = vsnprintf(text, sizeof text, format, values);
  va_end(values);
  /* With no lookahead, byacc reads a name from before its table. */
  if (strstr(text, "discarding token -1 "))
    return 0;
  printf("%.*s", text_budget, text);
  if ((text_budget -= size) <= 0)
    siglongjmp(escape, CUT);
  return size;
}

static int number(void) {
  int n;
  if (scanf("%d", &n) != 1)
    exit(3);
  return n;
}

static void read_sentence(void) {
  int i;
  number(); /* C has one start symbol */
  budget = number();
  text_budget = 50 * budget;
  length = number();
  position = 0;
  sentence = realloc(sentence, (length + 1) * sizeof *sentence);
  for (i = 0; i < length; i++) {
    sentence[i].token = number();
    sentence[i].value = i + 1;
    sentence[i].first = number();
    sentence[i].last = number();
  }
  sentence[length].token = INPUT_END;
  sentence[length].value = 0;
  sentence[length].first = sentence[length].last = 10 * length;
}

/* A parser can also loop without calling anything. The timer counts CPU time,
   so a busy machine does not set it off. */
static void give_up(int signal_number) {
  (void)signal_number;
  siglongjmp(escape, STUCK);
}

static const char *parse(void) {
  static const struct itimerval limit = {{0, 0}, {0, STUCK_MICROSECONDS}};
  int result;
  switch (sigsetjmp(escape, 1)) {
  case CUT:
    return "cut";
  case STUCK:
    return "stuck";
  }
  signal(SIGVTALRM, give_up);
  setitimer(ITIMER_VIRTUAL, &limit, NULL);
  result = parser->parse();
  return result == 0 ? "accept" : result == 1 ? "reject" : "exhausted";
}

/* The first line of output has the token numbers; the rest is the trace. */
int main(int argc, char **argv) {
  int i, sentences = number();
  parser = parsers[argc > 1 ? atoi(argv[1]) : 0];
  for (i = 0; i < parser->tokens; i++)
    printf("%d ", parser->codes[i]);
  for (i = 0; i < sentences; i++) {
    read_sentence();
    printf("\nparse %d", i);
    fflush(stdout);
    printf("\n%s", parse());
  }
  printf("\n");
  return 0;
}
