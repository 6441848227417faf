/* Input from a string, for the programs beside this file. */
#include <stdio.h>
#include <string.h>

static const char *input = "";

static int next(void) { return *input ? *input++ : 0; }

#define PARSE(text, call) (input = (text), printf("%s: ", input), printf("status %d\n", (call)))
