//! Compares two grammars, of any dialects. It proves that they parse alike by running their
//! automata side by side, and that they do not by a sentence. Actions play no part.

mod automata;
mod changes;
mod completion;
mod pairing;
mod side;
mod text;
mod witness;

use crate::base::ids::Symbol;
use crate::resolve::Conflicts;
pub use changes::Change;
use pairing::Pairing;
pub use pairing::PortedNames;
pub use side::Side;
pub use witness::Witness;

/// How many sentences the search for a [`Witness`] tries, unless told otherwise.
pub const USUAL_BUDGET: usize = 2000;

/// Indices into the arrays that hold something for each of the two grammars.
const OLD: usize = 0;
const NEW: usize = 1;
const SIDES: [usize; 2] = [OLD, NEW];

pub struct Comparison {
    pub files: [String; 2],
    /// Proved: the parsers accept the same sentences, and build the same trees.
    pub alike: bool,
    /// Proof of the opposite, if the search found one.
    pub witness: Option<Witness>,
    pub sentences_tried: usize,
    pub renamed: Vec<[String; 2]>,
    /// For each grammar, the start symbols, rules and conflicts that the other lacks.
    pub starts: [Vec<Change>; 2],
    pub rules: [Vec<Change>; 2],
    pub conflicts: [Vec<Change>; 2],
    pub conflict_counts: [Conflicts; 2],
    /// Where precedence or the order of rules settles a token differently.
    pub decisions: Vec<changes::Decision>,
    /// How the parsers differ on input that is no sentence.
    pub notes: Vec<String>,
}

pub fn compare(
    old: Side<'_>,
    new: Side<'_>,
    ported: &[PortedNames; 2],
    budget: usize,
) -> Comparison {
    let pairing = Pairing::new([old, new], ported);
    let walk = automata::walk(&pairing);
    let starts = SIDES.map(|side| changes::starts(&pairing, side));
    let (witness, sentences_tried) = witness::search(&pairing, &walk, budget);
    Comparison {
        files: [old, new].map(|subject| subject.source.name().to_owned()),
        alike: walk.mismatches.is_empty() && starts.iter().all(Vec::is_empty),
        witness,
        sentences_tried,
        renamed: changes::renamed(&pairing),
        starts,
        rules: SIDES.map(|side| changes::rules(&pairing, side)),
        conflicts: changes::conflicts(&pairing),
        conflict_counts: [old, new].map(|subject| subject.rows.resolved.conflicts()),
        decisions: changes::decisions(&pairing, &walk),
        notes: notes(old, new),
    }
}

fn notes(old: Side<'_>, new: Side<'_>) -> Vec<String> {
    let mut notes = Vec::new();
    for (one, other) in [(old, new), (new, old)] {
        if let (Some(start), None) = (one.stops_early(), other.stops_early()) {
            notes.push(format!(
                "{} returns as soon as `{}` is complete and leaves the rest of the input unread; \
                 {} needs the input to end there",
                one.source.name(),
                one.grammar.name(Symbol::Nonterm(start)),
                other.source.name()
            ));
        }
    }
    if !(old.has_error_rules() && new.has_error_rules()) {
        return notes;
    }
    let profiles = [old, new].map(|subject| subject.options.profile);
    if profiles[OLD].default_reductions != profiles[NEW].default_reductions {
        let [old, new] = profiles.map(|profile| profile.default_reductions.name());
        notes.push(format!(
            "lr.default-reduction changes from {old} to {new}, so recovery may start in another state"
        ));
    }
    if profiles[OLD].runtime != profiles[NEW].runtime {
        notes.push(
            "recovery differs in detail: bison's and Rust's parsers shift `error` again for each \
             token that they discard, and pop a rule that raises an error; byacc's and OCaml's do neither"
                .to_owned(),
        );
    }
    notes
}
