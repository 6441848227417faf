//! A comparison for people to read.

use std::fmt::{self, Display, Formatter};

use super::changes::Change;
use super::comparison::Comparison;
use super::pairing::{NEW, OLD, SIDES};
use super::search::Scope;
use crate::base::words::counted;

/// Longer lists are cut, and the rest counted.
const SHOWN: usize = 20;

impl Display for Comparison {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let [old, new] = &self.files;
        self.write_verdict(out)?;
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
    fn write_verdict(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let ([old, new], findings) = (&self.files, &self.findings);
        let is_refuted = !findings.witnesses.is_empty();
        let verdict = match self.scope {
            Scope::Trees if self.alike => return writeln!(out, "{old} and {new} parse alike."),
            Scope::Trees if is_refuted => "parse differently",
            Scope::Language if is_refuted => "accept different sentences",
            _ if !self.has_same_starts() => "have different start symbols",
            Scope::Trees => "have different automata, and may still parse alike",
            Scope::Language if self.alike => "accept the same sentences",
            Scope::Language => "may accept the same sentences",
        };
        writeln!(out, "{old} and {new} {verdict}.")?;
        for witness in &findings.witnesses {
            let sentence = witness.sentence.join(" ");
            let sentence = if sentence.is_empty() { "the empty input" } else { &sentence };
            writeln!(out, "\nSentence of {}: {sentence}", witness.start)?;
            for side in SIDES {
                writeln!(out, "  {} {}", self.files[side], witness.readings[side])?;
            }
        }
        if !self.has_same_starts() {
            return Ok(());
        }
        if self.scope == Scope::Trees && !is_refuted {
            let tried = findings.sentences_tried;
            writeln!(out, "Of the sentences tried ({tried}), none tells them apart.")?;
        }
        let is_found = |side: usize| findings.witnesses.iter().any(|it| !it.accepted[1 - side]);
        let open = |proved: bool| {
            let sides = SIDES
                .into_iter()
                .filter(|&side| findings.is_included[side] == proved && !is_found(side));
            sides.map(|side| ["lost", "gained"][side]).collect::<Vec<_>>().join(" or ")
        };
        let (proved, sampled) = (open(true), open(false));
        if is_refuted && !(proved.is_empty() && sampled.is_empty()) {
            writeln!(out)?;
        }
        if !proved.is_empty() {
            writeln!(out, "Proved: no sentence is {proved}.")?;
        }
        if !sampled.is_empty() {
            let short = findings.searched_length.map_or(String::new(), |length| {
                format!("every input of up to {}, and ", counted(length, "token"))
            });
            let tried = counted(findings.sentences_tried, "sentence");
            writeln!(out, "Only sampled: none is {sampled} among {short}{tried} of the grammars.")?;
        }
        Ok(())
    }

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
