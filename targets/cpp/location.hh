#if YYK_WITH_LOCATION_COMPARISON
// The comparisons are templates, so that a program's own take precedence.
template <typename Wanted, typename Given> struct yyk_comparison {};
template <typename Wanted> struct yyk_comparison<Wanted, Wanted> { typedef bool result; };

#endif
/// One point in a text. Lines and columns count from 1.
class position {
public:
  typedef YYK_SLOT_FILENAME_TYPE filename_type;
  typedef int counter_type;

  explicit position (filename_type *yyk_file = YY_NULLPTR, counter_type yyk_line = 1, counter_type yyk_column = 1)
    : filename (yyk_file), line (yyk_line), column (yyk_column) {}

  void initialize (filename_type *yyk_file = YY_NULLPTR, counter_type yyk_line = 1, counter_type yyk_column = 1)
  {
    *this = position (yyk_file, yyk_line, yyk_column);
  }

  /// Goes to the first column of another line, unless the count is 0.
  void lines (counter_type yyk_count = 1)
  {
    if (yyk_count != 0)
      initialize (filename, yyk_at_least_one (line + yyk_count));
  }

  void columns (counter_type yyk_count = 1) { column = yyk_at_least_one (column + yyk_count); }
#if YYK_WITH_LOCATION_COMPARISON

  template <typename T>
  typename yyk_comparison<position, T>::result operator== (const T &yyk_that) const
  {
    return line == yyk_that.line && column == yyk_that.column
           && (filename == yyk_that.filename || (filename && yyk_that.filename && *filename == *yyk_that.filename));
  }

  template <typename T>
  typename yyk_comparison<position, T>::result operator!= (const T &yyk_that) const { return !(*this == yyk_that); }
#endif

  /// The position does not own the name, which may be null.
  filename_type *filename;
  counter_type line;
  counter_type column;

private:
  static counter_type yyk_at_least_one (counter_type yyk_count) { return yyk_count > 1 ? yyk_count : 1; }
};

inline position &operator+= (position &yyk_at, position::counter_type yyk_width)
{
  yyk_at.columns (yyk_width);
  return yyk_at;
}

inline position &operator-= (position &yyk_at, position::counter_type yyk_width) { return yyk_at += -yyk_width; }
inline position operator+ (position yyk_at, position::counter_type yyk_width) { return yyk_at += yyk_width; }
inline position operator- (position yyk_at, position::counter_type yyk_width) { return yyk_at -= yyk_width; }

/// Prints `file:1.5`, or `1.5`.
template <typename Character>
std::basic_ostream<Character> &operator<< (std::basic_ostream<Character> &yyk_out, const position &yyk_at)
{
  if (yyk_at.filename)
    yyk_out << *yyk_at.filename << ':';
  return yyk_out << yyk_at.line << '.' << yyk_at.column;
}

/// The text from `begin` up to `end`, which is the first point after it.
class location {
public:
  typedef position::filename_type filename_type;
  typedef position::counter_type counter_type;

  location (const position &yyk_begin, const position &yyk_end) : begin (yyk_begin), end (yyk_end) {}
  explicit location (const position &yyk_at = position ()) : begin (yyk_at), end (yyk_at) {}
  explicit location (filename_type *yyk_file, counter_type yyk_line = 1, counter_type yyk_column = 1)
    : begin (yyk_file, yyk_line, yyk_column), end (begin) {}

  void initialize (filename_type *yyk_file = YY_NULLPTR, counter_type yyk_line = 1, counter_type yyk_column = 1)
  {
    *this = location (yyk_file, yyk_line, yyk_column);
  }

  /// Becomes empty, at its end.
  void step () { begin = end; }

  // These move the end.
  void columns (counter_type yyk_count = 1) { end.columns (yyk_count); }
  void lines (counter_type yyk_count = 1) { end.lines (yyk_count); }
#if YYK_WITH_LOCATION_COMPARISON

  template <typename T>
  typename yyk_comparison<location, T>::result operator== (const T &yyk_that) const
  {
    return begin == yyk_that.begin && end == yyk_that.end;
  }

  template <typename T>
  typename yyk_comparison<location, T>::result operator!= (const T &yyk_that) const { return !(*this == yyk_that); }
#endif

  position begin;
  position end;
};

/// Extends the first location to the end of the second.
inline location &operator+= (location &yyk_at, const location &yyk_last)
{
  yyk_at.end = yyk_last.end;
  return yyk_at;
}

inline location &operator+= (location &yyk_at, location::counter_type yyk_width)
{
  yyk_at.columns (yyk_width);
  return yyk_at;
}

inline location &operator-= (location &yyk_at, location::counter_type yyk_width) { return yyk_at += -yyk_width; }
inline location operator+ (location yyk_at, const location &yyk_last) { return yyk_at += yyk_last; }
inline location operator+ (location yyk_at, location::counter_type yyk_width) { return yyk_at += yyk_width; }
inline location operator- (location yyk_at, location::counter_type yyk_width) { return yyk_at -= yyk_width; }

/// Prints `1.5`, `1.5-9`, `1.5-2.3` or `a:1.5-b:2.3`, with the last column that is inside.
template <typename Character>
std::basic_ostream<Character> &operator<< (std::basic_ostream<Character> &yyk_out, const location &yyk_at)
{
  position yyk_last (yyk_at.end.filename, yyk_at.end.line, yyk_at.end.column > 0 ? yyk_at.end.column - 1 : 0);
  if (yyk_last.filename && yyk_at.begin.filename && !(*yyk_last.filename != *yyk_at.begin.filename))
    yyk_last.filename = YY_NULLPTR;
  yyk_out << yyk_at.begin;
  if (yyk_last.filename || yyk_last.line > yyk_at.begin.line)
    yyk_out << '-' << yyk_last;
  else if (yyk_last.column > yyk_at.begin.column)
    yyk_out << '-' << yyk_last.column;
  return yyk_out;
}
