//! The preprocessor's macros. Its conditions are not evaluated: all branches are read.

use std::collections::VecDeque;
use std::rc::Rc;

use crate::base::source::Source;
use crate::port::code::{Kind, Word};
use crate::port::definitions::macro_definition;
use crate::port::read::reader::MOST_WORDS;
use crate::port::read::scope::{Macro, Scope};

/// Headers define these for old compilers.
const STANDARD: [&str; 5] = ["NULL", "true", "false", "bool", "const"];

/// A word, with the macros that it came from and that it does not call again.
type Pending<'a> = (Word<'a>, Rc<[&'a str]>);

impl Macro<'_> {
    /// Whether it stands for one number, so that the port can keep its name.
    pub fn is_constant(&self) -> bool {
        let is_whole = match &self.body[..] {
            [_] => true,
            [sign, _] => sign.text == "-",
            [open, inside @ .., close] => {
                (open.text, close.text) == ("(", ")") && inside.iter().all(|it| it.text != ")")
            }
            [] => false,
        };
        let is_plain = |word: &Word<'_>| !word.is_name() && !word.text.starts_with(['"', '$', '@']);
        self.parameters.is_none() && is_whole && self.body.iter().all(is_plain)
    }

    fn texts(&self) -> Vec<&str> {
        self.parameters
            .iter()
            .flatten()
            .copied()
            .chain(self.body.iter().map(|it| it.text))
            .collect()
    }
}

impl<'a> Scope<'a> {
    pub(super) fn define_macros(&mut self, source: &'a Source, words: &[Word<'a>]) {
        for line in words.iter().filter(|word| matches!(word.kind, Kind::Directive)) {
            let mut words = macro_definition(source, line);
            words.retain(|word| word.text != "\\");
            let [name, rest @ ..] = &words[..] else { continue };
            let has_parameters =
                rest.first().is_some_and(|it| it.text == "(" && it.span.start == name.span.end);
            let end = rest.iter().position(|word| word.text == ")").filter(|_| has_parameters);
            let parameters = end.map(|end| {
                let names = rest[1..end].split(|word| word.text == ",").filter_map(<[_]>::first);
                names.map(|name| if name.text == "." { "__VA_ARGS__" } else { name.text }).collect()
            });
            let new = Macro { parameters, body: rest[end.map_or(0, |end| end + 1)..].to_vec() };
            let agrees = self
                .macros
                .get(name.text)
                .is_none_or(|old| old.as_ref().is_some_and(|old| old.texts() == new.texts()));
            if !STANDARD.contains(&name.text) {
                self.macros.insert(name.text, agrees.then(|| Rc::new(new)));
            }
        }
    }

    pub fn macro_named(&self, name: &str) -> Option<Rc<Macro<'a>>> {
        self.macros.get(name).cloned().flatten()
    }

    /// Expands all macros but the constants. A `#` or `##` stays, and no reader takes it.
    pub fn expand(&self, words: Vec<Word<'a>>) -> Option<Vec<Word<'a>>> {
        let mut pending: VecDeque<Pending<'a>> =
            words.into_iter().map(|word| (word, Rc::from([]))).collect();
        let (mut done, mut steps) = (Vec::new(), 0);
        while let Some((word, hidden)) = pending.pop_front() {
            steps += 1;
            (steps + pending.len() <= 4 * MOST_WORDS).then_some(())?;
            let is_call = pending.front().is_some_and(|next| next.0.text == "(");
            let Some(found) = self.macro_named(word.text).filter(|found| {
                !hidden.contains(&word.text)
                    && !found.is_constant()
                    && (is_call || found.parameters.is_none())
            }) else {
                done.push(word);
                continue;
            };
            let names = found.parameters.as_deref();
            let arguments =
                names.map_or(Some(Vec::new()), |names| arguments(&mut pending, names))?;
            let hidden: Rc<[&str]> = hidden.iter().copied().chain([word.text]).collect();
            for word in found.body.iter().rev() {
                match names.and_then(|names| names.iter().position(|&name| name == word.text)) {
                    Some(index) => {
                        arguments[index].iter().rev().for_each(|it| pending.push_front(it.clone()))
                    }
                    None => pending.push_front((*word, hidden.clone())),
                }
            }
        }
        Some(done)
    }
}

/// Takes a list in parentheses, with one argument for each of `names`.
fn arguments<'a>(
    pending: &mut VecDeque<Pending<'a>>,
    names: &[&str],
) -> Option<Vec<Vec<Pending<'a>>>> {
    let is_open_ended = names.last() == Some(&"__VA_ARGS__");
    let (mut arguments, mut depth) = (vec![Vec::new()], 0usize);
    pending.pop_front();
    loop {
        let next = pending.pop_front()?;
        match next.0.text {
            ")" if depth == 0 => break,
            "," if depth == 0 && !(is_open_ended && arguments.len() == names.len()) => {
                arguments.push(Vec::new());
                continue;
            }
            "(" => depth += 1,
            ")" => depth -= 1,
            _ => {}
        }
        arguments.last_mut()?.push(next);
    }
    if is_open_ended {
        arguments.resize(names.len(), Vec::new());
    }
    (arguments.len() == names.len().max(1)).then_some(arguments)
}
