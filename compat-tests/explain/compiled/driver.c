/* Runs each pair of parsers on all inputs, shortest first, and prints where they differ. */

#include <stdio.h>
#include <string.h>

#include "pairs.h"

enum { LONGEST = 12, MOST_PREFIXES = 1500 };

unsigned position;
static const char *input;
/* The sum of the hashes of the actions that ran. A fix may change their order. */
static unsigned effects;

int next_token(void) { return position > strlen(input) ? 0 : input[position++]; }

unsigned E(unsigned action, unsigned operands) {
  unsigned hash = (operands + action * 0x9e3779b9u + 1) * 0x85ebca6bu;
  hash = (hash ^ hash >> 15) * 0xc2b2ae35u;
  hash ^= hash >> 13;
  effects += hash;
  return hash;
}

struct outcome {
  int accepts, reaches_end;
  unsigned effects;
};

static struct outcome run(int (*parse)(void), const char *text) {
  struct outcome outcome;
  input = text;
  position = effects = 0;
  outcome.accepts = parse() == 0;
  outcome.reaches_end = position > strlen(text);
  outcome.effects = effects;
  return outcome;
}

static void compare(unsigned pair) {
  static char prefixes[MOST_PREFIXES][LONGEST + 1];
  unsigned count = 0, sentences = 0;
  char text[LONGEST + 1] = "";
  /* Step 0 is the empty input. Each later one adds one of the six tokens to a viable prefix. */
  for (unsigned step = 0; step <= 6 * count; step++) {
    if (step > 0)
      snprintf(text, sizeof text, "%.*s%c", LONGEST - 1, prefixes[(step - 1) / 6],
               "abc+*<"[(step - 1) % 6]);
    struct outcome old = run(pairs[pair][0], text), new = run(pairs[pair][1], text);
    sentences += old.accepts;
    if (old.accepts != new.accepts)
      printf("%u %s %s\n", pair, old.accepts ? "lost" : "gained", text);
    else if (old.accepts && old.effects != new.effects)
      printf("%u changed %s\n", pair, text);
    if ((old.reaches_end || new.reaches_end) && count < MOST_PREFIXES && strlen(text) < LONGEST)
      strcpy(prefixes[count++], text);
  }
  printf("%u sentences %u\n", pair, sentences);
}

int main(void) {
  for (unsigned pair = 0; pair < sizeof pairs / sizeof *pairs; pair++) compare(pair);
  return 0;
}
