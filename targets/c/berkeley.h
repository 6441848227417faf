#ifndef _/*@slot yy*/yy/*@end*/_defines_h_
#define _/*@slot yy*/yy/*@end*/_defines_h_

/*@slot code-requires*/
/*@end*/
/*@slot token-macros*/
/*@end*/
/*@slot berkeley_types.h*/
/*@end*/
/*@if !pure*/
/*@if union*/
extern YYSTYPE /*@slot yy*/yy/*@end*/lval;
/*@end*/
/*@if locations*/
extern YYLTYPE /*@slot yy*/yy/*@end*/lloc;
/*@end*/
/*@end*/
/*@slot code-provides*/
/*@end*/

#endif /* _/*@slot yy*/yy/*@end*/_defines_h_ */
