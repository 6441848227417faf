/* The moves pass over reductions by unit rules that only hand a value on. A state from
   YYK_FIRST_MERGED on stands for a plain state, and for all that such reductions lead to from it.

   What follows takes those steps again, for code that could tell. A path is the place in yyk_paths
   of a count and that many rules, and path 0 is empty. Compilers drop whatever a parser leaves
   unused. */
#define YYK_FIRST_MERGED YYK_SLOT_FIRST_MERGED
#define YYK_IS_MERGED(Move) (YYK_FIRST_MERGED <= (Move) && (Move) < YYK_FUSED)
#define YYK_PLAIN(Move) (YYK_IS_MERGED (Move) ? yyk_plain_states[(Move) - YYK_FIRST_MERGED] : (Move))

#include "sample/paths.inc"

static int yyk_find_path (yyk_index_t yyk_row, yyk_index_t yyk_kind, int yyk_otherwise)
{
  yyk_index_t yyk_cell = 2 * (yyk_path_rows[yyk_row] + yyk_kind);
  return yyk_path_cells[yyk_cell] == yyk_kind ? yyk_path_cells[yyk_cell + 1] : yyk_otherwise;
}

/* What a state passes over before it acts on a symbol. For a nonterminal, only the last rule is
   listed. */
static int yyk_path_before (yyk_index_t yyk_state, yyk_index_t yyk_kind)
{
  yyk_index_t yyk_merged = yyk_state - YYK_FIRST_MERGED;
  if (!YYK_IS_MERGED (yyk_state))
    return 0;
  return yyk_find_path (YYK_STATE_COUNT + yyk_merged, yyk_kind,
                        yyk_kind < YYK_TOKEN_COUNT ? yyk_default_paths[yyk_merged] : 0);
}

/* What it passes over once it has pushed the symbol. */
#define YYK_PATH_AFTER(State, Kind) yyk_find_path (State, Kind, 0)

/* The move on a symbol that passes over nothing, given the one that the tables have. */
YYK_MAYBE_UNUSED static int yyk_plain_move (yyk_index_t yyk_move, yyk_index_t yyk_state, yyk_index_t yyk_kind)
{
  int yyk_path = YYK_PATH_AFTER (yyk_state, yyk_kind);
  return YYK_CAST (int, yyk_path ? YYK_FUSED + yyk_paths[yyk_path + 1] : YYK_PLAIN (yyk_move));
}

/* Replaces an entry of the stack with the plain state in which this symbol came next. */
YYK_MAYBE_UNUSED static void yyk_settle (int *yyk_entry, yyk_index_t yyk_kind)
{
  int yyk_move = *yyk_entry, yyk_path = yyk_path_before (yyk_move, yyk_kind);
  if (yyk_path) {
    int yyk_left = YYK_LEFT (yyk_paths[yyk_path + yyk_paths[yyk_path]]);
    yyk_move = YYK_GOTO (yyk_entry[-1], yyk_left);
  }
  *yyk_entry = YYK_PLAIN (yyk_move);
}
