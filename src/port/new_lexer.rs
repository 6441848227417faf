//! The new lexer: its rules, printed or as holes, and what is left to do in it.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::lexer::{Action, Lexer};
use super::notes::{excerpt, file_name};
use super::program::{Expression, Form, Type};
use super::write::{Function, Host, LexerRule, TODO, Target, Text, camel, comment};
use crate::base::source::Source;

/// What is left to do in the lexer.
#[derive(Clone)]
pub struct LexerTask {
    /// In the old lexer and in the new.
    pub lines: Option<[usize; 2]>,
    pub message: String,
}

#[derive(Clone, Default)]
pub struct LexerSummary {
    pub file: String,
    /// Both are 0 for a starting lexer.
    pub translated: usize,
    pub holes: usize,
    pub tasks: Vec<LexerTask>,
}

/// `source` is the old lexer, if there is one.
pub fn rules(target: &Target<'_>, lexer: &Lexer, source: Option<&Source>) -> Vec<LexerRule> {
    let mut taken = FxHashSet::default();
    let rules = lexer.rules.iter().enumerate().map(|(index, rule)| {
        let (host, result) = (Host::Entry(rule.entry), target.lexer.entries[rule.entry].result);
        let line = source.zip(rule.span).map(|(source, span)| source.line_index(span.start) + 1);
        let wanted = match (line, rule.action) {
            (Some(line), _) => format!("Line{line}"),
            (_, Action::Token(token)) => format!("Token{}", camel(&target.settings.tokens[token])),
            (_, Action::Skip) => "Blank".to_owned(),
            _ => "Other".to_owned(),
        };
        let mut candidates =
            [wanted.clone()].into_iter().chain((2..).map(|number| format!("{wanted}No{number}")));
        let name = candidates.find(|it| taken.insert((rule.entry, it.clone()))).unwrap_or_default();
        if let Some(lines) =
            target.lexer.actions[index].as_ref().and_then(|tree| target.lines(host, tree))
        {
            return LexerRule { name, remark: String::new(), lines };
        }
        let place = format!("{}:{}", source.map_or("", file_name), line.unwrap_or(0));
        let stand_in = target.lexer.stand_ins.get(index).map(|rest| {
            Expression::block([Form::Hole(place.clone()).of(Type::Unit), rest.clone()])
        });
        let lines = stand_in
            .and_then(|tree| target.lines(host, &tree))
            .or_else(|| target.lines(host, &Form::Hole(place.clone()).of(result)));
        let original = match (source, rule.span, rule.action) {
            (Some(source), Some(pattern), Action::Code(code)) => {
                format!("{} {}", source.lossy(pattern), source.lossy(code).trim())
            }
            _ => String::new(),
        };
        let cause = rule.obstacle.map(|it| format!(" has {it}")).unwrap_or_default();
        let remark =
            comment(&format!("{TODO}: {place}{cause}:\n{original}"), target.language()) + "\n";
        LexerRule { name, remark, lines: lines.unwrap_or_default() }
    });
    rules.collect()
}

pub fn file(
    target: &Target<'_>,
    lexer: &Lexer,
    source: Option<&Source>,
    rules: &[LexerRule],
    functions: &[&Function],
    has_support: bool,
) -> (Text, LexerSummary) {
    let (mut remarks, mut summary) = (Vec::new(), LexerSummary::default());
    // Each with its line in the old lexer, and a piece of text that marks it in the new.
    let mut tasks: Vec<(usize, String, String)> = Vec::new();
    if let Some(source) = source {
        let line_of = |start: u32| source.line_index(start) + 1;
        for (span, message) in &lexer.remarks {
            let mark = format!("{TODO}: {}:{}: {message}.", file_name(source), line_of(span.start));
            remarks.push(comment(&mark, target.language()));
            tasks.push((line_of(span.start), mark, message.clone()));
        }
        // The choices of one pattern may have become several rules.
        let mut holes = IndexMap::new();
        for (old, new) in lexer.rules.iter().zip(rules) {
            if let (Some(span), Action::Code(code)) = (old.span, old.action) {
                holes.entry(span).or_insert((old.obstacle, code, false)).2 |=
                    !new.remark.is_empty();
            }
        }
        summary.translated = holes.values().filter(|it| !it.2).count();
        summary.holes = holes.len() - summary.translated;
        for (span, (obstacle, code, _)) in holes.into_iter().filter(|it| it.1.2) {
            let cause = obstacle.map(|it| format!(" has {it}"));
            let mark = format!(
                "{TODO}: {}:{}{}:",
                file_name(source),
                line_of(span.start),
                cause.as_deref().unwrap_or_default()
            );
            let message = format!(
                "`{}`{}",
                excerpt(source, if cause.is_some() { span } else { code }),
                cause.unwrap_or_default()
            );
            tasks.push((line_of(span.start), mark, message));
        }
    }
    if !lexer.unspelt.is_empty() {
        let names: Vec<&str> =
            lexer.unspelt.iter().map(|&it| target.settings.tokens[it].as_str()).collect();
        let lines: Vec<String> = names.chunks(6).map(|it| it.join(" ")).collect();
        remarks.push(comment(
            &format!("{TODO}: these tokens need a pattern:\n{}", lines.join("\n")),
            target.language(),
        ));
        let shown = format!("{}{}", lines[0], if lines.len() > 1 { " ..." } else { "" });
        summary
            .tasks
            .push(LexerTask { lines: None, message: format!("no pattern is known for {shown}") });
    }
    let (name, text) = target.lexer_file(lexer, rules, functions, remarks, has_support);
    summary.tasks.extend(tasks.into_iter().map(|(old, mark, message)| {
        let new = text.lines().position(|line| line.contains(&mark)).map_or(1, |index| index + 1);
        LexerTask { lines: Some([old, new]), message }
    }));
    summary.file.clone_from(&name);
    ((name, text), summary)
}
