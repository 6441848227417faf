//! The small functions that translated code calls. A port gets those that it uses.

use rustc_hash::FxHashSet;

use crate::profile::Language;

/// In each file a comment such as `//- name` starts the section that defines `name`.
const SUPPORT: [&str; 3] = [
    include_str!("../../../targets/port/support.h"),
    include_str!("../../../targets/port/support.ml"),
    include_str!("../../../targets/port/support.rs"),
];
const LEXER: [&str; 3] = [
    include_str!("../../../targets/port/lexer.h"),
    include_str!("../../../targets/port/lexer.ml"),
    include_str!("../../../targets/port/lexer.rs"),
];

#[derive(Clone, Copy)]
pub struct Helpers(&'static str, Language);

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
}

impl Helpers {
    pub fn of_support(language: Language) -> Self {
        Self(SUPPORT[language as usize], language)
    }

    pub fn of_lexer(language: Language) -> Self {
        Self(LEXER[language as usize], language)
    }

    /// Each name with its definition. A definition uses only earlier ones.
    fn sections(self) -> impl DoubleEndedIterator<Item = (&'static str, &'static str)> {
        let sections =
            self.0.split(if self.1 == Language::Ocaml { "(*- " } else { "//- " }).skip(1);
        let named = sections.filter_map(|section| section.split_once('\n'));
        named
            .map(|(head, text)| (head.trim_end_matches([' ', '*', ')']), text.trim()))
            .collect::<Vec<_>>()
            .into_iter()
    }

    pub fn names(self) -> String {
        self.sections().map(|(name, _)| name).collect::<Vec<_>>().join(" ")
    }

    /// The definitions that `code` needs.
    pub fn needed_by(self, code: &str) -> Vec<String> {
        let (mut used, mut needed): (FxHashSet<&str>, Vec<String>) =
            (words(code).collect(), Vec::new());
        for (name, text) in self.sections().rev() {
            if used.contains(name) {
                used.extend(words(text));
                needed.insert(0, text.to_owned());
            }
        }
        needed
    }
}
