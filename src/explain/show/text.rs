//! An explanation for the terminal.

use std::collections::BTreeSet;

use indexmap::IndexMap;
use unicode_width::UnicodeWidthStr;

use super::diff::diff;
use super::layout::WIDTH;
use super::places::{Places, places};
use super::prose;
use super::tree::draw;
use crate::analysis::Built;
use crate::base::ids::TermId;
use crate::base::render::{Renderer, printable};
use crate::base::source::Span;
use crate::base::words::counted;
use crate::explain::model::{Cause, Conflict, Explanation, Fix, Group, Shape};
use crate::grammar::Grammar;
use crate::run::splits::Fate;

/// Where the text after a label starts.
const MARGIN: usize = 12;
const MOST_LISTED: usize = 6;
const MOST_CHANGES: usize = 30;
const MOST_OTHER_PLACES: usize = 3;
const MOST_WITHOUT_INDEX: usize = 3;

struct Page<'a> {
    built: &'a Built<'a>,
    grammar: &'a Grammar,
    renderer: &'a Renderer<'a>,
    conflicts: &'a [Conflict],
    text: String,
}

/// Shows one conflict of each group in full, or with `all` every one.
pub fn text(
    built: &Built<'_>,
    renderer: &Renderer<'_>,
    explanation: &Explanation,
    all: bool,
) -> String {
    let (grammar, conflicts) = (built.grammar, &explanation.conflicts[..]);
    let mut page = Page { built, grammar, renderer, conflicts, text: String::new() };
    for group in &explanation.groups {
        page.group(group, all);
    }
    if explanation.groups.len() > MOST_WITHOUT_INDEX {
        page.index(&explanation.groups);
    }
    if explanation.groups_skipped > 0 {
        let groups = counted(explanation.groups_skipped, "group");
        page.line(
            0,
            &format!(
                "The steps ran out before a fix was found for {groups}; `--budget` gives more."
            ),
        );
    }
    if conflicts.iter().any(|conflict| conflict.splits) {
        let unsettled = conflicts.iter().filter(|it| it.fate() == Some(Fate::Unsettled)).count();
        let undecided = conflicts.iter().filter(|it| it.cause == Cause::Undecided).count();
        let doubt = if undecided > 0 { format!("; {undecided} undecided") } else { String::new() };
        let found = counted(unsettled, "conflict");
        page.line(
            0,
            &format!("Found {found} with an ambiguity that no %dprec or %merge settles{doubt}."),
        );
    }
    let totals = built.rows.resolved.conflicts();
    let counts = [(totals.shift_reduce, "shift/reduce"), (totals.reduce_reduce, "reduce/reduce")];
    let counts = counts.iter().filter(|(count, _)| *count > 0);
    let counts: Vec<String> = counts.map(|(count, kind)| format!("{count} {kind}")).collect();
    let summary = match (conflicts.len(), explanation.groups.len()) {
        (0, _) => "no conflicts".to_owned(),
        (1, _) => format!("{} conflict", counts[0]),
        (_, 1) => format!("{} conflicts, with one cause", counts.join(" and ")),
        (_, groups) => format!("{} conflicts, in {groups} groups", counts.join(" and ")),
    };
    page.line(0, &format!("{}: {summary}.", built.source.name()));
    page.text
}

/// Shows one conflict of each group, and no summary.
pub fn groups(built: &Built<'_>, renderer: &Renderer<'_>, explanation: &Explanation) -> String {
    let (grammar, conflicts) = (built.grammar, &explanation.conflicts[..]);
    let mut page = Page { built, grammar, renderer, conflicts, text: String::new() };
    explanation.groups.iter().for_each(|group| page.group(group, false));
    page.text
}

/// `a b c and 4 more`
fn abridged(names: &[&str]) -> String {
    match names.split_at_checked(MOST_LISTED).filter(|(_, rest)| rest.len() > 1) {
        Some((first, rest)) => format!("{} and {} more", first.join(" "), rest.len()),
        None => names.join(" "),
    }
}

