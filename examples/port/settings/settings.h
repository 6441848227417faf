/* What the rest of the program offers to the parser. */

#define LARGEST 65535

typedef struct value Value;

Value *number_value(long number);
Value *text_value(const char *text);
void store(const char *name, Value *value);
