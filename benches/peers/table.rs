//! The results, printed as a Markdown table.

use std::collections::BTreeSet;
use std::fmt;

#[derive(Clone, Copy)]
pub enum Target {
    /// The peer's figure is at least this many times ours.
    Ratio(f64),
    /// Our figure is at most this.
    AtMost(f64),
    None,
}

/// Two figures for the same thing. Less is better.
pub struct Row {
    pub what: String,
    pub unit: &'static str,
    pub ours: f64,
    pub peer: (&'static str, f64),
    pub target: Target,
}

#[derive(Default)]
pub struct Table {
    rows: Vec<Row>,
    notes: BTreeSet<String>,
}

impl Table {
    pub fn add(&mut self, row: Row) {
        eprintln!("{row}");
        self.rows.push(row);
    }

    pub fn note(&mut self, note: String) {
        self.notes.insert(note);
    }
}

/// A count, or three significant digits, or more before the point.
fn figure(value: f64) -> String {
    if value.fract() == 0.0 {
        return value.to_string();
    }
    let decimals = (2 - value.max(0.1).log10().floor() as i32).max(0) as usize;
    format!("{value:.decimals$}")
}

impl fmt::Display for Row {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { what, unit, ours, peer: (peer, theirs), target } = self;
        let ratio = theirs / ours;
        let verdict = |met: bool| if met { "met" } else { "**missed**" };
        let target = match *target {
            Target::Ratio(least) => format!("{least:.2}, {}", verdict(ratio >= least)),
            Target::AtMost(most) => format!("{most} {unit}, {}", verdict(*ours <= most)),
            Target::None => String::new(),
        };
        let (ours, theirs) = (figure(*ours), figure(*theirs));
        let ratio = if ratio.is_finite() { format!("{ratio:.2}") } else { String::new() };
        write!(out, "| {what} | {ours} {unit} | {peer} | {theirs} {unit} | {ratio} | {target} |")
    }
}

impl fmt::Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "\n| What | yakka | Peer | Peer's figure | Ratio | Target |")?;
        writeln!(out, "|---|--:|---|--:|--:|---|")?;
        self.rows.iter().try_for_each(|row| writeln!(out, "{row}"))?;
        self.notes.iter().try_for_each(|note| writeln!(out, "\n{note}"))
    }
}
