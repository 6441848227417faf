//! The sentences of an explanation. They are plain text, for the terminal and the page alike.

use super::layout::DOT;
use crate::analysis::Built;
use crate::base::ids::{RuleId, Symbol, TermId};
use crate::base::words::counted;
use crate::explain::conflicts::choice_of;
use crate::explain::model::{
    Cause, Choice, Conflict, Evidence, Example, Fix, Obstacle, Reading, Shape,
};
use crate::grammar::{Grammar, Origin};
use crate::options::Method;
use crate::run::splits::Fate;

const NOT_REACHED: &str = "it never gets here: precedence or another conflict turns it away first.";

/// `lhs: a b • c`
pub fn item(grammar: &Grammar, rule: RuleId, dot: Option<usize>) -> String {
    let Some(dot) = dot else { return grammar.rule_text(rule, None) };
    let rule = &grammar.rules[rule];
    let mut words: Vec<&str> = rule.rhs.iter().map(|&symbol| grammar.name(symbol)).collect();
    words.insert(dot, DOT);
    format!("{}: {}", grammar.nonterminals[rule.lhs].name, words.join(" "))
}

/// The example's sentence, with a dot where the parser must choose.
pub fn sentence(grammar: &Grammar, example: &Example) -> String {
    let tokens = example.sentence.iter();
    let mut words: Vec<&str> = tokens.map(|&token| grammar.name(Symbol::Term(token))).collect();
    words.insert(example.position, DOT);
    words.join(" ")
}

pub fn token(grammar: &Grammar, token: TermId) -> &str {
    if token == TermId::END { "the end of the input" } else { &grammar.terminals[token].name }
}

/// What one side would have the parser do, as a verb and its object.
pub fn action(grammar: &Grammar, conflict: &Conflict, reading: &Reading) -> String {
    let rule = &grammar.rules[grammar.items[reading.item].rule];
    let lhs = &grammar.nonterminals[rule.lhs].name;
    match (reading.choice, rule.origin) {
        (_, Origin::Accept | Origin::Entry) => "accept".to_owned(),
        (Choice::Shift, _) => format!("shift {}", token(grammar, conflict.token)),
        (Choice::Reduce(_), Origin::MidRule { .. }) => format!("run the action {lhs}"),
        (Choice::Reduce(_), _) if rule.rhs.is_empty() => format!("reduce an empty {lhs}"),
        (Choice::Reduce(_), _) => format!("reduce to {lhs}"),
    }
}

pub fn is_chosen(conflict: &Conflict, reading: &Reading) -> bool {
    conflict.splits || choice_of(conflict.chosen) == Some(reading.choice)
}

/// A few words for a heading.
pub fn title(conflict: &Conflict, shape: Option<Shape>) -> &'static str {
    let settlement = conflict.fate().map(|fate| match fate {
        Fate::Kept | Fate::Dropped => "settled by %dprec",
        Fate::Merged => "settled by %merge",
        Fate::LeftToPredicate => "left to a predicate",
        Fate::Unsettled => "unsettled ambiguity",
    });
    settlement.or(shape.map(Shape::name)).unwrap_or(match conflict.cause {
        Cause::Ambiguity => "ambiguity",
        Cause::Method(Method::Ielr | Method::Lr1) => "merged states",
        Cause::Method(_) => "weak construction",
        Cause::Lookahead(_) => "more lookahead needed",
        Cause::Undecided => "cause undecided",
    })
}

pub fn cause(conflict: &Conflict, shape: Option<Shape>) -> String {
    let general = match conflict.cause {
        Cause::Ambiguity => "The grammar is ambiguous: one sentence has two trees.".to_owned(),
        Cause::Method(method @ (Method::Ielr | Method::Lr1)) => format!(
            "The grammar is not at fault: each action is right in a different context, and the \
             construction merged the two into one state. `--method {}` cures it.",
            method.name()
        ),
        Cause::Method(method) => format!(
            "The grammar is not at fault: the construction reduces on a token that cannot come \
             next here. `--method {}` cures it.",
            method.name()
        ),
        Cause::Lookahead(Some(tokens)) => format!(
            "Only one of the two is ever right, but it takes up to {tokens} tokens to tell which, \
             and the parser sees one."
        ),
        Cause::Lookahead(None) => "Only one of the two is ever right, but what tells which can \
             come much later, and the parser sees one token."
            .to_owned(),
        Cause::Undecided if conflict.example().is_none() => {
            "No sentence that leads here was found. There may be none, or only very long ones; \
             `--budget` gives the search more steps."
                .to_owned()
        }
        Cause::Undecided => "One token is too few to choose by. The search found no ambiguity \
             before its steps ran out; `--budget` gives it more."
            .to_owned(),
    };
    let particular = match shape {
        Some(Shape::MissingPrecedence) => " Nothing says which operator binds tighter.",
        Some(Shape::DanglingElse) => " The optional part fits both the inner and the outer phrase.",
        Some(Shape::MidRuleAction) => " To run a mid-rule action, it must commit to that rule.",
        Some(Shape::TwoEmptyRules) => " Both rules match the empty input.",
        None => "",
    };
    general + particular
}

