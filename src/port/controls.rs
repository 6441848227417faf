//! Finds where an action steers the parser, as `YYERROR` and `yyerrok` do, and whether it always does.

use rustc_hash::FxHashSet;

use super::code::Word;
use crate::base::source::Span;
use crate::profile::Language;

/// What steers a C parser and has no form in the other languages.
const ONLY_IN_C: [&str; 7] =
    ["YYBACKUP", "YYFAIL", "YYNOMEM", "return", "yyerrlab", "yyerrorlab", "yyerrstatus"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Control {
    Errok,
    Clearin,
    Error,
    Abort,
    Accept,
}

impl Control {
    /// In C and in Rust.
    pub const NAMES: [(Self, &str, &str); 5] = [
        (Self::Errok, "yyerrok", "errok"),
        (Self::Clearin, "yyclearin", "clearin"),
        (Self::Error, "YYERROR", "error"),
        (Self::Abort, "YYABORT", "abort"),
        (Self::Accept, "YYACCEPT", "accept"),
    ];

    /// In C and in Rust.
    pub fn names(self) -> (&'static str, &'static str) {
        let (_, c, rust) = Self::NAMES[self as usize];
        (c, rust)
    }

    pub fn leaves_the_action(self) -> bool {
        !matches!(self, Self::Errok | Self::Clearin)
    }
}

pub struct Use {
    pub span: Span,
    /// `None` if it cannot be ported, like a macro of the grammar's own.
    pub control: Option<Control>,
    /// It is a statement that every run of the action reaches.
    pub is_certain: bool,
}

/// The uses in an action or a definition. `indirect` names the definitions that have one.
pub fn uses(words: &[Word<'_>], language: Language, indirect: &FxHashSet<&str>) -> Vec<Use> {
    let texts: Vec<&str> = words.iter().map(|word| word.text).collect();
    let (mut uses, mut flow) = (Vec::new(), Flow::default());
    for (at, &text) in texts.iter().enumerate() {
        let is_other = indirect.contains(text)
            || language == Language::C && ONLY_IN_C.contains(&text)
            || language == Language::Rust && text == "?";
        let found =
            spelt_at(&texts[at..], language).map(|(control, length)| (Some(control), length));
        if let Some((control, length)) = found.or(is_other.then_some((None, 1))) {
            let starts = at == 0 || matches!(texts[at - 1], ";" | "}" | "in");
            let ends = texts.get(at + length).is_none_or(|&next| next == ";");
            let is_certain = starts && ends && flow.depth == 0 && !flow.may_skip;
            uses.push(Use {
                span: words[at].span.to(words[at + length - 1].span),
                control,
                is_certain,
            });
            flow.may_skip |= control.is_none_or(Control::leaves_the_action);
        }
        flow.pass(text, language);
    }
    uses
}

/// The control that `texts` start with, and its length in words.
fn spelt_at(texts: &[&str], language: Language) -> Option<(Control, usize)> {
    let mut rows = Control::NAMES.iter();
    match (language, texts) {
        (Language::C, [name, ..]) => Some((rows.find(|row| row.1 == *name)?.0, 1)),
        (Language::Rust, ["yy", ".", name, "(", ")", ..]) => {
            Some((rows.find(|row| row.2 == *name)?.0, 5))
        }
        (Language::Ocaml, ["raise" | "raise_notrace", rest @ ..]) => {
            let is_path = |text: &&&str| matches!(**text, "(" | "@@" | "Stdlib" | "Parsing" | ".");
            let path = rest.iter().take_while(is_path).count();
            let closers = rest[..path].iter().filter(|&&text| text == "(").count();
            let length = (path + closers + 2).min(texts.len());
            (rest.get(path) == Some(&"Parse_error")).then_some((Control::Error, length))
        }
        _ => None,
    }
}

/// What the words so far say about whether the next one is reached.
#[derive(Default)]
struct Flow {
    /// The brackets that are open.
    depth: usize,
    /// All the rest may be skipped.
    may_skip: bool,
    /// OCaml has had an `if`, whose branch a `let` extends to the end.
    follows_if: bool,
}

impl Flow {
    fn pass(&mut self, text: &str, language: Language) {
        let is_ocaml = language == Language::Ocaml;
        let is_outermost = self.depth == 0;
        match text {
            "(" | "[" | "{" => self.depth += 1,
            ")" | "]" | "}" => self.depth = self.depth.saturating_sub(1),
            "begin" | "do" | "let" if is_ocaml => {
                self.may_skip |= text == "let" && is_outermost && self.follows_if;
                self.depth += 1;
            }
            "end" | "done" | "in" if is_ocaml => self.depth = self.depth.saturating_sub(1),
            "if" if is_ocaml => self.follows_if |= is_outermost,
            "->" | "try" if is_ocaml => self.may_skip |= is_outermost,
            "break" | "goto" | "return" if !is_ocaml => self.may_skip = true,
            _ => self.may_skip |= language == Language::C && text.starts_with('#'),
        }
    }
}
