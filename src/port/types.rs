//! The type of each symbol's value, in a form that every target can spell.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxHashMap, FxHashSet};

use super::code;
use crate::analysis::Built;
use crate::base::ids::{Symbol, TermId};
use crate::base::source::Span;
use crate::grammar::NonterminalKind;
use crate::profile::Language;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Unit,
    Bool,
    I8,
    I16,
    I32,
    I64,
    Isize,
    U8,
    U16,
    U32,
    U64,
    Usize,
    F32,
    F64,
    /// C's and OCaml's `char`.
    Byte,
    /// Rust's `char`.
    Char,
    Text,
    /// What `--actions tree` builds.
    Tree,
    /// An index into [`Types::placeholders`].
    Placeholder(usize),
}

/// Each type in C, OCaml and Rust. Of several spellings, the first is the one that we write. Where
/// types share a spelling, it is read as the first of them.
const SPELLINGS: [(Type, &str, &str, &str); 17] = [
    (Type::Unit, "void", "unit", "()"),
    (Type::Bool, "bool|_Bool", "bool", "bool"),
    (Type::I64, "int64_t|long|long int|long long|long long int|intmax_t", "int|int64", "i64"),
    (Type::I32, "int|signed|signed int|int32_t", "int|int32", "i32"),
    (Type::I16, "short|short int|int16_t", "int", "i16"),
    (Type::I8, "int8_t|signed char", "int", "i8"),
    (Type::Isize, "ptrdiff_t|ssize_t|intptr_t", "int", "isize"),
    (Type::U64, "uint64_t|unsigned long|unsigned long int|unsigned long long", "int", "u64"),
    (Type::U32, "unsigned|unsigned int|uint32_t", "int", "u32"),
    (Type::U16, "unsigned short|unsigned short int|uint16_t", "int", "u16"),
    (Type::U8, "unsigned char|uint8_t", "int", "u8"),
    (Type::Usize, "size_t|uintptr_t", "int", "usize"),
    (Type::F64, "double", "float", "f64"),
    (Type::F32, "float", "float", "f32"),
    (Type::Byte, "char", "char", "u8"),
    (Type::Char, "uint32_t", "Uchar.t", "char"),
    (Type::Text, "const char *|char *|char const *", "string", "String|& str"),
];

impl Type {
    fn spellings(self, language: Language) -> impl Iterator<Item = &'static str> {
        let row = SPELLINGS.iter().find(|row| row.0 == self);
        let all = row.map(|&(_, c, ocaml, rust)| match language {
            Language::C => c,
            Language::Ocaml => ocaml,
            Language::Rust => rust,
        });
        all.into_iter().flat_map(|all| all.split('|'))
    }

    /// `words` are parted by single spaces.
    pub fn read(words: &str, language: Language) -> Option<Self> {
        let has_lifetime = words.starts_with("& ' ") && words.split(' ').skip(3).eq(["str"]);
        let words = if has_lifetime { "& str" } else { words };
        let words = words.replace(" . ", ".").replace("( )", "()");
        let mut all = SPELLINGS.iter().map(|row| row.0);
        all.find(|known| known.spellings(language).any(|spelling| spelling == words))
    }

    /// Trees and placeholders have no spelling of their own.
    pub fn spelling(self, language: Language) -> &'static str {
        self.spellings(language).next().unwrap_or_default()
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::F32 | Self::F64)
    }

    /// The values that an integer type holds on every machine.
    pub fn range(self) -> Option<(i128, i128)> {
        let signed = |bits: u32| (-(1 << (bits - 1)), (1 << (bits - 1)) - 1);
        let unsigned = |bits: u32| (0, (1 << bits) - 1);
        Some(match self {
            Self::I8 => signed(8),
            Self::I16 => signed(16),
            Self::I32 | Self::Isize => signed(32),
            Self::I64 => signed(64),
            Self::U8 => unsigned(8),
            Self::U16 => unsigned(16),
            Self::U32 | Self::Usize => unsigned(32),
            Self::U64 => unsigned(64),
            _ => return None,
        })
    }
}

/// Stands in for a type that the target lacks.
pub struct Placeholder {
    /// The lower-case words of its name.
    pub words: Vec<String>,
    pub span: Span,
}

