//! A comparison for people to read.

use std::fmt::{self, Display, Formatter};

use super::{Change, Comparison, NEW, OLD, SIDES};

/// Longer lists are cut, and the rest counted.
const SHOWN: usize = 20;

impl Display for Comparison {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let [old, new] = &self.files;
        if self.alike {
            writeln!(out, "{old} and {new} parse alike.")?;
        } else if let Some(witness) = &self.witness {
            writeln!(out, "{old} and {new} parse differently.\n")?;
            let sentence = witness.sentence.join(" ");
            let sentence = if sentence.is_empty() { "the empty input" } else { &sentence };
            writeln!(out, "Sentence of {}: {sentence}", witness.start)?;
            for side in SIDES {
                writeln!(out, "  {} {}", self.files[side], witness.readings[side])?;
            }
        } else if self.starts.iter().any(|starts| !starts.is_empty()) {
            writeln!(out, "{old} and {new} have different start symbols.")?;
        } else {
            writeln!(out, "{old} and {new} have different automata, and may still parse alike.")?;
            let tried = self.sentences_tried;
            writeln!(out, "Of the sentences tried ({tried}), none tells them apart.")?;
        }

        let renamed = self.renamed.iter().map(|[old, new]| format!("{old} is now {new}"));
        section(out, "Renamed", renamed.collect())?;
        section(out, "Start symbols", self.lines(&self.starts))?;
        section(out, "Rules", self.lines(&self.rules))?;
        let decisions = self.decisions.iter().map(|decision| {
            let place = if decision.after.is_empty() { "at the start" } else { "after " };
            format!(
                "{place}{}, on {}\n    {old} {}\n    {new} {}",
                decision.after, decision.token, decision.actions[OLD], decision.actions[NEW]
            )
        });
        section(out, "Settled differently", decisions.collect())?;
        let [before, after] = self.conflict_counts;
        let title = format!(
            "Conflicts, from {} shift/reduce and {} reduce/reduce to {} and {}",
            before.shift_reduce, before.reduce_reduce, after.shift_reduce, after.reduce_reduce
        );
        section(out, &title, self.lines(&self.conflicts))?;
        section(out, "Notes", self.notes.clone())
    }
}

impl Comparison {
    fn lines(&self, changes: &[Vec<Change>; 2]) -> Vec<String> {
        // If the list is cut, each side keeps its share.
        let [mut shown, mut rest] = [Vec::new(), Vec::new()];
        for (side, sign) in [(OLD, '-'), (NEW, '+')] {
            for (index, Change { line, text }) in changes[side].iter().enumerate() {
                let list = if index < SHOWN / 2 { &mut shown } else { &mut rest };
                list.push(format!("{sign} {}:{line}: {text}", self.files[side]));
            }
        }
        shown.append(&mut rest);
        shown
    }
}

fn section(out: &mut Formatter<'_>, title: &str, lines: Vec<String>) -> fmt::Result {
    if lines.is_empty() {
        return Ok(());
    }
    writeln!(out, "\n{title}:")?;
    for line in lines.iter().take(SHOWN) {
        writeln!(out, "  {line}")?;
    }
    if lines.len() > SHOWN {
        writeln!(out, "  and {} more; --format json lists all", lines.len() - SHOWN)?;
    }
    Ok(())
}
