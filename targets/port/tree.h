#include <stdio.h>

/* A syntax tree. */
struct tree {
  const char *symbol;   /* the name of the nonterminal or the token */
  int is_token;
  char *text;           /* a token's value, or NULL */
  struct tree *parent, *first_child, *next_sibling;
  struct tree *older;   /* the tree that was made before this one */
};

/* After a parse that succeeded, the tree of the start symbol. */
extern struct tree *tree_root;

/* A nonterminal; its children follow their number. */
struct tree *tree_node(const char *symbol, int count, ...);
struct tree *tree_token(const char *symbol);
/* A token with a value, which is formatted as by printf. */
struct tree *tree_value(const char *symbol, const char *format, ...);

/* Writes (sum (sum NUMBER=1) PLUS NUMBER=2). */
void tree_print(const struct tree *root, FILE *out);

/* Frees every tree, also those that a failed parse left behind. */
void tree_free_all(void);
