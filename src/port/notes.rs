//! What a port leaves for a person to do.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::code::{self, Word};
use super::definitions::{self, Definitions};
use crate::analysis::Built;
use crate::base::ids::{RuleId, Symbol};
use crate::base::source::{Source, Span};
use crate::grammar::{Action, Origin, Rule, Slot};
use crate::profile::Language;
use crate::syntax::ast::ReferenceKind;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Hole,
    Lexer,
    Control,
    Type,
    Inherited,
    LexerFeedback,
    Global,
    Destructor,
    Code,
    Behaviour,
}

impl Topic {
    /// Its name in JSON, and its heading in the summary.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Hole => ("hole", "Holes"),
            Self::Lexer => ("lexer", "In the lexer"),
            Self::Control => ("control", "Error handling that is not ported"),
            Self::Type => ("type", "Types"),
            Self::Inherited => ("inherited", "Values from outside the rule"),
            Self::LexerFeedback => ("lexer-feedback", "Possible feedback to the lexer"),
            Self::Global => ("global", "Globals"),
            Self::Destructor => ("destructor", "Destructors"),
            Self::Code => ("code", "Code and settings left behind"),
            Self::Behaviour => ("behaviour", "Behaviour"),
        }
    }
}

pub struct Note {
    pub topic: Topic,
    /// In the old grammar.
    pub span: Option<Span>,
    pub message: String,
}

#[derive(Default)]
pub struct Notes(pub Vec<Note>);

impl Notes {
    pub fn add(&mut self, topic: Topic, span: impl Into<Option<Span>>, message: impl Into<String>) {
        self.0.push(Note { topic, span: span.into(), message: message.into() });
    }
}

/// The start of a piece of code, on one line.
pub fn excerpt(source: &Source, span: Span) -> String {
    const LONGEST: usize = 60;
    let text = source.lossy(span);
    let words =
        text.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
    let mut characters = words.flat_map(|word| [' '].into_iter().chain(word.chars())).skip(1);
    let start: String = characters.by_ref().take(LONGEST).collect();
    if characters.next().is_some() { start + "..." } else { start }
}

/// Without its folder, so that a port is the same from wherever it is made.
pub fn file_name(source: &Source) -> &str {
    source.name().rsplit(['/', '\\']).next().unwrap_or_default()
}

/// What lex and yacc offer an action for steering the lexer.
const LEXER_NAMES: &str =
    "BEGIN unput yy_pop_state yy_push_state yychar yyless yylval yyrestart yyscanner yytext";

/// Looks through the old actions for what ties them to the world outside their rule. It goes by
/// names and shapes, so it can miss some.
pub fn review_actions(old: &Built<'_>, is_translated: impl Fn(&Rule) -> bool, notes: &mut Notes) {
    let (grammar, language) = (old.grammar, old.options.language);
    let defined = definitions::of(old);
    let unprompted: FxHashSet<RuleId> =
        old.rows.states().filter_map(|state| old.rows.immediate_reduction(state)).collect();
    let mut globals: IndexMap<&str, (Span, usize, RuleId)> = IndexMap::new();
    for (id, rule) in grammar.rules.iter_enumerated() {
        let Some(action) = rule.action.as_ref().map(Action::own) else { continue };
        let outside = action.references.iter().find(|used| {
            matches!(used.slot, Slot::Stack { position: ..=0, .. })
                && used.kind == ReferenceKind::Value
        });
        if let Some(used) = outside {
            let written = old.source.lossy(used.span);
            let message = format!(
                "{written} reads below the rule; pass that value up, or keep it in a parameter"
            );
            notes.add(Topic::Inherited, used.span, message);
        }

        let words = code::words(old.source, action.body, language, &action.references);
        let about_lexer = words.iter().find(|word| {
            word.is_name()
                && (names_lexer(word.text) || LEXER_NAMES.split(' ').any(|name| name == word.text))
        });
        let follows_token = matches!(rule.origin, Origin::MidRule { host, position }
            if !matches!(grammar.rules[host].rhs[..position as usize].last(), Some(Symbol::Nonterm(_))));
        let has_effect = || words.iter().any(|word| word.is_name() && !word.text.starts_with("yy"));
        if let Some(word) = about_lexer {
            notes.add(
                Topic::LexerFeedback,
                action.span,
                format!("this action uses `{}`", word.text),
            );
        } else if follows_token && unprompted.contains(&id) && has_effect() {
            let start = excerpt(old.source, action.body);
            let message = format!("`{start}` runs before the next token is read");
            notes.add(Topic::LexerFeedback, action.span, message);
        }

        // In a translated action they are fields of the state, which only the old lexer cannot see.
        let is_left =
            |word: &Word<'_>| !is_translated(rule) || defined.used_by_lexer.contains(word.text);
        for word in global_uses(&words, &defined, language).into_iter().filter(is_left) {
            let (_, count, last) = globals.entry(word.text).or_insert((word.span, 1, id));
            *count += usize::from(std::mem::replace(last, id) != id);
        }
    }
    for (name, (span, count, _)) in globals {
        let users = if count == 1 {
            "this action".to_owned()
        } else {
            format!("{count} actions, first here")
        };
        if defined.used_by_lexer.contains(name) {
            notes.add(
                Topic::LexerFeedback,
                span,
                format!("`{name}` is used by yylex and by {users}"),
            );
        } else {
            notes.add(Topic::Global, span, format!("`{name}` is used by {users}"));
        }
    }
}