/// What the parser does about the conflict, and what follows from that.
pub fn resolution(grammar: &Grammar, conflict: &Conflict) -> String {
    let winner = conflict.readings.iter().position(|reading| is_chosen(conflict, reading));
    let done = match (winner, choice_of(conflict.chosen)) {
        _ if conflict.splits => "The parser splits, and takes both.".to_owned(),
        (Some(_), Some(Choice::Shift)) => "The parser takes (1): by default, a shift wins.".into(),
        (Some(0), _) => "The parser takes (1): by default, the earlier rule wins.".to_owned(),
        (Some(_), _) => "The parser takes (2), which precedence favours.".to_owned(),
        (None, Some(Choice::Shift)) => "The parser takes neither: by default, a shift wins.".into(),
        (None, Some(Choice::Reduce(rule))) => {
            format!("The parser takes neither: `{}` wins.", grammar.rule_text(rule, None))
        }
        (None, None) => "The parser takes neither: %nonassoc makes the token an error.".to_owned(),
    };
    let examples = conflict.readings.each_ref().map(|reading| reading.example.as_ref());
    let rejected = examples.map(|example| example.is_some_and(|example| !example.accepted));
    let missed = examples.map(|example| example.is_some_and(|example| !example.reached));
    let outcome = match rejected {
        _ if examples.iter().flatten().any(|example| example.exhausts_memory) => {
            " On this input its branches multiply until it runs out of memory."
        }
        _ if conflict.example().is_some()
            && !examples.iter().flatten().any(|each| each.reached) =>
        {
            return format!("{done} On this input {NOT_REACHED}");
        }
        _ if conflict.splits && missed == [false; 2] => return done + sequel_of_split(conflict),
        [true, true] if conflict.cause == Cause::Ambiguity => " It rejects this valid sentence.",
        [true, true] => " It rejects both sentences, though they are valid.",
        [true, false] => " It rejects the sentence of (1), though that is valid.",
        [false, true] => " It rejects the sentence of (2), though that is valid.",
        [false, false] => "",
    };
    match missed.iter().position(|&missed| missed) {
        Some(side) => format!("{done}{outcome} On the sentence of ({}) {NOT_REACHED}", side + 1),
        None => done + outcome,
    }
}

/// What becomes of the branches of a GLR parser.
fn sequel_of_split(conflict: &Conflict) -> &'static str {
    match (conflict.fate(), conflict.cause) {
        (Some(Fate::Unsettled), _) => {
            " No %dprec or %merge settles the two trees, so on this sentence it reports an \
             ambiguity and stops. Give the rules at their tops different %dprec numbers or one \
             %merge function, or remove the conflict."
        }
        (Some(Fate::Kept | Fate::Dropped), _) => {
            " On this sentence %dprec chooses a tree. The search found no sentence on which the \
             conflict stays unsettled."
        }
        (Some(Fate::Merged), _) => {
            " On this sentence %merge joins the trees. The search found no sentence on which the \
             conflict stays unsettled."
        }
        (Some(Fate::LeftToPredicate), _) => {
            " No %dprec or %merge settles the two trees. Unless a predicate rules one out, it \
             reports an ambiguity and stops."
        }
        (None, Cause::Ambiguity) => " On this sentence it does not come to compare the two trees.",
        (None, Cause::Undecided) => "",
        (None, Cause::Method(_) | Cause::Lookahead(_)) => {
            " The wrong branch dies, so nothing need settle it."
        }
    }
}

/// Why no fix was looked for in a rule.
pub fn obstacle(built: &Built<'_>, obstacle: Obstacle) -> String {
    let text = |rule| built.grammar.rule_text(rule, None);
    match obstacle {
        Obstacle::Expanded(rule) => format!(
            "A fix cannot edit `{}`: expansion made it, and an edit to its definition could change \
             other rules too.",
            text(rule)
        ),
        Obstacle::OtherFile(rule) => {
            format!("A fix cannot edit `{}`: it does not stand in the main file.", text(rule))
        }
        Obstacle::MentionsUse(rule) => {
            format!("A fix cannot copy `{}`: it uses a rule with parameters.", text(rule))
        }
    }
}

/// What was checked of a fix, in a grammar with `conflicts` conflicts.
pub fn checked(fix: &Fix, conflicts: usize) -> String {
    let left = match fix.conflicts_left {
        0 => "no conflict is left".to_owned(),
        left => format!("it leaves {left} of the {conflicts} conflicts"),
    };
    let proved = match fix.evidence {
        Evidence::SameParser => {
            "the parser accepts the same sentences, with the same trees.".into()
        }
        Evidence::KeepsTrees => "no sentence is lost or grouped differently.".to_owned(),
        Evidence::KeepsSentences => {
            "no sentence is lost, and only those that use this rule get another tree.".to_owned()
        }
        Evidence::KeepsOtherTrees { sentences_tried } => format!(
            "a sentence that meets none of these conflicts keeps its tree. Tried, not proved: of \
             {}, none is lost.",
            counted(sentences_tried, "sentence")
        ),
    };
    format!("Checked: {left}. Proved: {proved}")
}
