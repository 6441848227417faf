//! Tells the actions that only build a value from those that may run other code. In doubt, they may.

use super::names::is_keyword;
use crate::syntax::code::{Word, WordKind};

/// Operators that run no code of the user's, as the standard library defines them.
const OPERATORS: &str =
    "+ - * / +. -. *. /. ^ @ = <> < > <= >= == != && || mod land lor lxor lsl lsr asr";

pub fn is_operator(word: &Word<'_>) -> bool {
    OPERATORS.split(' ').any(|operator| operator.as_bytes() == word.text)
}

/// `words` has no comments. Two operands in a row are a call, unless the first is a constructor.
pub fn can_call(words: &[Word<'_>], operators_are_standard: bool) -> bool {
    let mut brackets = Vec::new();
    let (mut after_operand, mut in_label) = (false, false);
    for (index, word) in words.iter().enumerate() {
        let in_record = brackets.last() == Some(&b'{');
        let starts_operand = match word.text {
            b"(" | b"[" | b"{" if index > 0 && words[index - 1].text == b"." => return true,
            &[bracket @ (b'(' | b'[' | b'{')] => {
                brackets.push(bracket);
                in_label = bracket == b'{';
                true
            }
            b")" | b"]" | b"}" => {
                brackets.pop();
                (after_operand, in_label) = (true, false);
                continue;
            }
            b";" | b"with" if in_record => {
                in_label = true;
                false
            }
            b"=" if in_label => {
                in_label = false;
                false
            }
            b"." | b"," | b";" | b":" | b"::" | b"|" | b"if" | b"then" | b"else" => false,
            b"$" if words.get(index + 1).is_some_and(|next| is_index(word, next)) => true,
            b"`" | b"true" | b"false" => true,
            _ if operators_are_standard && is_operator(word) => false,
            text => match word.kind {
                WordKind::Sign => return true,
                WordKind::Name if is_keyword(text) || text.contains(&b'$') => return true,
                WordKind::Quoted if text.starts_with(b"{%") => return true,
                _ => true,
            },
        };
        if starts_operand && after_operand {
            return true;
        }
        after_operand =
            starts_operand && word.kind != WordKind::Sign && !word.text[0].is_ascii_uppercase();
    }
    false
}

/// Any other `$` is an operator.
fn is_index(dollar: &Word<'_>, next: &Word<'_>) -> bool {
    next.kind == WordKind::Number && next.span.start == dollar.span.end
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::source::Span;
    use crate::profile::Language;
    use crate::syntax::code::words;

    fn calls(code: &str, operators_are_standard: bool) -> bool {
        let words = words(Language::Ocaml, code.as_bytes(), Span::new(0, code.len()));
        can_call(&words, operators_are_standard)
    }

    #[test]
    fn data_calls_nothing() {
        for code in [
            "",
            "$1 :: $3",
            "Ast.Pair ($1, [| `Tag \"s\"; Some 'c' |], true)",
            "{ $1 with Ast.left = $2.right; rest = { count = 1 }; name }",
            "if flag then (nothing : t) else []",
        ] {
            assert!(!calls(code, false), "{code}");
        }
    }

    #[test]
    fn operators_call_unless_they_are_the_standard_ones() {
        for code in ["$1 + $3", "- $2", "$1 @ [$2]", "$1 mod 2", "{ same = $1 = $2 }", "a; b = c"] {
            assert!(calls(code, false) && !calls(code, true), "{code}");
        }
    }

    #[test]
    fn every_kind_of_call_is_seen() {
        let calls_by_kind = "f x, f $1, $1 $2, f(), M.f \"s\", f A, f `A, f true, f [], f { x }, \
            f ~x, f !x, (f) 1, r.f 1, Some (f 1), x |> f, f @@ x, A $ 1, A$1, o#m, a.(0), M.(a + b), \
            [%here], {%sql|x|}, let* a = b in a, match $1 with lazy x -> x, new c, { a = f b }";
        for code in calls_by_kind.split(", ") {
            assert!(calls(code, true), "{code}");
        }
    }
}
