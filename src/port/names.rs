//! Legal, readable and distinct names for the symbols of a ported grammar.

use index_vec::IndexVec;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::analysis::Built;
use crate::base::ids::{NontermId, Symbol, TermId};
use crate::diff::NameHints;
use crate::emit::ocaml::names::is_value;
use crate::emit::rust;
use crate::grammar::{NonterminalKind, Origin, Terminal, TerminalKind};
use crate::profile::Language;

const CHARACTERS: [(u8, &str); 37] = [
    (0, "NUL"),
    (b'\t', "TAB"),
    (b'\n', "NEWLINE"),
    (b'\r', "CARRIAGE_RETURN"),
    (b' ', "SPACE"),
    (b'!', "BANG"),
    (b'"', "DOUBLE_QUOTE"),
    (b'#', "HASH"),
    (b'$', "DOLLAR"),
    (b'%', "PERCENT"),
    (b'&', "AMPERSAND"),
    (b'\'', "APOSTROPHE"),
    (b'(', "LPAREN"),
    (b')', "RPAREN"),
    (b'*', "STAR"),
    (b'+', "PLUS"),
    (b',', "COMMA"),
    (b'-', "MINUS"),
    (b'.', "DOT"),
    (b'/', "SLASH"),
    (b':', "COLON"),
    (b';', "SEMICOLON"),
    (b'<', "LESS"),
    (b'=', "EQUAL"),
    (b'>', "GREATER"),
    (b'?', "QUESTION"),
    (b'@', "AT"),
    (b'[', "LBRACKET"),
    (b'\\', "BACKSLASH"),
    (b']', "RBRACKET"),
    (b'^', "CARET"),
    (b'_', "UNDERSCORE"),
    (b'`', "BACKQUOTE"),
    (b'{', "LBRACE"),
    (b'|', "BAR"),
    (b'}', "RBRACE"),
    (b'~', "TILDE"),
];

/// Macros and types of the standard headers and of lex, which a C token must not redefine.
const TAKEN_IN_C: &str = "BEGIN BUFSIZ CHAR_BIT CHAR_MAX CHAR_MIN ECHO EDOM EINTR EINVAL EIO ENOMEM \
    EOF ERANGE EXIT_FAILURE EXIT_SUCCESS FILE FILENAME_MAX HUGE_VAL INFINITY INITIAL INT_MAX INT_MIN \
    LONG_MAX LONG_MIN NAN NULL RAND_MAX REJECT SEEK_CUR SEEK_END SEEK_SET SIZE_MAX UINT_MAX";

/// Hands out each name once.
#[derive(Clone, Default)]
pub struct Namespace {
    taken: FxHashSet<String>,
    last_number: FxHashMap<String, usize>,
}

impl Namespace {
    /// `reserved` are lists of names, parted by spaces.
    pub fn without(reserved: &[&str]) -> Self {
        let names = reserved.iter().flat_map(|list| list.split_whitespace());
        Self { taken: names.map(str::to_owned).collect(), ..Self::default() }
    }

    pub fn is_taken(&self, name: &str) -> bool {
        self.taken.contains(name)
    }

    /// `wanted` if it is free, or else the first of `wanted_2`, `wanted_3`... that is.
    pub fn fresh(&mut self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while !self.taken.insert(name.clone()) {
            let number = self.last_number.entry(wanted.to_owned()).or_insert(1);
            *number += 1;
            name = format!("{wanted}_{number}");
        }
        name
    }
}

pub struct Names {
    /// An identifier, or a literal with its quotes where the target keeps those.
    pub tokens: IndexVec<TermId, String>,
    /// The string that stands for a token, where the target has aliases.
    pub aliases: IndexVec<TermId, Option<Vec<u8>>>,
    pub nonterminals: IndexVec<NontermId, String>,
    pub namespace: Namespace,
}

