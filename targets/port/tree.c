#include "tree.h"
#include <stdarg.h>
#include <stdlib.h>

struct tree *tree_root;
static struct tree *tree_newest;

static void *tree_allocate(size_t size)
{
  void *memory = calloc(1, size);
  if (!memory) {
    fputs("out of memory for the syntax tree\n", stderr);
    exit(2);
  }
  return memory;
}

struct tree *tree_node(const char *symbol, int count, ...)
{
  struct tree *node = (struct tree *) tree_allocate(sizeof *node);
  struct tree **link = &node->first_child;
  va_list children;
  node->symbol = symbol;
  node->older = tree_newest;
  tree_newest = node;
  va_start(children, count);
  for (; count > 0; count--) {
    *link = va_arg(children, struct tree *);
    (*link)->parent = node;
    link = &(*link)->next_sibling;
  }
  va_end(children);
  return node;
}

struct tree *tree_token(const char *symbol)
{
  struct tree *token = tree_node(symbol, 0);
  token->is_token = 1;
  return token;
}

struct tree *tree_value(const char *symbol, const char *format, ...)
{
  struct tree *token = tree_token(symbol);
  size_t size;
  va_list values;
  va_start(values, format);
  size = (size_t) vsnprintf(NULL, 0, format, values) + 1;
  va_end(values);
  token->text = (char *) tree_allocate(size);
  va_start(values, format);
  vsnprintf(token->text, size, format, values);
  va_end(values);
  return token;
}

void tree_print(const struct tree *root, FILE *out)
{
  const struct tree *at = root;
  for (;;) {
    fprintf(out, "%s%s", at->is_token ? "" : "(", at->symbol);
    if (at->text)
      fprintf(out, "=%s", at->text);
    if (at->first_child) {
      at = at->first_child;
    } else {
      if (!at->is_token)
        fputc(')', out);
      for (; at != root && !at->next_sibling; at = at->parent)
        fputc(')', out);
      if (at == root)
        return;
      at = at->next_sibling;
    }
    fputc(' ', out);
  }
}

void tree_free_all(void)
{
  while (tree_newest) {
    struct tree *older = tree_newest->older;
    free(tree_newest->text);
    free(tree_newest);
    tree_newest = older;
  }
  tree_root = NULL;
}
