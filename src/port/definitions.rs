//! The names that the code around the rules defines.

use rustc_hash::FxHashSet;

use super::code::{self, Kind, Word};
use super::controls;
use crate::analysis::Built;
use crate::base::source::{Source, Span};
use crate::profile::Language;

#[derive(Default)]
pub struct Definitions<'a> {
    /// Global variables.
    pub variables: FxHashSet<&'a str>,
    /// The macros of C and the functions of OCaml that steer the parser.
    pub steering: FxHashSet<&'a str>,
    /// The names in `%parse-param` and `%param`.
    pub parameters: FxHashSet<&'a str>,
    /// Every name in a `yylex` that the file defines.
    pub used_by_lexer: FxHashSet<&'a str>,
}

pub fn of<'a>(old: &Built<'a>) -> Definitions<'a> {
    let declarations = &old.grammar.declarations;
    let blocks = declarations.blocks.iter().map(|block| block.body);
    let language = old.options.language;
    // OCaml's actions cannot see the trailer.
    let trailer = declarations.trailer.filter(|_| language != Language::Ocaml);
    let mut found = Definitions::default();
    for parameter in declarations.parameters.iter().filter(|parameter| parameter.for_parser) {
        let words = code::words(old.source, parameter.body, language, &[]);
        found.parameters.extend(words.iter().map(|word| word.text));
    }
    for span in blocks.chain(trailer) {
        let words = code::words(old.source, span, language, &[]);
        match language {
            Language::C => found.read_c(old, &words),
            Language::Ocaml => found.read_ocaml(old, &words),
            Language::Rust => {
                let statics = words.windows(3).filter(|three| three[0].text == "static");
                let names =
                    statics.map(|three| three[1 + usize::from(three[1].text == "mut")].text);
                found.variables.extend(names.filter(|name| name.starts_with(char::is_uppercase)));
            }
        }
    }
    found
}

impl<'a> Definitions<'a> {
    fn read_c(&mut self, old: &Built<'a>, words: &[Word<'a>]) {
        for line in words.iter().filter(|word| matches!(word.kind, Kind::Directive)) {
            let definition = macro_definition(old.source, line);
            self.note_steering(&definition, Language::C);
        }
        let mut nesting = 0usize;
        let outer = code::outermost(words);
        for statement in outer.split_inclusive(|word| matches!(word.text, ";" | "}")) {
            let mut is_value = statement.iter().any(|word| word.text == "typedef");
            for three in statement.windows(3) {
                let [before, name, after] = [0, 1, 2].map(|index| three[index].text);
                nesting =
                    (nesting + usize::from(name == "(")).saturating_sub(usize::from(name == ")"));
                is_value |= name == "=";
                if !three[1].is_name() || nesting > 0 || is_value {
                    continue;
                }
                if matches!(after, "=" | ";" | "," | "[") && !matches!(before, "struct" | "union") {
                    self.variables.insert(name);
                }
            }
            nesting = 0;
        }
        let (mut depth, mut in_lexer) = (0usize, false);
        for word in words {
            match word.text {
                "yylex" | "YYLEX_DECL" if depth == 0 => in_lexer = true,
                ";" if depth == 0 => in_lexer = false,
                "{" => depth += 1,
                "}" => {
                    depth = depth.saturating_sub(1);
                    in_lexer &= depth > 0;
                }
                name if in_lexer && depth > 0 => drop(self.used_by_lexer.insert(name)),
                _ => {}
            }
        }
    }

    /// `definition` starts with the name that it defines.
    fn note_steering(&mut self, definition: &[Word<'a>], language: Language) {
        if let [name, body @ ..] = definition
            && name.is_name()
            && !controls::uses(body, language, &self.steering).is_empty()
        {
            self.steering.insert(name.text);
        }
    }

    fn read_ocaml(&mut self, old: &Built<'a>, words: &[Word<'a>]) {
        // Only indentation tells a definition from a local `let`, short of parsing.
        let indent =
            |word: &Word<'_>| word.span.start - old.source.line_span(word.span.start).start;
        let is_let = |word: &&Word<'_>| matches!(word.text, "let" | "and");
        let least = words.iter().filter(is_let).map(indent).min();
        for definition in words.split(|word| is_let(&word) && Some(indent(word)) == least).skip(1) {
            let is_rec = definition.first().is_some_and(|word| word.text == "rec");
            self.note_steering(&definition[usize::from(is_rec)..], Language::Ocaml);
        }
        for start in (0..words.len()).filter(|&at| matches!(words[at].text, "let" | "and")) {
            let texts: Vec<&str> =
                words[start + 1..].iter().take(5).map(|word| word.text).collect();
            if let [name, "=", "ref", ..] | [name, "=", _, ".", "create"] = texts[..] {
                self.variables.insert(name);
            }
        }
    }
}

/// The words after `#define`, if that is what the line starts with.
pub fn macro_definition<'a>(source: &'a Source, line: &Word<'_>) -> Vec<Word<'a>> {
    let after_hash = Span { start: line.span.start + 1, ..line.span };
    match &code::words(source, after_hash, Language::C, &[])[..] {
        [first, rest @ ..] if first.text == "define" => rest.to_vec(),
        _ => Vec::new(),
    }
}
