//! The words that bison's flags take as values.

use std::ffi::OsString;

use clap::ArgMatches;

use crate::options;
use crate::report::yacc::bison::Details;

/// The values of a flag that may be repeated.
pub fn values(matches: &ArgMatches, flag: &str) -> Vec<String> {
    let values = matches.get_many::<OsString>(flag).into_iter().flatten();
    values.map(|value| value.to_string_lossy().into_owned()).collect()
}

/// The words of a flag that takes lists with commas. Without a value it means `all`.
pub fn words(matches: &ArgMatches, flag: &str) -> Vec<String> {
    let lists = values(matches, flag);
    let lists = lists.iter().map(|list| if list.is_empty() { "all" } else { list });
    lists.flat_map(|list| list.split(',')).filter(|word| !word.is_empty()).map(From::from).collect()
}

/// The meaning of a word, which may be abbreviated, in the value of `flag`.
fn choose<T: Copy + PartialEq>(flag: &str, names: &[(&str, T)], word: &str) -> Result<T, String> {
    let mut begun = names.iter().filter(|(name, _)| name.starts_with(word)).map(|entry| entry.1);
    let abbreviated = begun.next().filter(|&first| begun.all(|other| other == first));
    options::named(names, word)
        .or(abbreviated)
        .ok_or_else(|| format!("{flag} takes {}, not `{word}`", options::alternatives(names)))
}

const COLOURS: [(&str, Option<bool>); 6] = [
    ("always", Some(true)),
    ("yes", Some(true)),
    ("never", Some(false)),
    ("no", Some(false)),
    ("auto", None),
    ("tty", None),
];

pub fn colour(matches: &ArgMatches) -> Result<Option<bool>, String> {
    match super::text(matches, "color").as_deref() {
        None => Ok(None),
        Some("") => Ok(Some(true)),
        Some(when) => choose("--color", &COLOURS, when),
    }
}

/// What each feature says of `syntax-only`. The others are about the look of bison's messages.
const FEATURES: [(&str, Option<bool>); 7] = [
    ("syntax-only", Some(true)),
    ("all", Some(true)),
    ("none", Some(false)),
    ("caret", None),
    ("diagnostics-show-caret", None),
    ("fixit", None),
    ("diagnostics-parseable-fixits", None),
];

pub fn is_syntax_only(matches: &ArgMatches) -> Result<bool, String> {
    let mut syntax_only = false;
    for word in words(matches, "feature") {
        let (on, word) = word.strip_prefix("no-").map_or((true, &*word), |rest| (false, rest));
        syntax_only = choose("--feature", &FEATURES, word)?.map_or(syntax_only, |only| only == on);
    }
    Ok(syntax_only)
}

/// What `-v` and `--report` ask for.
#[derive(Clone, Copy, Default)]
pub struct Contents {
    pub is_wanted: bool,
    pub details: Details,
    pub counterexamples: bool,
}

impl Contents {
    pub fn new(matches: &ArgMatches) -> Result<Self, String> {
        const THINGS: [&str; 8] =
            ["states", "itemsets", "lookaheads", "solved", "counterexamples", "cex", "all", "none"];
        let mut contents = Self::default();
        for word in words(matches, "report") {
            let thing = choose("--report", &THINGS.map(|thing| (thing, thing)), &word)?;
            let has = |wanted| thing == wanted || thing == "all";
            contents.is_wanted = true;
            contents.details.itemsets |= has("itemsets");
            contents.details.lookaheads |= has("lookaheads");
            contents.details.solved |= has("solved");
            contents.counterexamples |= has("counterexamples") || has("cex");
            if thing == "none" {
                contents = Self::default();
            }
        }
        let last = |flag| matches.indices_of(flag).and_then(Iterator::last);
        contents.is_wanted |= matches.get_flag("verbose") && last("verbose") > last("report");
        Ok(contents)
    }
}
