#ifndef YYMALLOC
# define YYMALLOC std::malloc
# define YYFREE std::free
#endif
typedef std::size_t yyk_size_t;
enum { YYENOMEM = -2 };

#include "../c/recovery.c"

namespace {

// A planner that frees its memory however the parse ends.
struct yyk_owned_planner_t : yyk_planner_t {
  yyk_owned_planner_t () : yyk_planner_t () { yyk_open_planner (this); }
  ~yyk_owned_planner_t () { yyk_close_planner (this); }

  // Returns the token's place in the queue. It goes to the front, unless the planner asked for it.
  int yyk_enqueue (int yyk_kind)
  {
    if (!yyk_is_reading)
      yyk_queue.yyk_first = YYK_PLACE (&yyk_queue, YYK_QUEUE_SIZE - 1);
    const int yyk_place = YYK_PLACE (&yyk_queue, yyk_is_reading ? yyk_queue.yyk_count : 0);
    yyk_queue.yyk_kinds[yyk_place] = yyk_kind;
    ++yyk_queue.yyk_count;
    yyk_is_reading = 0;
    return yyk_place;
  }

  // Returns the place that the first token had.
  int yyk_dequeue ()
  {
    const int yyk_place = yyk_queue.yyk_first;
    yyk_queue.yyk_first = YYK_PLACE (&yyk_queue, 1);
    --yyk_queue.yyk_count;
    return yyk_place;
  }
};

}
