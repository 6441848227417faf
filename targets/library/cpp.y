/* The rules that every C++ grammar with variants can use. An instance whose argument has no type
   has none either, and then no action. */

%code requires {
#include <algorithm>
#include <utility>
#include <vector>
#if 201703L <= __cplusplus || (defined _MSVC_LANG && 201703L <= _MSVC_LANG)
# include <optional>
#endif

#ifndef YYK_LIBRARY_DEFINED
#define YYK_LIBRARY_DEFINED
# if 201103L <= __cplusplus
template <typename YYK_LIST, typename YYK_TAIL> void yyk_append(YYK_LIST& yyk_list, YYK_TAIL&& yyk_tail) {
  for (auto&& yyk_item : yyk_tail) yyk_list.push_back(std::move(yyk_item));
}
template <typename YYK_LIST, typename YYK_LISTS> void yyk_append_each(YYK_LIST& yyk_list, YYK_LISTS&& yyk_lists) {
  for (auto&& yyk_tail : yyk_lists) yyk_append(yyk_list, yyk_tail);
}
# else
template <typename YYK_LIST> void yyk_append(YYK_LIST& yyk_list, const YYK_LIST& yyk_tail) {
  yyk_list.insert(yyk_list.end(), yyk_tail.begin(), yyk_tail.end());
}
template <typename YYK_LIST> void yyk_append_each(YYK_LIST& yyk_list, const std::vector<YYK_LIST>& yyk_lists) {
  for (std::size_t yyk_at = 0; yyk_at < yyk_lists.size(); ++yyk_at) yyk_append(yyk_list, yyk_lists[yyk_at]);
}
# endif
#endif
}

%rule option(X) <std::optional< X >>: %empty { } | X { $$.emplace(YY_MOVE($1)); } ;
%rule %inline ioption(X) <std::optional< X >>: %empty { } | X { $$.emplace(YY_MOVE($1)); } ;
%rule boption(X) <bool>: %empty { $$ = false; } | X { $$ = true; } ;
%rule loption(X) <X>: %empty { } | X { $$ = YY_MOVE($1); } ;

/* A swap takes constant time in C++98 too. */
%rule list(X) <std::vector< X >>:
    %empty { }
  | list(X) X { YY_MOVE($1).swap($$); $$.push_back(YY_MOVE($2)); } ;
%rule nonempty_list(X) <std::vector< X >>:
    X { $$.push_back(YY_MOVE($1)); }
  | nonempty_list(X) X { YY_MOVE($1).swap($$); $$.push_back(YY_MOVE($2)); } ;
%rule separated_nonempty_list(SEPARATOR, X) <std::vector< X >>:
    X { $$.push_back(YY_MOVE($1)); }
  | separated_nonempty_list(SEPARATOR, X) SEPARATOR X { YY_MOVE($1).swap($$); $$.push_back(YY_MOVE($3)); } ;
%rule %inline separated_list(SEPARATOR, X) <std::vector< X >>:
    loption(separated_nonempty_list(SEPARATOR, X)) { $$ = YY_MOVE($1); } ;
%rule %inline rev(XS) <XS>: XS { $$ = YY_MOVE($1); std::reverse($$.begin(), $$.end()); } ;
%rule %inline flatten(XSS) <XSS::value_type>:
    XSS { yyk_append_each($$, $1); } ;
%rule %inline append(XS, YS) <XS>: XS YS { $$ = YY_MOVE($1); yyk_append($$, $2); } ;

%rule %inline pair(X, Y) <std::pair< X, Y >>:
    X Y { $$.first = YY_MOVE($1); $$.second = YY_MOVE($2); } ;
%rule %inline separated_pair(X, SEPARATOR, Y) <std::pair< X, Y >>:
    X SEPARATOR Y { $$.first = YY_MOVE($1); $$.second = YY_MOVE($3); } ;
%rule %inline preceded(OPENING, X) <X>: OPENING X { $$ = YY_MOVE($2); } ;
%rule %inline terminated(X, CLOSING) <X>: X CLOSING { $$ = YY_MOVE($1); } ;
%rule %inline delimited(OPENING, X, CLOSING) <X>: OPENING X CLOSING { $$ = YY_MOVE($2); } ;

%rule midrule(X) <X>: X { $$ = YY_MOVE($1); } ;
%rule %inline endrule(X) <X>: X { $$ = YY_MOVE($1); } ;
%%