/// By default no symbol has a value.
#[derive(Default)]
pub struct Types {
    pub known: FxHashMap<Symbol, Type>,
    /// By the text between `<` and `>`.
    pub tags: FxHashMap<Vec<u8>, Type>,
    /// By what each stands for.
    pub placeholders: IndexMap<String, Placeholder>,
    placeholder_names: FxHashSet<String>,
    /// Some C values are taken for `int` only because nothing in the file says otherwise.
    pub assumes_int: bool,
}

impl Types {
    /// Every nonterminal holds a tree, and a token whose type the target lacks holds its text.
    pub fn for_trees(mut self, old: &Built<'_>) -> Self {
        self.known.retain(|symbol, _| symbol.as_term().is_some());
        for held in self.known.values_mut().filter(|held| matches!(held, Type::Placeholder(_))) {
            *held = Type::Text;
        }
        let nonterminals = old.grammar.nonterminals.iter_enumerated();
        let named = nonterminals.filter(|(_, symbol)| symbol.kind == NonterminalKind::Named);
        self.known.extend(named.map(|(id, _)| (Symbol::Nonterm(id), Type::Tree)));
        self
    }

    /// Takes the value from `error`, and from the end of the input, which have none to give.
    pub fn forget_special_tokens(&mut self, old: &Built<'_>) {
        for token in [TermId::ERROR, old.end] {
            self.known.remove(&Symbol::Term(token));
        }
    }

    /// Takes the value from each token whose value no action can read. Returns whether it had to.
    pub fn limit_tokens(&mut self, old: &Built<'_>, most: usize) -> bool {
        if self.known.keys().filter(|symbol| symbol.as_term().is_some()).count() <= most {
            return false;
        }
        let mut read = FxHashSet::default();
        for rule in &old.grammar.rules {
            match &rule.action {
                Some(action) => read.extend(action.references().filter_map(|used| used.symbol)),
                None if old.grammar.type_id(Symbol::Nonterm(rule.lhs)).is_none() => {}
                None => read.extend(rule.rhs.first().copied()),
            }
        }
        self.known.retain(|symbol, _| symbol.as_term().is_none() || read.contains(symbol));
        true
    }

    pub fn of(&self, symbol: Symbol) -> Type {
        self.known(symbol).unwrap_or(Type::Unit)
    }

    pub fn known(&self, symbol: Symbol) -> Option<Type> {
        self.known.get(&symbol).copied()
    }

    pub fn of_tag(&self, old: &Built<'_>, tag: Span) -> Type {
        self.tags.get(old.source.bytes(tag).trim_ascii()).copied().unwrap_or(Type::Unit)
    }

    /// Those that some symbol has, in the order of the symbols.
    pub fn in_use(&self, old: &Built<'_>) -> IndexSet<Type> {
        old.grammar
            .symbols()
            .map(|symbol| self.of(symbol))
            .filter(|&used| used != Type::Unit)
            .collect()
    }

    /// The type that stands at `span` in the old grammar.
    pub fn written(&mut self, old: &Built<'_>, span: Span) -> Type {
        let words = code::words(old.source, span, old.options.language, &[]);
        let words: Vec<&str> = words.iter().map(|word| word.text).collect();
        Type::read(&words.join(" "), old.options.language).unwrap_or_else(|| {
            let text = old.source.lossy(span).split_whitespace().collect::<Vec<_>>().join(" ");
            self.placeholder(format!("`{text}`"), &text, span)
        })
    }

    /// `original` says what it stands for; it is named after the words of `hint`.
    pub fn placeholder(&mut self, original: String, hint: &str, span: Span) -> Type {
        const MOST_WORDS: usize = 5;
        if let Some(index) = self.placeholders.get_index_of(&original) {
            return Type::Placeholder(index);
        }
        let words = hint.split(|c: char| !c.is_ascii_alphanumeric());
        let words = words.filter(|word| !["", "const", "enum", "struct", "union"].contains(word));
        let mut words: Vec<String> = words.take(MOST_WORDS).map(str::to_ascii_lowercase).collect();
        words.insert(0, "todo".to_owned());
        while !self.placeholder_names.insert(words.concat()) {
            words.push((self.placeholders.len() + 1).to_string());
        }
        Type::Placeholder(self.placeholders.insert_full(original, Placeholder { words, span }).0)
    }
}
