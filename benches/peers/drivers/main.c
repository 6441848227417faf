/* Times a parser on the file that the argument names. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int yyparse(void);
void begin_input(char *bytes, size_t size);
int has_input(void);

unsigned checksum, token_count;

void yyerror(const char *message) {
  fprintf(stderr, "%s at token %u\n", message, token_count);
  exit(1);
}

int main(int argc, char **argv) {
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  if (!file || fseek(file, 0, SEEK_END)) return 1;
  size_t size = (size_t)ftell(file);
  char *bytes = calloc(size + 2, 1);
  rewind(file);
  if (!bytes || fread(bytes, 1, size, file) != size) return 1;
  begin_input(bytes, size);
  clock_t start = clock();
  do {
    if (yyparse()) return 1;
  } while (has_input());
  printf("%u %u %f\n", checksum, token_count, (double)(clock() - start) / CLOCKS_PER_SEC);
  return 0;
}
