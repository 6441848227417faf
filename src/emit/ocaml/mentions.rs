//! Finds the uses of the standard engine's global state in OCaml code, by their names.

use crate::base::diagnostic::Diagnostics;
use crate::base::source::Span;
use crate::emit::Input;
use crate::options::warnings::STANDARD_ENGINE;
use crate::syntax::code::ocaml::without_strings_and_comments;

const POSITION_FUNCTIONS: [&str; 8] = [
    "symbol_start",
    "symbol_end",
    "rhs_start",
    "rhs_end",
    "symbol_start_pos",
    "symbol_end_pos",
    "rhs_start_pos",
    "rhs_end_pos",
];

/// The functions of the compiler's `Location`, and of its many copies, that call those.
const LOCATION_FUNCTIONS: [&str; 4] = ["symbol_rloc", "symbol_gloc", "rhs_loc", "rhs_interval"];

/// What `Parsing` offers that the self-contained engine has nothing for.
const UNSUPPORTED: [&str; 2] = ["is_current_lookahead", "set_trace"];

/// Libraries that bring a `Parsing` of their own into scope, which is the standard one.
const STANDARD_LIBRARIES: [&str; 5] = ["Base", "Batteries", "Caml", "Core", "Core_kernel"];

/// A name with the modules before it, such as `Parsing.rhs_start`.
struct Mention {
    span: Span,
    path: String,
    /// The word before it, if that is `open`, `module` or `let`.
    keyword: Option<&'static str>,
    /// As in `Parsing.(...)`.
    opens_locally: bool,
}

impl Mention {
    fn name(&self) -> &str {
        self.path.rsplit('.').next().unwrap_or_default()
    }

    fn qualifier(&self) -> Option<&str> {
        self.path.rsplit_once('.').map(|(qualifier, _)| qualifier)
    }

    fn names_module(&self, module: &str) -> bool {
        self.path.split('.').any(|part| part == module)
    }

    fn is_position_function(&self) -> bool {
        POSITION_FUNCTIONS.contains(&self.name())
    }

    /// Whether it looks like a helper that asks for the positions of the current rule.
    fn suggests_positions(&self) -> bool {
        let rest = ["symbol_", "rhs_"].iter().find_map(|lead| self.name().strip_prefix(lead));
        let hints = ["loc", "pos", "start", "end", "range", "span", "interval"];
        rest.is_some_and(|rest| hints.iter().any(|hint| rest.contains(hint)))
    }
}

/// The names in `text`, which starts at `offset` in its file. Record fields are left out.
fn mentions(text: &[u8], offset: usize) -> Vec<Mention> {
    let code = without_strings_and_comments(text);
    let in_path = |byte: &u8| byte.is_ascii_alphanumeric() || b"_'.".contains(byte);
    let (mut found, mut keyword, mut end) = (Vec::new(), None, offset);
    for run in code.chunk_by(|left, right| in_path(left) == in_path(right)) {
        let start = end;
        end += run.len();
        if !in_path(&run[0]) {
            continue;
        }
        let word = String::from_utf8_lossy(run);
        let path = word.trim_end_matches('.');
        if path.rsplit('.').skip(1).all(|part| part.starts_with(char::is_uppercase)) {
            found.push(Mention {
                span: Span::new(start, start + path.len()),
                path: path.to_owned(),
                keyword,
                opens_locally: path.len() < word.len(),
            });
        }
        keyword = ["open", "module", "let"].into_iter().find(|known| *known == word);
    }
    found
}

/// The names in a grammar's header, actions and trailer.
pub struct GrammarMentions {
    all: Vec<Mention>,
    /// How many of them stand in the header.
    in_header: usize,
}

impl GrammarMentions {
    pub fn new(input: &Input<'_>) -> Self {
        let Input { grammar, source, .. } = input;
        let scan = |span: Span| mentions(source.bytes(span), span.range().start);
        let mut all: Vec<Mention> = grammar.prologues().flat_map(scan).collect();
        let in_header = all.len();
        let actions = grammar.rules.iter().filter_map(|rule| Some(rule.action.as_ref()?.body));
        all.extend(actions.chain(grammar.trailer).flat_map(scan));
        Self { all, in_header }
    }

    /// Passing on the whole of `Parsing`, as to a functor, counts too.
    pub fn uses_positions(&self) -> bool {
        self.all.iter().any(|mention| {
            let is_opened = mention.opens_locally || mention.keyword == Some("open");
            mention.is_position_function() || mention.name() == "Parsing" && !is_opened
        })
    }

    pub fn defines_parse_error(&self) -> bool {
        self.all[..self.in_header].iter().any(|mention| mention.path == "parse_error")
    }

    pub fn names_stdlib(&self) -> bool {
        self.all.iter().any(|mention| mention.names_module("Stdlib"))
    }

    /// Warns, once for each name, of what would miss the self-contained engine.
    pub fn warn_of_signs(&self, out: &mut Diagnostics) {
        let defined = |keyword| -> rustc_hash::FxHashSet<&str> {
            let definitions = self.all.iter().filter(|mention| mention.keyword == Some(keyword));
            definitions.map(Mention::name).collect()
        };
        let (own_modules, own_values) = (defined("module"), defined("let"));
        let is_foreign = |mention: &Mention| match mention.qualifier() {
            Some(module) => {
                !["Parsing", "Stdlib.Parsing"].contains(&module) && !own_modules.contains(module)
            }
            None => {
                LOCATION_FUNCTIONS.contains(&mention.name()) && !own_values.contains(mention.name())
            }
        };
        let uses_positions = self.uses_positions();
        let mut seen = rustc_hash::FxHashSet::default();
        for mention in &self.all {
            let (path, name) = (&mention.path, mention.name());
            let (message, note) = if UNSUPPORTED.contains(&name) && !own_values.contains(&**path) {
                (format!("`{path}` works only with the standard engine"), None)
            } else if (mention.suggests_positions() || name == "parse_error") && is_foreign(mention)
            {
                (
                    format!("`{path}` may ask `Parsing` for positions from another module"),
                    Some(
                        "only the grammar's own code sees the positions of this engine; `yakka check --project DIR` finds the calls elsewhere",
                    ),
                )
            } else if uses_positions
                && mention.keyword == Some("open")
                && STANDARD_LIBRARIES.contains(&&**path)
            {
                (
                    format!(
                        "opening `{path}` can hide the `Parsing` that has this engine's positions"
                    ),
                    Some(
                        "call the position functions without a module, or as `Stdlib.Parsing.rhs_start`",
                    ),
                )
            } else {
                continue;
            };
            if seen.insert(path) {
                out.warning(STANDARD_ENGINE, mention.span, message)
                    .notes
                    .extend(note.map(str::to_owned));
            }
        }
    }
}

/// The places where a module other than the grammar asks the standard engine about a parse.
pub fn calls_to_standard_engine(text: &[u8]) -> Vec<Span> {
    let all = mentions(text, 0);
    let has_module = |module| all.iter().any(|mention| mention.names_module(module));
    let (has_parsing, has_location) = (has_module("Parsing"), has_module("Location"));
    let calls = all.iter().filter(|mention| {
        let name = mention.name();
        let is_direct = mention.is_position_function() || UNSUPPORTED.contains(&name);
        mention.keyword != Some("let")
            && (has_parsing && is_direct || has_location && LOCATION_FUNCTIONS.contains(&name))
    });
    calls.map(|mention| mention.span).collect()
}