/// `yylex`, `Lexer` and `set_lex_state` do, but not `complex` or `lexeme`.
fn names_lexer(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    let mut parts = name.trim_start_matches("yy").split('_');
    parts.any(|part| matches!(part, "lex" | "lexer" | "lexbuf" | "scanner"))
}

const C_KEYWORDS: &str = "bool break case char const continue default do double else enum extern \
    false float for goto if int long register return short signed sizeof static stderr stdin stdout \
    struct switch true union unsigned void volatile while";

/// The variables of the file. In C also those that the action uses without declaring them.
fn global_uses<'a>(
    words: &[Word<'a>],
    defined: &Definitions<'_>,
    language: Language,
) -> Vec<Word<'a>> {
    let mut locals = FxHashSet::default();
    let mut uses = Vec::new();
    let mut in_declaration = false;
    for (at, word) in words.iter().enumerate() {
        in_declaration &= word.text != ";";
        let (before, after) = (&words[..at], &words[at + 1..]);
        let previous = before.last().map_or("", |word| word.text);
        if !word.is_name() || matches!(previous, "." | "->" | "struct" | "union" | "enum" | "goto")
        {
            continue;
        }
        let next = after.first().map_or("", |word| word.text);
        let is_declared = matches!(next, "=" | ";" | "," | "[") && declares(before, in_declaration);
        if language == Language::C && is_declared {
            in_declaration = true;
            locals.insert(word.text);
        } else if !locals.contains(word.text)
            && !defined.parameters.contains(word.text)
            && (defined.variables.contains(word.text)
                || language == Language::C && is_variable(word.text, after))
        {
            uses.push(*word);
        }
    }
    uses
}

/// Whether a name that follows these words is being declared.
fn declares(before: &[Word<'_>], in_declaration: bool) -> bool {
    let mut earlier = before.iter().rev().skip_while(|word| word.text == "*");
    let Some(nearest) = earlier.next() else { return false };
    let is_type = nearest.is_name() && !matches!(nearest.text, "else" | "return" | "do" | "case");
    let starts_statement = earlier
        .next()
        .is_none_or(|word| word.is_name() || matches!(word.text, ";" | "{" | "}" | "("));
    is_type && starts_statement || in_declaration && nearest.text == ","
}

/// Whether a name in C looks like a variable, and not like a type, a function or a constant.
fn is_variable(name: &str, after: &[Word<'_>]) -> bool {
    let is_special = name.starts_with("yy")
        || name.ends_with("_t")
        || C_KEYWORDS.split(' ').any(|word| word == name);
    match after {
        [next, ..] if matches!(next.text, "=" | "+=" | "-=" | "|=" | "&=" | "++" | "--") => {
            !is_special
        }
        [next, ..] if next.is_name() || matches!(next.text, "(" | "*" | ":" | "::") => false,
        _ => !is_special && name.starts_with(char::is_lowercase),
    }
}
