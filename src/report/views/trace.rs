//! A parse, step by step: the table of stack, input and action, then the tree and the errors.

use std::collections::BTreeSet;
use std::io::{self, Write};

use serde_json::{Value, json};

use super::ambiguities::Ambiguities;
use super::columns::{self, Columns, width};
use super::json_object::JsonObject;
use super::{tree, wording};
use crate::base::ids::{RuleId, TermId};
use crate::base::source::Source;
use crate::base::words::counted;
use crate::run::splits::{BranchEvent, BranchStep};
use crate::run::tree::NodeId;
use crate::run::{Edit, Event, Outcome, Parse, Parser, Step, SyntaxError};

/// The characters that the table shows of the stack's top, and of the input's start.
const STACK_WIDTH: usize = 54;
const INPUT_WIDTH: usize = 44;
const MOST_EXPECTED_SHOWN: usize = 20;

pub struct Trace<'a> {
    pub source: &'a Source,
    pub parser: Parser<'a>,
    pub input: &'a [TermId],
    pub parse: &'a Parse,
}

impl Trace<'_> {
    pub fn text(&self, out: &mut dyn Write) -> io::Result<()> {
        let rows = || {
            let steps = self.steps().zip(1usize..).map(|((step, branch), number)| {
                let action =
                    branch.map_or_else(|| self.action(&step), |it| self.on_branch(&step, it));
                [number.to_string(), self.stack(&step), self.rest(&step), action]
            });
            [["Step", "Stack", "Input", "Action"].map(String::from)].into_iter().chain(steps)
        };
        let columns = Columns::fitting(rows());
        rows().try_for_each(|row| columns.write(out, "", &row))?;
        self.expanded_rules(out)?;
        if self.parse.splits.ambiguities.is_empty() {
            if let Some(root) = self.root() {
                writeln!(out)?;
                tree::outline(out, self.parser.grammar, &self.parse.forest, root)?;
            }
            writeln!(out)?;
        } else {
            self.ambiguities().text(out)?;
        }
        for error in &self.parse.errors {
            writeln!(out, "{}", self.complaint(error))?;
        }
        writeln!(out, "{}", self.verdict())
    }

    pub fn json(&self, out: &mut dyn Write) -> io::Result<()> {
        let Self { parser, input, parse, .. } = self;
        let errors = parse.errors.iter().map(|error| {
            json!({
                "at": error.at,
                "found": self.name(error.found),
                "expected": self.expected(error),
                "message": error.message,
                "repair": error.repair.iter().map(|edit| self.edit(edit)).collect::<Value>(),
            })
        });
        let nodes = self.root().map(|root| tree::nodes(parser.grammar, &parse.forest, root));
        let mut object = JsonObject::open(out)?;
        object.field("accepted", self.root().is_some())?;
        object.field("unread", parser.unread(input, parse))?;
        object.list("errors", errors)?;
        object.list("steps", self.steps().map(|(step, branch)| self.step(&step, branch)))?;
        object.list("tree", nodes.into_iter().flatten())?;
        if parser.rows.resolved.keeps_conflicts {
            self.ambiguities().json(&mut object)?;
        }
        object.close()
    }

    /// Says where those of the reduced rules come from that the file does not spell out.
    fn expanded_rules(&self, out: &mut dyn Write) -> io::Result<()> {
        let grammar = self.parser.grammar;
        let reduced: BTreeSet<RuleId> = self.parse.reductions().collect();
        let rows = reduced.into_iter().filter_map(|id| {
            let places = wording::provenance(self.source, &grammar.rules[id])?;
            Some([id.to_string(), grammar.rule_text(id, None), places])
        });
        let rows: Vec<[String; 3]> = rows.collect();
        if !rows.is_empty() {
            writeln!(out, "\nExpanded rules")?;
        }
        columns::write_all(out, "  ", &rows)
    }

    fn root(&self) -> Option<NodeId> {
        match self.parse.outcome {
            Outcome::Accepted(root) => Some(root),
            _ => None,
        }
    }

    fn ambiguities(&self) -> Ambiguities<'_> {
        let root =
            if let Outcome::Ambiguous(root) = self.parse.outcome { root } else { self.root() };
        Ambiguities::new(self.parser.grammar, self.parse, root)
    }

    /// Where a GLR parser has split, the steps of all its branches stand for those of the last.
    fn steps(&self) -> impl Iterator<Item = (Step, Option<&BranchStep>)> {
        let (steps, mut done) = (&self.parse.steps, 0);
        let splits = self.parse.splits.all.iter().map(Some).chain([None]);
        splits.flat_map(move |split| {
            let before = &steps[done..split.map_or(steps.len(), |split| split.replay.start)];
            done = split.map_or(done, |split| split.replay.end);
            let branches = split.into_iter().flat_map(|split| &split.steps).map(|it| {
                let token = self.input.get(it.at).copied().unwrap_or(self.parser.end);
                let event = match it.event {
                    BranchEvent::Shift(target) => Event::Shift(token, target),
                    BranchEvent::Reduce(rule, target) | BranchEvent::Join(rule, target, _) => {
                        Event::Reduce(rule, target)
                    }
                    BranchEvent::Split(_) | BranchEvent::Die => Event::Abort,
                };
                (Step { stack: it.stack, at: it.at, inserted: None, event }, Some(it))
            });
            before.iter().map(|&step| (step, None)).chain(branches)
        })
    }

    fn on_branch(&self, step: &Step, on: &BranchStep) -> String {
        let action = match on.event {
            BranchEvent::Split(new) => format!("split off branch {new}"),
            BranchEvent::Die => "no action, so it dies".to_owned(),
            BranchEvent::Join(.., other) => format!("{}, join branch {other}", self.action(step)),
            BranchEvent::Shift(_) | BranchEvent::Reduce(..) => self.action(step),
        };
        format!("branch {}: {action}", on.branch)
    }

    fn name(&self, token: TermId) -> &str {
        &self.parser.grammar.terminals[token].name
    }

    fn expected(&self, error: &SyntaxError) -> Vec<&str> {
        let tokens = self.parser.expected_at(self.parse, error);
        tokens.into_iter().map(|token| self.name(token)).collect()
    }

    fn edit(&self, edit: &Edit) -> Value {
        let action = if edit.inserts { "insert" } else { "delete" };
        json!({ "action": action, "token": self.name(edit.token), "at": edit.at })
    }

    fn stack(&self, step: &Step) -> String {
        let grammar = self.parser.grammar;
        let frames = self.parse.stacks.frames(step.stack).map(|frame| match frame.over {
            Some((node, _)) => {
                format!("{} {}", grammar.name(self.parse.forest.symbol(grammar, node)), frame.state)
            }
            None => frame.state.to_string(),
        });
        let mut shown = first_that_fit(frames, STACK_WIDTH);
        shown.reverse();
        shown.join(" ")
    }

    fn rest(&self, step: &Step) -> String {
        let rest = &self.input[step.at..];
        let end = Some(&self.parser.end).filter(|&end| rest.last() != Some(end));
        let names =
            step.inserted.iter().chain(rest).chain(end).map(|&token| self.name(token).to_owned());
        first_that_fit(names, INPUT_WIDTH).join(" ")
    }

    fn action(&self, step: &Step) -> String {
        match step.event {
            Event::Shift(TermId::ERROR, target) => format!("shift error, go to {target}"),
            Event::Shift(_, target) => format!("shift {target}"),
            Event::Fallback(nonterminal, target) => {
                format!(
                    "fall back on {}, go to {target}",
                    self.parser.grammar.nonterminals[nonterminal].name
                )
            }
            Event::Insert(token) => format!("insert {}", self.name(token)),
            Event::Reduce(rule, _) => {
                format!("reduce {rule} ({})", self.parser.grammar.rule_text(rule, None))
            }
            Event::Accept => "accept".to_owned(),
            Event::Error { reported: true } => "syntax error".to_owned(),
            Event::Error { reported: false } => "syntax error, too soon to report".to_owned(),
            Event::Pop => "pop".to_owned(),
            Event::Discard(token) => format!("discard {}", self.name(token)),
            Event::Abort => "give up".to_owned(),
            Event::Stuck => "loop for ever".to_owned(),
            Event::Ambiguous => "report an ambiguity".to_owned(),
            Event::Exhausted => "run out of memory".to_owned(),
        }
    }

    fn step(&self, step: &Step, branch: Option<&BranchStep>) -> Value {
        let mut value = match step.event {
            Event::Shift(token, target) => {
                json!({ "action": "shift", "token": self.name(token), "target": target.raw() })
            }
            Event::Reduce(rule, target) => {
                json!({ "action": "reduce", "rule": rule.raw(), "target": target.raw() })
            }
            Event::Fallback(nonterminal, target) => {
                let name = &self.parser.grammar.nonterminals[nonterminal].name;
                json!({ "action": "fallback", "nonterminal": name, "target": target.raw() })
            }
            Event::Insert(token) => json!({ "action": "insert", "token": self.name(token) }),
            Event::Accept => json!({ "action": "accept" }),
            Event::Error { reported } => json!({ "action": "error", "reported": reported }),
            Event::Pop => json!({ "action": "pop" }),
            Event::Discard(token) => json!({ "action": "discard", "token": self.name(token) }),
            Event::Abort => json!({ "action": "abort" }),
            Event::Stuck => json!({ "action": "loop" }),
            Event::Ambiguous => json!({ "action": "ambiguity" }),
            Event::Exhausted => json!({ "action": "exhausted" }),
        };
        if let Some(on) = branch {
            match on.event {
                BranchEvent::Split(new) => value = json!({ "action": "split", "new_branch": new }),
                BranchEvent::Die => value = json!({ "action": "die" }),
                BranchEvent::Join(.., other) => value["joins"] = other.into(),
                BranchEvent::Shift(_) | BranchEvent::Reduce(..) => {}
            }
            value["branch"] = on.branch.into();
        }
        let top = self.parse.stacks.top(step.stack);
        value["state"] = top.state.raw().into();
        value["depth"] = top.depth.into();
        value["at"] = step.at.into();
        value
    }

    fn complaint(&self, error: &SyntaxError) -> String {
        let place = if error.at == self.input.len() {
            "the end of the input".to_owned()
        } else {
            format!("token {}, {}", error.at + 1, self.name(error.found))
        };
        if let Some(message) = &error.message {
            return format!("Syntax error at {place}: {message}.");
        }
        let expected = self.expected(error);
        let wanted = match &expected[..] {
            [] => "no token can follow".to_owned(),
            [only] => format!("expected {only}"),
            all if all.len() > MOST_EXPECTED_SHOWN => {
                let (shown, others) = all.split_at(MOST_EXPECTED_SHOWN);
                format!("expected {} or {}", shown.join(", "), counted(others.len(), "other"))
            }
            [first @ .., last] => format!("expected {} or {last}", first.join(", ")),
        };
        format!("Syntax error at {place}: {wanted}.")
    }

    fn verdict(&self) -> String {
        let mut text = match self.parse.outcome {
            Outcome::Accepted(_) => "Accepted".to_owned(),
            Outcome::Rejected => return "Rejected.".to_owned(),
            Outcome::Stuck => return "The parser goes on without reading more input.".to_owned(),
            Outcome::Ambiguous(_) => return "Rejected: the syntax is ambiguous.".to_owned(),
            Outcome::Exhausted => {
                return "Rejected: the branches need more than the usual YYMAXDEPTH.".to_owned();
            }
        };
        if !self.parse.errors.is_empty() {
            text += &format!(" after {}", counted(self.parse.errors.len(), "syntax error"));
        }
        match self.parser.unread(self.input, self.parse) {
            0 => text + ".",
            unread => format!("{text}, with {} unread.", counted(unread, "token")),
        }
    }
}

/// The first word and as many more as fit, then `...` if any are left.
fn first_that_fit(words: impl Iterator<Item = String>, room: usize) -> Vec<String> {
    let (mut shown, mut used) = (Vec::new(), 0);
    for word in words {
        used += width(&word) + 1;
        if used > room && !shown.is_empty() {
            shown.push("...".to_owned());
            break;
        }
        shown.push(word);
    }
    shown
}
