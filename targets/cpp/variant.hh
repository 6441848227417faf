private:
  // The types of the grammar. Those of tokens come first.
#include "sample/typedefs.inc"

public:
  /// Room for a value of any of those types. The kind of its symbol says which it holds, if any.
  class value_type {
  public:
    typedef value_type self_type;

#if YYK_WITH_ASSERTIONS
    value_type () YY_NOEXCEPT : yyk_room (), yyk_type (YY_NULLPTR) {}

    template <typename T>
    value_type (YY_RVREF (T) yyk_value) : yyk_room (), yyk_type (YY_NULLPTR) { emplace<T> (YY_MOVE (yyk_value)); }

    ~value_type () { YY_ASSERT (!yyk_type); }
#else
    value_type () YY_NOEXCEPT : yyk_room () {}

    template <typename T>
    value_type (YY_RVREF (T) yyk_value) : yyk_room () { emplace<T> (YY_MOVE (yyk_value)); }
#endif

    // These make a value where there is none.
#if YY_CPLUSPLUS >= 201103L
    template <typename T, typename... Arguments>
    T &emplace (Arguments &&...yyk_arguments)
    {
      return yyk_hold (::new (yyk_vacant<T> ()) T (std::forward<Arguments> (yyk_arguments)...));
    }

    // This one deduces the type from the value.
    template <int = 0, typename T>
    typename std::decay<T>::type &emplace (T &&yyk_value)
    {
      return emplace<typename std::decay<T>::type> (std::forward<T> (yyk_value));
    }
#else
    template <typename T> T &emplace () { return yyk_hold (::new (yyk_vacant<T> ()) T ()); }
    template <typename T> T &emplace (const T &yyk_value) { return yyk_hold (::new (yyk_vacant<T> ()) T (yyk_value)); }
#endif
    template <typename T> T &build () { return emplace<T> (); }
    template <typename T> T &build (const T &yyk_value) { return emplace<T> (yyk_value); }
    template <typename T> void copy (const self_type &yyk_that) { emplace<T> (yyk_that.as<T> ()); }

    /// Takes the value of the other, which then has none. If this throws, the other keeps it.
    template <typename T>
    void move (self_type &yyk_that)
    {
#if YY_CPLUSPLUS >= 201103L
      emplace<T> (std::move (yyk_that.as<T> ()));
#else
      emplace<T> ();
      yyk_undo<T> yyk_guard = { this };
      swap<T> (yyk_that);
      yyk_guard.yyk_value = YY_NULLPTR;
#endif
      yyk_that.destroy<T> ();
    }
#if YY_CPLUSPLUS >= 201103L

    template <typename T> void move (self_type &&yyk_that) { move<T> (yyk_that); }
#endif

    template <typename T> void swap (self_type &yyk_that) { std::swap (as<T> (), yyk_that.as<T> ()); }

    template <typename T>
    T &as () YY_NOEXCEPT
    {
#if YYK_WITH_ASSERTIONS
      YY_ASSERT (yyk_type && *yyk_type == typeid (T));
#endif
      return *static_cast<T *> (static_cast<void *> (&yyk_room));
    }

    template <typename T> const T &as () const YY_NOEXCEPT { return const_cast<self_type *> (this)->as<T> (); }

    template <typename T>
    void destroy ()
    {
      as<T> ().~T ();
#if YYK_WITH_ASSERTIONS
      yyk_type = YY_NULLPTR;
#endif
    }

  private:
    value_type (const self_type &);
    self_type &operator= (const self_type &);

    template <typename T>
    void *yyk_vacant () YY_NOEXCEPT
    {
#if YYK_WITH_ASSERTIONS
      YY_ASSERT (!yyk_type && sizeof (T) <= sizeof yyk_room);
#endif
      return &yyk_room;
    }

    template <typename T>
    T &yyk_hold (T *yyk_value) YY_NOEXCEPT
    {
#if YYK_WITH_ASSERTIONS
      yyk_type = &typeid (T);
#endif
      return *yyk_value;
    }
#if YY_CPLUSPLUS >= 201103L

    template <typename T> struct yyk_room_for { alignas (T) unsigned char yyk_bytes[sizeof (T)]; };
#else

    template <typename T> union yyk_room_for { unsigned char yyk_bytes[sizeof (T)]; long double yyk_aligned; };

    template <typename T>
    struct yyk_undo {
      ~yyk_undo () { if (yyk_value) yyk_value->template destroy<T> (); }
      self_type *yyk_value;
    };
#endif

    union yyk_room_type {
#include "sample/rooms.inc"
      unsigned char yyk_least;
    } yyk_room;
#if YYK_WITH_ASSERTIONS
    const std::type_info *yyk_type;
#endif
  };