impl Names {
    /// With `keeps_code`, the old code still mentions the old names, so all of them stay.
    pub fn new(old: &Built<'_>, target: Language, keeps_code: bool) -> Self {
        let grammar = old.grammar;
        let mut namespace = Namespace::default();
        let old_names = grammar.terminals.iter().map(|token| &token.name);
        namespace.taken.extend(old_names.cloned());
        namespace.taken.extend(grammar.nonterminals.iter().map(|symbol| symbol.name.clone()));
        let end_name = (target == Language::Ocaml).then_some("EOF");
        namespace.taken.extend(end_name.map(str::to_owned));

        let tokens = grammar.terminals.iter_enumerated().map(|(id, token)| {
            let is_built_in = matches!(token.kind, TerminalKind::BuiltIn | TerminalKind::Marker);
            let stays = match token.kind {
                TerminalKind::Named => keeps_code || is_legal_token(&token.name, target),
                TerminalKind::String => keeps_code && old.options.profile.string_aliases,
                _ => target == Language::C,
            };
            match end_name {
                Some(name) if id == old.end => name.to_owned(),
                _ if id == old.end && target == Language::C && is_built_in => "YYEOF".to_owned(),
                _ if id == old.end && (is_built_in || !stays) => namespace.fresh("END_OF_FILE"),
                _ if Some(id) == grammar.undefined && target == Language::C => "YYUNDEF".to_owned(),
                _ if Some(id) == grammar.undefined => namespace.fresh("UNDEFINED"),
                _ if stays || is_built_in => token.name.clone(),
                _ => {
                    let mut name = token_name(token, keeps_code);
                    if !keeps_code && !is_legal_token(&name, target)
                        || namespace.taken.contains(&name)
                    {
                        name.insert_str(
                            0,
                            if token.kind == TerminalKind::Char { "CHAR_" } else { "TOKEN_" },
                        );
                    }
                    namespace.fresh(&name)
                }
            }
        });
        let tokens = tokens.collect();

        let nonterminals = grammar.nonterminals.iter().map(|symbol| match symbol.kind {
            NonterminalKind::MidRule => {
                let host = match grammar.rules[symbol.rules[0]].origin {
                    Origin::MidRule { host, .. } => host,
                    _ => symbol.rules[0],
                };
                let host = &grammar.nonterminals[grammar.rules[host].lhs].name;
                namespace.fresh(&format!("{}_action", identifier(host)))
            }
            NonterminalKind::Named if !keeps_code => match nonterminal_name(&symbol.name, target) {
                same if same == symbol.name => same,
                changed => namespace.fresh(&changed),
            },
            _ => symbol.name.clone(),
        });
        let mut nonterminals: IndexVec<NontermId, String> = nonterminals.collect();
        // Rust has a type for each start symbol, and `a_b` and `aB` would give theirs one name.
        let mut parsers = FxHashSet::default();
        for entry in grammar.entries.iter().filter(|_| target == Language::Rust && !keeps_code) {
            let name = &mut nonterminals[entry.symbol];
            while !parsers.insert(rust::names::parser(name)) {
                *name = namespace.fresh(&format!("{name}_2"));
            }
        }
        Self { tokens, aliases: aliases(old, target), nonterminals, namespace }
    }

    pub fn of(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Term(token) => &self.tokens[token],
            Symbol::Nonterm(nonterminal) => &self.nonterminals[nonterminal],
        }
    }
}

