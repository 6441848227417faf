//! What OCaml code shows of its use of the module `Parsing`, going by names.

use super::calls::is_operator;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::emit::Input;
use crate::options::warnings::STANDARD_ENGINE;
use crate::profile::Language;
use crate::syntax::code::{self, Word, WordKind};

const POSITION_FUNCTIONS: &str = "symbol_start symbol_end rhs_start rhs_end \
    symbol_start_pos symbol_end_pos rhs_start_pos rhs_end_pos";
/// The functions of the compiler's `Location`, and of its many copies, that call those.
const LOCATION_FUNCTIONS: &str = "symbol_rloc symbol_gloc rhs_loc rhs_interval";
/// What `Parsing` offers that the self-contained engine has nothing for.
const UNSUPPORTED: &str = "is_current_lookahead set_trace";

/// The words of the code, without its comments.
pub fn words(source: &Source, span: Span) -> Vec<Word<'_>> {
    let mut words = code::words(Language::Ocaml, source.text(), span);
    words.retain(|word| word.kind != WordKind::Comment);
    words
}

fn is_one_of(word: &Word<'_>, names: &str) -> bool {
    names.split(' ').any(|name| name.as_bytes() == word.text)
}

fn has(words: &[Word<'_>], names: &str) -> bool {
    words.iter().any(|word| is_one_of(word, names))
}

/// Where one of `names` stands, with the modules before it. Record fields are left out.
fn uses<'a>(words: &'a [Word<'_>], names: &'a str) -> impl Iterator<Item = Span> + 'a {
    (0..words.len()).filter(|&at| is_one_of(&words[at], names)).filter_map(|last| {
        let mut first = last;
        while first >= 2 && words[first - 1].text == b"." {
            first -= 2;
            words[first].text[0].is_ascii_uppercase().then_some(())?;
        }
        let is_defined = first > 0 && words[first - 1].text == b"let";
        (!is_defined).then(|| Span { end: words[last].span.end, ..words[first].span })
    })
}

/// What the header, the actions and the trailer of a grammar mention.
pub struct Mentions {
    /// Passing on the whole of `Parsing`, as to a functor, counts too.
    pub positions: bool,
    pub stdlib: bool,
    /// The header names `parse_error`.
    pub parse_error: bool,
    /// The header brings names into scope that it does not spell out.
    pub opens_modules: bool,
    /// The header may define an operator of the standard library anew.
    pub operators: bool,
}

impl Mentions {
    /// Warns of what the self-contained engine lacks.
    pub fn new(input: &Input<'_>, out: &mut Diagnostics) -> Self {
        let Input { grammar, source, .. } = input;
        let header: Vec<_> =
            grammar.declarations.prologues().flat_map(|span| words(source, span)).collect();
        let steps = grammar.rules.iter().flat_map(|rule| &rule.action).flat_map(|it| &it.steps);
        let actions = steps.map(|step| step.code.body);
        let rest = actions.chain(grammar.declarations.trailer).flat_map(|span| words(source, span));
        let all: Vec<_> = header.iter().copied().chain(rest).collect();

        for name in UNSUPPORTED.split(' ') {
            let is_own = all.windows(2).any(|it| it[0].text == b"let" && is_one_of(&it[1], name));
            if let Some(span) = uses(&all, name).next().filter(|_| !is_own) {
                let message =
                    format!("`{}` works only with the standard engine", source.lossy(span));
                out.warning(STANDARD_ENGINE, span, message);
            }
        }
        let passes_parsing = |it: &[Word<'_>]| {
            it[1].text == b"Parsing" && it[0].text != b"open" && !it[2].text.starts_with(b".")
        };
        let is_named_operator =
            |it: &[Word<'_>]| it[0].text == b"(" && is_operator(&it[1]) && it[2].text == b")";
        let opens_modules = has(&header, "open include %%");
        Self {
            positions: uses(&all, POSITION_FUNCTIONS).next().is_some()
                || all.windows(3).any(passes_parsing),
            stdlib: has(&all, "Stdlib"),
            parse_error: has(&header, "parse_error"),
            opens_modules,
            operators: opens_modules || header.windows(3).any(is_named_operator),
        }
    }
}

/// The places where a module other than the grammar asks `Parsing` for what only the standard
/// engine tells it.
pub fn calls_to_standard_engine(module: &Source, has_local_positions: bool) -> Vec<Span> {
    let words = words(module, Span::new(0, module.text().len()));
    let sought = [
        ("Parsing", UNSUPPORTED, true),
        ("Parsing", POSITION_FUNCTIONS, has_local_positions),
        ("Location", LOCATION_FUNCTIONS, has_local_positions),
    ];
    let sought = sought.into_iter().filter(|&(owner, _, matters)| matters && has(&words, owner));
    let mut calls: Vec<Span> = sought.flat_map(|(_, names, _)| uses(&words, names)).collect();
    calls.sort();
    calls
}
