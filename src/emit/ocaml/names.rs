//! Which of a grammar's names OCaml can use as they are.

use std::borrow::Cow;

use crate::base::ids::{NontermId, Symbol};
use crate::emit::Input;

const KEYWORDS: &str = "and as assert asr begin class constraint do done downto effect else end exception \
    external false for fun function functor if in include inherit initializer land lazy let lor lsl lsr lxor \
    match method mod module mutable new nonrec object of open or private rec sig struct then to true try type \
    val virtual when while with";

pub fn is_keyword(name: &[u8]) -> bool {
    KEYWORDS.split(' ').any(|keyword| keyword.as_bytes() == name)
}

fn is_identifier(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && !is_keyword(name.as_bytes())
}

pub fn is_constructor(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_uppercase()) && is_identifier(name)
}

pub fn is_value(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_lowercase() || c == '_')
        && name != "_"
        && is_identifier(name)
}

/// The declared type of a symbol. A nonterminal without one has a type variable, which all the
/// actions share, and which bears its name where OCaml allows that.
pub fn type_of<'a>(input: &Input<'a>, symbol: Symbol) -> Option<Cow<'a, [u8]>> {
    match (input.grammar.type_of(symbol), symbol) {
        (Some(declared), _) => Some(declared.into()),
        (None, Symbol::Nonterm(nonterminal)) => {
            Some(type_variable(input, nonterminal).into_bytes().into())
        }
        (None, Symbol::Term(_)) => None,
    }
}

fn type_variable(input: &Input<'_>, nonterminal: NontermId) -> String {
    let name = &input.grammar.nonterminals[nonterminal].name;
    if name.starts_with(|c: char| c.is_ascii_alphabetic()) && is_identifier(name) {
        return format!("'{name}");
    }
    // No name in a grammar has a prime, so this is no other symbol's variable.
    let readable: String = name.chars().filter(char::is_ascii_alphanumeric).collect();
    format!("'yy_{readable}'{nonterminal}")
}