/// What helps `diff` to pair the symbols of two grammars.
pub fn name_hints([old, new]: [Built<'_>; 2]) -> [NameHints; 2] {
    [(old, new), (new, old)].map(|(from, to)| {
        let names = Names::new(&from, to.options.language, false);
        let characters = CHARACTERS.iter().filter_map(|&(character, name)| {
            Some((from.grammar.find(name)?.as_term()?, character))
        });
        NameHints {
            ported: from
                .grammar
                .symbols()
                .map(|symbol| (symbol, names.of(symbol).to_owned()))
                .collect(),
            characters: characters.collect(),
        }
    })
}

/// Strings stay aliases. So does a character that gets a name, unless a string already has its text.
fn aliases(old: &Built<'_>, target: Language) -> IndexVec<TermId, Option<Vec<u8>>> {
    let has_aliases = target != Language::Ocaml || old.options.recovers;
    let mut taken = FxHashSet::default();
    let tokens = &old.grammar.terminals;
    let strings = tokens.iter().map(|token| {
        let alias = token.alias.as_ref().filter(|_| has_aliases)?;
        taken.insert(alias.value.clone()).then(|| alias.value.clone())
    });
    let mut aliases: IndexVec<TermId, _> = strings.collect();
    for (alias, token) in aliases.iter_mut().zip(tokens) {
        if has_aliases
            && target != Language::C
            && token.kind == TerminalKind::Char
            && alias.is_none()
        {
            *alias = Some(vec![token.code as u8])
                .filter(|text| text.is_ascii() && !taken.contains(text));
        }
    }
    aliases
}

/// A capital at the start is OCaml's rule. In C and Rust it keeps clear of the keywords.
fn is_legal_token(name: &str, target: Language) -> bool {
    let is_taken = match target {
        Language::C => name.starts_with("YY") || TAKEN_IN_C.split(' ').any(|taken| taken == name),
        Language::Ocaml => name == "EOF",
        Language::Rust => name == "Self" || name.starts_with("YY"),
    };
    !is_taken && name.starts_with(|c: char| c.is_ascii_uppercase()) && identifier(name) == name
}

fn token_name(token: &Terminal, keeps_code: bool) -> String {
    let name = match (token.kind, &token.alias) {
        (TerminalKind::Char, _) if (token.code as u8).is_ascii_alphanumeric() => {
            format!("CHAR_{}", token.code as u8 as char)
        }
        (TerminalKind::Char, _) => character_name(token.code as u8),
        (TerminalKind::String, Some(string)) => {
            let text = String::from_utf8_lossy(&string.value);
            // byacc makes a macro of such a string, which the lexer may use.
            if keeps_code && identifier(&text) == text {
                return text.into_owned();
            }
            string_name(&string.value)
        }
        _ => identifier(&token.name).trim_matches('_').to_ascii_uppercase(),
    };
    if name.starts_with(|c: char| c.is_ascii_alphabetic()) { name } else { format!("T_{name}") }
}

/// The character that a name such as `PLUS` stands for.
pub fn character_named(name: &str) -> Option<u8> {
    CHARACTERS.iter().find(|row| row.1 == name).map(|row| row.0)
}

fn character_name(byte: u8) -> String {
    let known = CHARACTERS.iter().find(|&&(character, _)| character == byte);
    known.map_or_else(|| format!("BYTE_{byte:02X}"), |&(_, name)| name.to_owned())
}

/// `"end of line"` is `END_OF_LINE`, and `"<="` is `LESS_EQUAL`.
fn string_name(text: &[u8]) -> String {
    let has_words = text.iter().any(u8::is_ascii_alphanumeric);
    let runs =
        text.chunk_by(|one, next| one.is_ascii_alphanumeric() && next.is_ascii_alphanumeric());
    let parts = runs.filter_map(|run| match run[0] {
        b' ' | b'-' | b'_' if has_words => None,
        first if first.is_ascii_alphanumeric() => Some(String::from_utf8_lossy(run).to_uppercase()),
        sign => Some(character_name(sign)),
    });
    parts.collect::<Vec<_>>().join("_")
}

fn nonterminal_name(name: &str, target: Language) -> String {
    let name = identifier(name);
    let is_keyword = name.starts_with(|c: char| c.is_ascii_lowercase()) && !is_value(&name);
    match target {
        // ocamlyacc makes a type variable of the name.
        Language::Ocaml if name.starts_with('_') => format!("rule{name}"),
        Language::Ocaml if is_keyword || name == "EOF" => name + "_",
        Language::C | Language::Rust if name.starts_with("YY") => format!("rule_{name}"),
        _ => name,
    }
}

/// `text` with `_` for whatever cannot stand in an identifier.
pub fn identifier(text: &str) -> String {
    let lead = if text.starts_with(|c: char| !c.is_ascii_digit()) { "" } else { "_" };
    lead.chars()
        .chain(text.chars().map(|c| if c.is_ascii_alphanumeric() { c } else { '_' }))
        .collect()
}
