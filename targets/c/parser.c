/* A parser that yakka generated from /*@slot grammar-name*/parser.y/*@end*/. Edit that file, not this one. */

#define YYYAKKA 1
/*@if berkeley*/
#define YYBYACC 1
#define YYBTYACC 0
#define YYMAJOR 2
#define YYMINOR 0
#define YYPATCH 20221106
#define YYPREFIX /*@slot prefix-string*/"yy"/*@end*/
/*@else*/
#define YYBISON 30802
#define YYBISON_VERSION "3.8.2"
#define YYSKELETON_NAME "yacc.c"
#define YYPUSH /*@if push*/1/*@else*/0/*@end*/
#define YYPULL /*@if pull*/1/*@else*/0/*@end*/
/*@end*/
#define YYPURE /*@slot purity*/0/*@end*/
/*@slot code-top*/
/*@end*/
/*@slot renames*/
/*@end*/
/*@slot early-prologue*/
/*@end*/

/*@if berkeley*/
/*@slot code-requires*/
/*@end*/
/*@slot berkeley_types.h*/
/*@end*/
/*@slot late-prologue*/
/*@end*/
/*@slot token-macros*/
/*@end*/
/*@slot berkeley.c*/
/*@end*/
/*@slot code-provides*/
/*@end*/
/*@else*/
/*@if includes-header*/
#include /*@slot header-include*/"parser.h"/*@end*/
/*@else*/
/*@slot parser.h*/
/*@end*/
/*@end*/
/*@end*/

/* The numbers by which the tables know the symbols. */
enum yysymbol_kind_t {
/*@slot symbol-kinds*/
  YYSYMBOL_YYEMPTY = -2
/*@end*/
};
typedef enum yysymbol_kind_t yysymbol_kind_t;
/*@if !berkeley*/
/*@slot late-prologue*/
/*@end*/
/*@end*/
/*@slot code*/
/*@end*/

/*@slot settings.c*/
/*@end*/

/*@slot tables.c*/
/*@end*/

/*@slot stack.c*/
/*@end*/

/*@slot trace.c*/
/*@end*/
/*@if recovery*/

/*@slot recovery.c*/
/*@end*/
/*@else*/
/*@if lac*/

/*@slot lac.c*/
/*@end*/
/*@end*/
/*@end*/
/*@if has-context*/

/*@slot messages.c*/
/*@end*/
/*@end*/

/*@slot actions.c*/
/*@end*/
/*@if push*/

/*@slot push.c*/
/*@end*/
/*@end*/
/*@if berkeley*/
/*@slot epilogue*/
/*@end*/
/*@end*/

/*@slot engine.c*/
/*@end*/
/*@if !berkeley*/
/*@slot epilogue*/
/*@end*/
/*@end*/
