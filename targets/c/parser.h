/*@if has-header*/
#ifndef /*@slot guard*/YY_YY_PARSER_H_INCLUDED/*@end*/
# define /*@slot guard*/YY_YY_PARSER_H_INCLUDED/*@end*/

/*@end*/
#ifndef /*@slot YY*/YY/*@end*/DEBUG
/*@if renames-types*/
# if defined YYDEBUG
#  if YYDEBUG
#   define /*@slot YY*/YY/*@end*/DEBUG 1
#  else
#   define /*@slot YY*/YY/*@end*/DEBUG 0
#  endif
# else
#  define /*@slot YY*/YY/*@end*/DEBUG /*@if trace*/1/*@else*/0/*@end*/
# endif
/*@else*/
# define YYDEBUG /*@if trace*/1/*@else*/0/*@end*/
/*@end*/
#endif
#if /*@slot YY*/YY/*@end*/DEBUG
extern int /*@slot yy*/yy/*@end*/debug;
#endif
/*@slot code-requires*/
/*@end*/

/* What the lexer returns. */
#ifndef /*@slot YY*/YY/*@end*/TOKENTYPE
# define /*@slot YY*/YY/*@end*/TOKENTYPE
enum /*@slot api*/yy/*@end*/tokentype {
/*@slot token-kinds*/
  YYEMPTY = -2
/*@end*/
};
typedef enum /*@slot api*/yy/*@end*/tokentype /*@slot api*/yy/*@end*/token_kind_t;
#endif
/*@if token-macros*/
/*@slot token-macros*/
/*@end*/
/*@end*/

#if !defined /*@slot YY*/YY/*@end*/STYPE && !defined /*@slot YY*/YY/*@end*/STYPE_IS_DECLARED
/*@slot value-type*/
typedef int YYSTYPE;
/*@end*/
# define /*@slot YY*/YY/*@end*/STYPE_IS_TRIVIAL 1
# define /*@slot YY*/YY/*@end*/STYPE_IS_DECLARED 1
#endif
/*@if locations*/

/*@if own-location-type*/
typedef /*@slot location-type*/int/*@end*/ /*@slot YY*/YY/*@end*/LTYPE;
/*@else*/
#if !defined /*@slot YY*/YY/*@end*/LTYPE && !defined /*@slot YY*/YY/*@end*/LTYPE_IS_DECLARED
typedef struct /*@slot YY*/YY/*@end*/LTYPE {
  int first_line;
  int first_column;
  int last_line;
  int last_column;
} /*@slot YY*/YY/*@end*/LTYPE;
# define /*@slot YY*/YY/*@end*/LTYPE_IS_DECLARED 1
# define /*@slot YY*/YY/*@end*/LTYPE_IS_TRIVIAL 1
#endif
/*@end*/
/*@end*/

/*@if !pure*/
extern /*@slot YY*/YY/*@end*/STYPE /*@slot yy*/yy/*@end*/lval;
/*@if locations*/
extern /*@slot YY*/YY/*@end*/LTYPE /*@slot yy*/yy/*@end*/lloc;
/*@end*/

/*@end*/
/*@if posix*/
#if !defined /*@slot yy*/yy/*@end*/error && !defined /*@slot YY*/YY/*@end*/ERROR_IS_DECLARED
void /*@slot yy*/yy/*@end*/error (/*@slot reporter-parameters*/const char *yymessage/*@end*/);
#endif
#if !defined /*@slot yy*/yy/*@end*/lex && !defined /*@slot YY*/YY/*@end*/LEX_IS_DECLARED
int /*@slot yy*/yy/*@end*/lex (/*@slot lexer-parameters*/void/*@end*/);
#endif

/*@end*/
/*@if pull*/
int /*@slot yy*/yy/*@end*/parse (/*@slot parameters*/void/*@end*/);
/*@end*/
/*@if several-starts*/
/*@slot start-declarations*/
/*@end*/
/*@end*/
/*@if push*/

#ifndef YYPUSH_MORE_DEFINED
# define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif

typedef struct /*@slot yy*/yy/*@end*/pstate /*@slot yy*/yy/*@end*/pstate;

/*@slot yy*/yy/*@end*/pstate * /*@slot yy*/yy/*@end*/pstate_new (void);
void /*@slot yy*/yy/*@end*/pstate_delete (/*@slot yy*/yy/*@end*/pstate *yyps);
int /*@slot yy*/yy/*@end*/push_parse (/*@slot push-parameters*/yypstate *yyps/*@end*/);
/*@if pull*/
int /*@slot yy*/yy/*@end*/pull_parse (/*@slot yy*/yy/*@end*/pstate *yyps/*@slot more-parameters*//*@end*/);
/*@end*/
/*@end*/
/*@slot code-provides*/
/*@end*/
/*@if has-header*/

#endif /* !/*@slot guard*/YY_YY_PARSER_H_INCLUDED/*@end*/ */
/*@end*/
