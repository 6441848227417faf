#define YYK_TOKEN_COUNT YYK_SLOT_TOKEN_COUNT
#define YYK_RULE_COUNT YYK_SLOT_RULE_COUNT
#define YYK_STATE_COUNT YYK_SLOT_STATE_COUNT

/* Kinds of token. */
#define YYK_NO_KIND (-2)
#define YYK_END 0
#define YYK_ERROR 1
#define YYK_UNKNOWN YYK_SLOT_UNKNOWN_TOKEN

/* A move is 0 for an error, a state to enter, YYK_FUSED + r to push a symbol and reduce by rule r
   at once, or YYK_REDUCE + r to reduce. Rule 0 accepts. */
#define YYK_FUSED YYK_STATE_COUNT
#define YYK_REDUCE (YYK_STATE_COUNT + YYK_RULE_COUNT)

#include "sample/moves.inc"

#if YYK_WITH_DENSE
#define YYK_READS(State) (yyk_reads[State])
#define YYK_DEFAULT(State) (yyk_defaults[State])
#define YYK_ACTION(State, Token) (yyk_actions[(State) * YYK_TOKEN_COUNT + (Token)])
#define YYK_GOTO(State, Left) (yyk_gotos[(Left) * YYK_STATE_COUNT + (State)])
#else
/* The rows are overlaid. A cell is two numbers: the column that it belongs to, and the move.
   A state may also share a full row with others that are much like it. */
#define YYK_CELL(Table, Base, Column) ((Table) + 2 * ((Base) + (Column)))
#if YYK_WITH_SHARED_ROWS
#define YYK_ROW(State) (yyk_rows + 3 * (State))
#define YYK_SHARED(State, Token) (yyk_shared[YYK_ROW (State)[2] + (Token)])
#define YYK_OTHERWISE(State, Token) \
  (YYK_SHARED (State, Token) ? YYK_SHARED (State, Token) : YYK_DEFAULT (State))
#else
#define YYK_ROW(State) (yyk_rows + 2 * (State))
#define YYK_OTHERWISE(State, Token) YYK_DEFAULT (State)
#endif

#define YYK_READS(State) (YYK_ROW (State)[0] != YYK_SLOT_NO_LOOKAHEAD)
#define YYK_DEFAULT(State) (YYK_ROW (State)[1])
#define YYK_ACTION(State, Token) \
  (YYK_CELL (yyk_actions, YYK_ROW (State)[0], Token)[0] == (Token) \
     ? YYK_CELL (yyk_actions, YYK_ROW (State)[0], Token)[1] \
     : YYK_OTHERWISE (State, Token))
#define YYK_GOTO(State, Left) \
  (YYK_CELL (yyk_gotos, yyk_lefts[2 * (Left)], State)[0] == (State) \
     ? YYK_CELL (yyk_gotos, yyk_lefts[2 * (Left)], State)[1] \
     : yyk_lefts[2 * (Left) + 1])
#endif
