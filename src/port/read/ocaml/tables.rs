//! Tables of keywords, which a lexer fills once and then only searches.

use super::items::Item;
use crate::base::source::{Source, Span};
use crate::port::code::{self, Word};
use crate::port::program::{Body, Expression, Form, Pattern, Shape, Type, library};
use crate::port::read::reader::Reader;
use crate::port::read::scope::{Meaning, Scope};
use crate::profile::Language;

/// Notes each list of pairs that has a name, or that `List.iter` adds to a `Hashtbl`.
pub fn find<'a>(scope: &mut Scope<'a>, source: &'a Source, items: &[Item<'a>]) {
    let all = code::words(source, Span::new(0, source.text().len()), Language::Ocaml, &[]);
    for item in items {
        let texts: Vec<&str> = item.words.iter().map(|word| word.text).collect();
        let list_at = |start: usize| {
            let length =
                texts[start..].iter().position(|&text| text == "]").map_or(0, |end| end + 1);
            item.words[start..start + length].to_vec()
        };
        if let [name, "=", "[", .., "]"] = texts[..] {
            scope.tables.insert(name, (item.words[2..].to_vec(), false));
        }
        for at in 0..texts.len() {
            if let ["List", ".", "iter", "(", "fun", "(", key, ",", value, ")", "->", rest @ ..] =
                &texts[at..]
                && let [
                    "Hashtbl",
                    ".",
                    "add" | "replace",
                    table,
                    same_key,
                    same_value,
                    ")",
                    "[",
                    ..,
                ] = rest
                && (key, value) == (same_key, same_value)
            {
                let name = if matches!(texts[0], "_" | "(") { table } else { texts[0] };
                let is_other_use = |pair: &&[Word<'_>]| {
                    pair[1].text == name && !matches!(pair[0].text, "let" | "find")
                };
                if all.windows(2).filter(is_other_use).count() <= usize::from(name == *table) {
                    scope.tables.insert(name, (list_at(at + 18), true));
                }
            }
        }
    }
}

impl Reader<'_, '_> {
    /// `try Hashtbl.find table key with Not_found -> other`, or the same with `List.assoc`.
    pub(super) fn lookup(&mut self) -> Option<Expression> {
        let (table, key) = match self.path()?.as_str() {
            "Hashtbl.find" => (self.path()?, self.atom()?),
            "List.assoc" => self.atom().and_then(|key| Some((self.path()?, key)))?,
            _ => return None,
        };
        (self.local_named(&table).is_none() && !key.has_effect())
            .then(|| self.expect("with"))??;
        self.take("|");
        let other = self
            .expect("Not_found ->")
            .and_then(|()| self.sequence())
            .filter(|_| self.peek() != "|")?;
        let Meaning::Function(index) = self.scope.infer_function(&format!("find_in_{table}"))
        else {
            return None;
        };
        let (parameters, result) =
            self.signature(self.scope.program.functions[index].signature, 1)?;
        let found = self.inside(result, Shape::Option)?;
        self.types().unify(parameters[0], key.of)?;
        self.types().unify(found, other.of)?;
        self.scope.program.functions[index].body = self.table_body(&table, key.of, result);
        let local = self.scope.program.add_local("found", found);
        let patterns =
            vec![Pattern::Option(Some(Box::new(Pattern::Bind(local)))), Pattern::Option(None)];
        let always = || Form::Bool(true).of(Type::Bool);
        let call = Form::Call(index).with([key], result);
        Some(
            Form::Match(patterns).with([call, always(), self.local(local), always(), other], found),
        )
    }

    fn table_body(&mut self, table: &str, key: Type, result: Type) -> Option<Body> {
        let (words, last_counts) = self.scope.tables.get(table)?.clone();
        let locals = std::mem::take(&mut self.locals);
        let list = self.aside(words, Self::atom);
        self.locals = locals;
        let mut pairs = list.filter(|list| list.form == Form::List && !list.has_effect())?.parts;
        if last_counts {
            pairs.reverse();
        }
        let local = self.scope.program.add_local("key", key);
        let (mut patterns, mut parts) = (Vec::new(), vec![self.local(local)]);
        for pair in pairs {
            let [written, value] =
                <[_; 2]>::try_from(pair.parts).ok().filter(|_| pair.form == Form::Tuple)?;
            let value = self.routine(library::SOME, [value])?;
            (matches!(written.form, Form::Text(_)) || written.is_literal())
                .then(|| self.types().unify(value.of, result))??;
            let pattern = Pattern::Literal(Box::new(written.form));
            if !patterns.contains(&pattern) {
                patterns.push(pattern);
                parts.extend([Form::Bool(true).of(Type::Bool), value]);
            }
        }
        patterns.push(Pattern::Any);
        parts.extend([Form::Bool(true).of(Type::Bool), Form::Zero.of(result)]);
        Some(Body {
            parameters: vec![Pattern::Bind(local)],
            value: Form::Match(patterns).with(parts, result),
        })
    }
}
