// What the C++ parsers of a batch share: values that count themselves, and a way to cut a parse
// that unwinds the stack. The rest is driver.c's.

#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <set>
#include <string>

extern "C" {
#include "driver.h"
}

// Every value that has been constructed and not destroyed.
static std::set<const void *> live;

static void insist(bool holds, const char *fault) {
  if (!holds) {
    std::printf("\n%s\n", fault);
    std::exit(4);
  }
}

// A move leaves -1 behind, so a trace shows a value that is read after it has gone.
template <int Size> class Counted {
public:
  Counted(int number = 0) : numbers{number} { insist(live.insert(this).second, "constructed twice"); }
  Counted(const Counted &that) : Counted(int(that)) {}
  Counted(Counted &&that) : Counted(int(that)) { that.numbers[0] = -1; }
  ~Counted() { insist(live.erase(this), "destroyed twice"); }

  Counted &operator=(Counted that) {
    insist(live.count(this), "assigned to a dead value");
    numbers[0] = that;
    return *this;
  }

  operator int() const {
    insist(live.count(this), "read a dead value");
    return numbers[0];
  }

private:
  int numbers[Size];
};

using Small = Counted<1>;
using Large = Counted<9>;

struct Cut {};
static int steps_left;

// Constructions less destructions, which is the same under every generator.
static void log_live() {
  std::printf(" live %d", int(live.size()));
  if (--steps_left < 0)
    throw Cut();
}

// Keeps ahead of driver.c's budget, whose longjmp would run no destructor.
static int read_token(input *token) {
  int code = next_token(token);
  steps_left += code ? 20 : 0;
  log_live();
  return code;
}

// Passes a parser's trace on, less bison's lines about lookahead correction.
class Trace : public std::streambuf {
  int overflow(int character) override {
    if (character != '\n' && line.size() < 1000)
      line += char(character);
    if (character == '\n') {
      if (line.compare(0, 4, "LAC:") != 0)
        std::printf("\n| %s", line.c_str());
      line.clear();
    }
    return character;
  }

  std::string line;
};

template <typename Parser> static auto trace(Parser &parser, std::ostream &out, int) -> decltype(parser.debug_level(), void()) {
  parser.set_debug_stream(out);
  parser.set_debug_level(1);
}

template <typename Parser> static void trace(Parser &, std::ostream &, long) {}

template <typename Parser> static int run() {
  static int parses;
  Trace buffer;
  std::ostream out(&buffer);
  int result = 2;
  live.clear();
  // Some parses are cut early, to throw from all kinds of places.
  steps_left = ++parses % 7 == 0 ? parses % 5 - 18 : 80;
  {
    Parser parser;
    trace(parser, out, 0);
    try {
      result = parser.parse();
    } catch (Cut) {
      std::printf("\ncut");
    }
    std::printf("\nleft %d", int(live.size()));
  }
  insist(live.empty(), "a value was never destroyed");
  return result;
}
