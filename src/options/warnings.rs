//! Which warnings are shown, and which are errors.

use crate::base::diagnostic::{Diagnostics, Severity};

/// Bison's categories, each with whether it is on by default and whether `all` includes it.
/// A warning in any other category is ours alone, so only `-Werror=CATEGORY` makes it fatal.
const BISON_CATEGORIES: [(&str, bool, bool); 11] = [
    // Bison has errors in place of these.
    (BISON, true, true),
    ("conflicts-sr", true, true),
    ("conflicts-rr", true, true),
    ("counterexamples", false, false),
    (DANGLING_ALIAS, false, false),
    ("deprecated", true, true),
    // On once the grammar has an `%empty`; nothing looks for it otherwise.
    ("empty-rule", true, true),
    ("midrule-values", false, true),
    ("other", true, true),
    ("precedence", false, true),
    ("yacc", false, false),
];

pub const BISON: &str = "bison";
pub const CHANGED_LANGUAGE: &str = "changed-language";
pub const CYCLIC: &str = "cyclic";
pub const DANGLING_ALIAS: &str = "dangling-alias";
pub const ENDLESS_RECOVERY: &str = "endless-recovery";
pub const END_OF_STREAM: &str = "end-of-stream";
pub const IGNORED_RULE: &str = "ignored-rule";
pub const LALR_PRECEDENCE: &str = "lalr-precedence";
pub const LOST_NONASSOC: &str = "lost-nonassoc";
pub const LOST_VALUE: &str = "lost-value";
pub const NEVER_REDUCED: &str = "never-reduced";
pub const STANDARD_ENGINE: &str = "standard-engine";
pub const UNTYPED_VALUE: &str = "untyped-value";
pub const UNUSED_TOKEN: &str = "unused-token";

/// The categories that bison lacks.
const OWN_CATEGORIES: &[&str] = &[
    CHANGED_LANGUAGE,
    CYCLIC,
    END_OF_STREAM,
    ENDLESS_RECOVERY,
    IGNORED_RULE,
    LALR_PRECEDENCE,
    LOST_NONASSOC,
    LOST_VALUE,
    NEVER_REDUCED,
    STANDARD_ENGINE,
    UNTYPED_VALUE,
    UNUSED_TOKEN,
];

/// Stands for every category, ours included.
const EVERYTHING: &str = "everything";

#[derive(Clone, Debug, Default)]
pub struct Warnings {
    /// Whether to give the warnings that the replaced tool lacks.
    pub extra: bool,
    /// Categories switched on or off by name. The last mention wins.
    by_name: Vec<(String, bool)>,
    /// Categories made errors, or exempted, by name.
    fatal_by_name: Vec<(String, bool)>,
    /// Plain `-Werror`.
    fatal: Option<bool>,
}

/// Keeps one entry for each category, however many words a grammar's comments have.
fn mention(settings: &mut Vec<(String, bool)>, category: &str, value: bool) {
    settings.retain(|(name, _)| name != category);
    settings.push((category.to_owned(), value));
}

fn last_mention(settings: &[(String, bool)], category: &str) -> Option<bool> {
    let mention = settings.iter().rfind(|(name, _)| name == category || name == EVERYTHING);
    mention.map(|&(_, value)| value)
}

/// The word that `start` is, or that it alone begins. Bison's words come first, so that a category
/// of ours takes no abbreviation away.
fn unabbreviated(start: &str) -> Result<&'static str, String> {
    let categories = BISON_CATEGORIES.map(|(name, ..)| name);
    let of_bison = [&categories[..], &["all", "cex", "none", EVERYTHING]].concat();
    let is_begun = |word: &&&str| word.starts_with(start);
    let words =
        if of_bison.iter().any(|word| is_begun(&word)) { &of_bison } else { OWN_CATEGORIES };
    let mut begun = words.iter().filter(is_begun);
    let chosen = begun.next().filter(|_| begun.next().is_none());
    chosen.copied().ok_or_else(|| {
        let known = [&categories[..], OWN_CATEGORIES].concat().join(", ");
        format!("`{start}` is not one of the warnings: {known}, all, none")
    })
}

impl Warnings {
    /// Takes one word of a `-W` flag.
    pub fn set(&mut self, word: &str) -> Result<(), String> {
        let (mut on, word) = word.strip_prefix("no-").map_or((true, word), |rest| (false, rest));
        if word == "error" {
            self.fatal = Some(on);
            return Ok(());
        }
        let (fatal, word) = word.strip_prefix("error=").map_or((false, word), |rest| (true, rest));
        let names: Vec<&str> = match unabbreviated(word)? {
            "all" => BISON_CATEGORIES.iter().filter(|entry| entry.2).map(|entry| entry.0).collect(),
            word @ ("none" | EVERYTHING) => {
                on ^= word == "none";
                vec![EVERYTHING]
            }
            "cex" => vec!["counterexamples"],
            category => vec![category],
        };
        for name in names {
            if fatal {
                mention(&mut self.fatal_by_name, name, on);
            }
            if on || !fatal {
                mention(&mut self.by_name, name, on);
            }
        }
        Ok(())
    }

    /// These settings, as if their words had followed those of `earlier`.
    pub fn after(&self, earlier: &Self) -> Self {
        Self {
            extra: self.extra,
            by_name: [&earlier.by_name[..], &self.by_name].concat(),
            fatal_by_name: [&earlier.fatal_by_name[..], &self.fatal_by_name].concat(),
            fatal: self.fatal.or(earlier.fatal),
        }
    }

    /// Whether a flag switched the category on or off.
    pub fn requested(&self, category: &str) -> Option<bool> {
        last_mention(&self.by_name, category)
    }

    /// Whether to look for a kind of fault that the replaced tool says nothing about by default.
    pub fn wants_extra(&self, category: &str) -> bool {
        self.requested(category).unwrap_or(self.extra)
    }

    /// Only a warning that bison would give with the same flags can be fatal, unless it is named.
    fn is_fatal(&self, category: &str) -> bool {
        let given = |&(name, by_default, _): &(&str, bool, bool)| {
            name == category && self.requested(name).unwrap_or(by_default)
        };
        let is_named = self.fatal_by_name.iter().any(|(name, _)| name == category);
        (is_named || BISON_CATEGORIES.iter().any(given))
            && last_mention(&self.fatal_by_name, category).or(self.fatal) == Some(true)
    }

    /// Drops the warnings that are switched off, and makes errors of those that are fatal.
    pub fn apply(&self, out: &mut Diagnostics) {
        out.retain(|diagnostic| {
            let (Severity::Warning, Some(category)) = (diagnostic.severity, diagnostic.category)
            else {
                return true;
            };
            if self.is_fatal(category) {
                diagnostic.severity = Severity::Error;
            }
            self.requested(category) != Some(false)
        });
    }

    /// Ends each warning with the flag that controls it.
    pub fn name_categories(&self, out: &mut Diagnostics) {
        out.retain(|diagnostic| {
            match (diagnostic.severity, diagnostic.category) {
                (Severity::Warning, Some(name)) => diagnostic.message += &format!(" [-W{name}]"),
                (Severity::Error, Some(name)) if self.is_fatal(name) => {
                    diagnostic.message += &format!(" [-Werror={name}]");
                }
                _ => {}
            }
            true
        });
    }
}
