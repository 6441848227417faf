int main (void)
{
  static char line[100000];
  static int numbers[20000];
  while (fgets (line, sizeof line, stdin)) {
    char *rest = line;
    for (length = -1; *rest != '\n'; ++length)
      numbers[length + 1] = (int) strtol (rest, &rest, 10);
    input = numbers + 1;
    next = 0;
    /* The start symbol's destructor sees its value last. */
    if (parsers[numbers[0]] () == 0)
      printf ("value %ld\n", result);
    else
      puts ("rejected");
  }
  return 0;
}
