//! All that `diff` has to say about two grammars.

use super::changes::{self, Change, Decision};
use super::pairing::{NameHints, Pairing, SIDES};
use super::search::{self, Findings, Question, Scope};
use super::{automata, notes};
use crate::analysis::Built;
use crate::resolve::Conflicts;

pub struct Comparison {
    pub files: [String; 2],
    pub scope: Scope,
    /// Proved: the parsers accept the same sentences and, if the scope says so, build the same trees.
    pub alike: bool,
    pub findings: Findings,
    pub renamed: Vec<[String; 2]>,
    /// For each grammar, the start symbols, rules and conflicts that the other lacks.
    pub starts: [Vec<Change>; 2],
    pub rules: [Vec<Change>; 2],
    pub conflicts: [Vec<Change>; 2],
    pub conflict_counts: [Conflicts; 2],
    /// Where precedence or the order of rules settles a token differently.
    pub decisions: Vec<Decision>,
    /// What the verdict assumes, and how the parsers differ on input that is no sentence.
    pub notes: Vec<String>,
}

pub fn compare(sides: [Built<'_>; 2], hints: &[NameHints; 2], question: Question) -> Comparison {
    let pairing = Pairing::new(sides, hints);
    let walk = automata::walk(&pairing);
    let findings = search::run(&pairing, &walk, question);
    let starts = SIDES.map(|side| changes::starts(&pairing, side));
    let is_proved = match question.scope {
        Scope::Trees => walk.mismatches.is_empty(),
        Scope::Language => findings.is_included == [true; 2],
    };
    Comparison {
        files: sides.map(|side| side.source.name().to_owned()),
        scope: question.scope,
        alike: is_proved && starts.iter().all(Vec::is_empty),
        findings,
        renamed: changes::renamed(&pairing),
        starts,
        rules: SIDES.map(|side| changes::rules(&pairing, side)),
        conflicts: changes::conflicts(&pairing),
        conflict_counts: sides.map(|side| side.rows.resolved.conflicts()),
        decisions: changes::decisions(&pairing, &walk),
        notes: notes::all(&pairing),
    }
}

impl Comparison {
    pub fn has_same_starts(&self) -> bool {
        self.starts.iter().all(Vec::is_empty)
    }

    /// Trees must be proved alike. For the language it is enough that no difference was found.
    pub fn passes(&self) -> bool {
        let is_unrefuted = self.findings.witnesses.is_empty() && self.has_same_starts();
        self.alike || self.scope == Scope::Language && is_unrefuted
    }
}