impl Page<'_> {
    fn line(&mut self, indent: usize, text: &str) {
        self.text += format!("{:indent$}{}", "", printable(text)).trim_end();
        self.text.push('\n');
    }

    /// `text`, wrapped, to the right of `label`.
    fn paragraph(&mut self, label: &str, text: &str) {
        let mut line = format!("  {label:0$}", MARGIN - 3);
        for word in text.split(' ') {
            if line.width() + word.width() >= WIDTH && line.len() > MARGIN {
                self.line(0, &line);
                line = " ".repeat(MARGIN - 1);
            }
            line = line + " " + word;
        }
        self.line(0, &line);
    }

    fn group(&mut self, group: &Group, all: bool) {
        let shown = if all { &group.members[..] } else { &group.members[..1] };
        for (index, &member) in shown.iter().enumerate() {
            self.text += if index > 0 { "\n" } else { "" };
            self.conflict(&self.conflicts[member], group.shape);
        }
        if shown.len() < group.members.len() {
            self.members(&group.members);
        }
        if let Some(fix) = &group.fix {
            self.fix(fix);
        } else if let Some(obstacle) = group.obstacle {
            self.paragraph("No fix", &prose::obstacle(self.built, obstacle));
        }
        self.line(0, "");
    }

    /// A line for each group, since the end of a long text is what stays on the screen.
    fn index(&mut self, groups: &[Group]) {
        self.line(0, "  line  conflicts  cause                  fix  rule");
        for group in groups {
            let conflict = &self.conflicts[group.members[0]];
            let reading = &conflict.readings[1];
            let line = self.renderer.source.position(places(self.built, reading).main.start).line;
            let (count, title) = (group.members.len(), prose::title(conflict, group.shape));
            let fix = if group.fix.is_some() { "yes" } else { "" };
            let rule = self.grammar.rule_text(self.grammar.items[reading.item].rule, None);
            let mut text = format!("{line:6}  {count:9}  {title:21}  {fix:3}  {rule}");
            if text.chars().count() > WIDTH {
                text = text.chars().take(WIDTH - 1).chain(['…']).collect();
            }
            self.line(0, &text);
        }
        self.line(0, "");
    }

    fn conflict(&mut self, conflict: &Conflict, shape: Option<Shape>) {
        let grammar = self.grammar;
        let heading = format!(
            "{} {} conflict on {} in state {}: {}",
            self.renderer.place(Some(places(self.built, &conflict.readings[1]).main)),
            conflict.kind(),
            prose::token(grammar, conflict.token),
            conflict.state,
            prose::title(conflict, shape),
        );
        self.text += &(self.renderer.paint("1", &printable(&heading)) + "\n");
        let actions = [0, 1].map(|side| {
            format!("({}) {}", side + 1, prose::action(grammar, conflict, &conflict.readings[side]))
        });
        self.excerpts(conflict, &actions);
        self.line(0, "");

        self.paragraph("Cause", &prose::cause(conflict, shape));
        let is_shared = conflict.cause == Cause::Ambiguity;
        if let Some(example) = conflict.example().filter(|_| is_shared) {
            self.paragraph("Sentence", &prose::sentence(grammar, example));
        }
        for (reading, action) in conflict.readings.iter().zip(&actions) {
            let Some(example) = &reading.example else { continue };
            self.line(0, "");
            if is_shared {
                self.line(2, action);
            } else {
                self.line(2, &format!("{action}, which is right for"));
                self.paragraph("", &prose::sentence(grammar, example));
                self.line(0, "");
            }
            draw(grammar, &example.tree, reading.choice, MARGIN)
                .iter()
                .for_each(|line| self.line(MARGIN, line));
        }
        self.line(0, "");
        self.paragraph("Resolved", &prose::resolution(grammar, conflict));
    }

    /// The source lines of each reading, with its action beside the carets.
    fn excerpts(&mut self, conflict: &Conflict, actions: &[String; 2]) {
        let source = self.renderer.source;
        let sides = conflict.readings.each_ref().map(|reading| places(self.built, reading));
        let mut labelled: Vec<(Span, String)> = Vec::new();
        for (side, Places { main, uses, inlined }) in sides.iter().enumerate() {
            labelled.push((*main, actions[side].clone()));
            let others = uses.iter().map(|span| (span, "used here"));
            let others = others.chain(inlined.iter().map(|span| (span, "inlined from here")));
            let label = |(&span, role)| (span, format!("({}) {role}", side + 1));
            labelled.extend(others.take(MOST_OTHER_PLACES).map(label));
        }
        let digits = |span: Span| source.position(span.start).line.to_string().len();
        let widest = labelled.iter().map(|&(span, _)| digits(span)).max().unwrap_or(0);
        let (mut file, mut line) = (source.file_index(sides[1].main.start), None);
        for (span, label) in labelled {
            if std::mem::replace(&mut file, source.file_index(span.start)) != file {
                self.line(2, &format!("in {}:", source.position(span.start).file));
            }
            let own_line = Some(source.line_index(span.start));
            let is_repeated = std::mem::replace(&mut line, own_line) == own_line;
            let is_whole = source.line_span(span.start).range().len() <= WIDTH;
            let text = format!("{} {label}", self.renderer.excerpt(span).trim_end());
            let lines = text.lines().skip(usize::from(is_repeated && is_whole));
            lines.for_each(|line| self.line(widest - digits(span), line));
        }
    }

    /// Lists a group's conflicts by the rule that they could reduce.
    fn members(&mut self, members: &[usize]) {
        let mut tokens = IndexMap::<_, BTreeSet<TermId>>::new();
        for conflict in members.iter().map(|&member| &self.conflicts[member]) {
            tokens.entry(conflict.readings[1].item).or_default().insert(conflict.token);
        }
        tokens.sort_keys();
        let grammar = self.grammar;
        let list = |tokens: &BTreeSet<TermId>| {
            abridged(&tokens.iter().map(|&id| &*grammar.terminals[id].name).collect::<Vec<_>>())
        };
        let count = members.len();
        if tokens.len() == 1 {
            let states: BTreeSet<_> = members.iter().map(|&at| self.conflicts[at].state).collect();
            let spread = if states.len() > 1 {
                format!(" in {} states", states.len())
            } else {
                String::new()
            };
            let text =
                format!("{count} conflicts{spread} have this cause, on {}.", list(&tokens[0]));
            return self.paragraph("Group", &text);
        }
        self.paragraph("Group", &format!("{count} conflicts have this cause:"));
        let shown = if tokens.len() > MOST_LISTED + 1 { MOST_LISTED } else { tokens.len() };
        for (&item, tokens) in tokens.iter().take(shown) {
            let rule = grammar.items[item].rule;
            let line = self.built.source.line_name(grammar.rules[rule].span);
            let item = prose::item(grammar, rule, Some(grammar.dot(item)));
            self.paragraph("", &format!("{line}, {item} on {}", list(tokens)));
        }
        if shown < tokens.len() {
            self.paragraph("", &format!("and {} more rules", tokens.len() - shown));
        }
    }

    fn fix(&mut self, fix: &Fix) {
        self.paragraph("Fix", &fix.advice);
        self.paragraph("", &prose::checked(fix, self.conflicts.len()));
        let changes = diff(self.renderer.source, fix);
        let mut last = 0;
        for change in changes.iter().take(MOST_CHANGES) {
            let number = if change.line > last { change.line.to_string() } else { String::new() };
            last = last.max(change.line);
            let sign = if change.is_addition { '+' } else { '-' };
            self.line(0, &format!("{number:>0$} {sign} {1}", MARGIN - 3, change.text));
        }
        if changes.len() > MOST_CHANGES {
            let rest = changes.len() - MOST_CHANGES;
            self.line(MARGIN, &format!("… {rest} more lines, which `--format json` has"));
        }
    }
}
