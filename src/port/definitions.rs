//! The names that the code around the rules defines.

use rustc_hash::FxHashSet;

use super::Subject;
use super::words::{self, Kind, Word};
use crate::base::source::Span;
use crate::profile::Target;

#[derive(Default)]
pub struct Definitions<'a> {
    /// Global variables.
    pub variables: FxHashSet<&'a str>,
    /// Macros, functions, operators and exceptions.
    pub others: FxHashSet<&'a str>,
    /// The names in `%parse-param` and `%param`.
    pub parameters: FxHashSet<&'a str>,
    /// Every name in a `yylex` that the file defines.
    pub used_by_lexer: FxHashSet<&'a str>,
}

pub fn of<'a>(old: &Subject<'a>) -> Definitions<'a> {
    let blocks =
        old.grammar.directives.iter().filter(|block| matches!(block.name, "prologue" | "code"));
    let blocks = blocks.flat_map(|block| block.codes()).map(|code| code.body);
    let language = old.options.target;
    // OCaml's actions cannot see the trailer.
    let trailer = old.grammar.trailer.filter(|_| language != Target::Ocaml);
    let mut found = Definitions::default();
    let parameters =
        old.grammar.directives.iter().filter(|each| matches!(each.name, "parse-param" | "param"));
    for code in parameters.flat_map(|directive| directive.codes()) {
        found
            .parameters
            .extend(words::code(old.source, code.body, language, &[]).iter().map(|word| word.text));
    }
    for span in blocks.chain(trailer) {
        let words = words::code(old.source, span, language, &[]);
        match language {
            Target::C => found.read_c(old, &words),
            Target::Ocaml => found.read_ocaml(&words),
            Target::Rust => {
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
    fn read_c(&mut self, old: &Subject<'a>, words: &[Word<'a>]) {
        for line in words.iter().filter(|word| matches!(word.kind, Kind::Directive)) {
            self.others.extend(macro_definition(old, line).first().map(|name| name.text));
        }
        let mut nesting = 0usize;
        let outer = words::outermost(words);
        for statement in outer.split_inclusive(|word| matches!(word.text, ";" | "}")) {
            let mut is_value = statement.iter().any(|word| word.text == "typedef");
            for (at, three) in statement.windows(3).enumerate() {
                let [before, name, after] = [0, 1, 2].map(|index| three[index].text);
                nesting =
                    (nesting + usize::from(name == "(")).saturating_sub(usize::from(name == ")"));
                is_value |= name == "=";
                if !three[1].is_name() || nesting > 0 || is_value {
                    continue;
                }
                // Old code declares the functions of <math.h> itself.
                if after == "("
                    && !(matches!(before, "double" | ",") && is_prototype(&statement[at..]))
                {
                    self.others.insert(name);
                } else if matches!(after, "=" | ";" | "," | "[")
                    && !matches!(before, "struct" | "union")
                {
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

    fn read_ocaml(&mut self, words: &[Word<'a>]) {
        for start in (0..words.len()).filter(|&at| {
            matches!(words[at].text, "let" | "rec" | "and" | "external" | "exception")
        }) {
            let texts: Vec<&str> =
                words[start + 1..].iter().take(5).map(|word| word.text).collect();
            match texts[..] {
                [name, "=", "ref", ..] | [name, "=", _, ".", "create"] => {
                    self.variables.insert(name)
                }
                ["(", name, ")", ..] if name != ")" => self.others.insert(name),
                [name, ..] if name != "(" => self.others.insert(name),
                _ => false,
            };
        }
    }
}

/// Whether the first list of parameters is followed by no body, and by no old-style declaration.
fn is_prototype(words: &[Word<'_>]) -> bool {
    let after = words.iter().skip_while(|word| word.text != ")").nth(1);
    after.is_some_and(|word| matches!(word.text, ";" | ","))
}

/// The words after `#define`, if that is what the line starts with.
pub fn macro_definition<'a>(old: &Subject<'a>, line: &Word<'_>) -> Vec<Word<'a>> {
    let after_hash = Span { start: line.span.start + 1, ..line.span };
    match &words::code(old.source, after_hash, Target::C, &[])[..] {
        [first, rest @ ..] if first.text == "define" => rest.to_vec(),
        _ => Vec::new(),
    }
}
