// What translated C calls. A port gets the sections that it uses, each from its marked line on.

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

//- fail
// Stands for an exception that nothing catches.
static inline _Noreturn void fail(const char *message)
{
    fprintf(stderr, "%s\n", message);
    exit(2);
}

//- todo
// With `false`, code that is left to write gives a default and is reported once.
#define STOPS_AT_HOLES true

#define todo(name) \
    do { \
        static bool is_reported; \
        if (!is_reported) fprintf(stderr, "TODO(port): %s is not written\n", name); \
        is_reported = true; \
        if (STOPS_AT_HOLES) abort(); \
    } while (0)

//- int_of_string
// OCaml's: a decimal number fits in 63 bits with its sign, and another without.
static inline int64_t int_of_string(const char *text)
{
    static const char digits[] = "0123456789abcdef";
    bool is_negative = *text == '-';
    uint64_t radix = 10, largest = INT64_MAX / 2 + is_negative, size = 0;
    text += *text == '-' || *text == '+';
    if (text[0] == '0' && text[1] && strchr("xobuXOBU", text[1])) {
        int letter = text[1] | 32;
        radix = letter == 'x' ? 16 : letter == 'o' ? 8 : letter == 'b' ? 2 : 10;
        largest = INT64_MAX;
        text += 2;
    }
    if (!*text || *text == '_') fail("int_of_string");
    for (; *text; text++) {
        const char *found = strchr(digits, *text >= 'A' ? *text | 32 : *text);
        uint64_t digit = found ? (uint64_t) (found - digits) : radix;
        if (*text == '_') continue;
        if (digit >= radix || size > (largest - digit) / radix) fail("int_of_string");
        size = size * radix + digit;
    }
    return (int64_t) ((is_negative ? -size : size) * 2) / 2;
}

//- float_of_string
// OCaml's, less the `_` between digits.
static inline double float_of_string(const char *text)
{
    char *end;
    double value = strtod(text, &end);
    if (end == text || *end) fail("float_of_string");
    return value;
}
