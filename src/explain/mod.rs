//! Says which constructions a grammar suits, and why it has the conflicts that it has.

mod budget;
mod classify;
mod conflicts;
mod diagnose;
mod fix;
mod group;
mod model;
mod replay;
mod schedule;
mod search;
pub mod show;

pub use budget::{DEFAULT_BUDGET, Progress, Settings};
pub use classify::Classification;
pub use conflicts::all as pairs;
pub use model::*;

use crate::analysis::Built;

pub fn explain(built: &Built<'_>, settings: &Settings<'_>) -> Explanation {
    let conflicts = diagnose::all(built, settings);
    let mut groups = group::by_cause(built, &conflicts);
    let groups_skipped = fix::propose(built, settings, &conflicts, &mut groups);
    Explanation { conflicts, groups, groups_skipped }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicBool, Ordering};

    use super::*;
    use crate::analysis::analyse;
    use crate::base::source::Source;

    #[test]
    fn cancelling_ends_the_searches_and_keeps_every_conflict() {
        let source = Source::new("g.y", "%%\ne: e '+' e | e '*' e | 'n' ;\n");
        let analysis = analyse(source, Default::default());
        let cancel = AtomicBool::new(false);
        let progress =
            |now| _ = cancel.fetch_or(!matches!(now, Progress::Conflicts(0, _)), Ordering::Relaxed);
        let settings = Settings { cancel: &cancel, progress: &progress, ..Settings::default() };
        let explanation = explain(&analysis.built().unwrap(), &settings);
        let has_example = explanation.conflicts.iter().map(|it| it.example().is_some());
        assert_eq!(has_example.collect::<Vec<_>>(), [true, false, false, false]);
        assert_eq!(explanation.groups_skipped, explanation.groups.len());
    }
}
