//! Legal and distinct names for all that a port defines, in the style of the new language.

use rustc_hash::FxHashMap;

use super::helpers::Helpers;
use super::uses::Uses;
use crate::emit::ocaml::names::is_keyword;
use crate::port::names::Namespace;
use crate::port::program::{Expression, Pattern, Program};
use crate::profile::Language;

/// For C, OCaml and Rust: the keywords, and the names that translated code uses.
const RESERVED: [&str; 3] = [
    "auto bool break case char const continue default do double else enum extern false float for goto if \
     inline int long register restrict return short signed sizeof static struct switch true typedef union \
     unsigned void volatile while state pow fmod sqrt fabs strlen abort enter scan input unput stdin stdout \
     stderr errno unix linux int64_t",
    "state lexbuf token rule parse shortest eof refill not lnot ignore ref raise failwith sqrt abs_float \
     mod_float float_of_int int_of_float print_string prerr_string print_endline int float bool char string \
     unit list option",
    "abstract as async await become box break const continue crate do dyn else enum extern false final fn \
     for gen if impl in let loop macro match mod move mut override priv pub ref return self static struct \
     super trait true try type typeof unsafe unsized use virtual where while yield state yy std core alloc \
     new span scan token Self State Token TokenKind Span Location Control Failure ParseError ActionError \
     Progress Lexed Lexer Logos Tree Any Box Clone Copy Debug Default Drop Eq Err Fn From Into Iterator None \
     Ok Option Ord PartialEq Result Send Sized Some String Sync Vec A B C D E F G H",
];

/// The words of a name such as `makeNode`, `OP_PLUS` or `List.rev`, in lower case.
fn words(name: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut previous = '_';
    for character in name.chars() {
        if character.is_ascii_alphanumeric() {
            if !previous.is_ascii_alphanumeric()
                || previous.is_ascii_lowercase() && character.is_ascii_uppercase()
            {
                words.push(String::new());
            }
            words.last_mut().into_iter().for_each(|word| word.push(character.to_ascii_lowercase()));
        }
        previous = character;
    }
    // Names that start with `yy_` or `Yy` are the parser's.
    if words
        .first()
        .is_none_or(|first| first == "yy" || first.starts_with(|c: char| c.is_ascii_digit()))
    {
        words.insert(0, "the".to_owned());
    }
    words.truncate(8);
    words
}

pub fn snake(name: &str) -> String {
    words(name).join("_")
}

pub fn capitalised(word: &str) -> String {
    word[..1].to_ascii_uppercase() + &word[1..]
}

pub fn camel(name: &str) -> String {
    words(name).iter().map(|word| capitalised(word)).collect()
}

/// Hands out the names of one scope.
#[derive(Clone)]
pub struct Namer(Namespace, Language);

impl Namer {
    pub fn new(language: Language) -> Self {
        let helpers = [Helpers::of_support(language).names(), Helpers::of_lexer(language).names()];
        Self(Namespace::without(&[RESERVED[language as usize], &helpers[0], &helpers[1]]), language)
    }

    pub fn value(&mut self, name: &str) -> String {
        let name = snake(name);
        let is_keyword = self.1 == Language::Ocaml && is_keyword(name.as_bytes());
        self.0.fresh(&if is_keyword { name + "_" } else { name })
    }

    /// In Rust's style for types and variants. The first of `names` that is free is taken.
    pub fn upper(&mut self, names: &[&str]) -> String {
        let numbered = (2..).map(|number| format!("{}{number}", camel(names[0])));
        let mut candidates = names.iter().map(|name| camel(name)).chain(numbered);
        let name = candidates.find(|name| !self.0.is_taken(name)).unwrap_or_default();
        self.0.fresh(&name)
    }
}

/// Each table is by the index in the program.
pub struct Spellings {
    pub functions: FxHashMap<usize, String>,
    pub globals: FxHashMap<usize, String>,
    pub constants: FxHashMap<usize, String>,
    pub definitions: FxHashMap<usize, String>,
    pub members: FxHashMap<usize, String>,
    /// It has given out all the names that a local must not hide.
    pub namer: Namer,
}

impl Spellings {
    /// C has one scope for all files, so there each name starts with `prefix`.
    pub fn new(
        program: &Program,
        uses: &Uses,
        language: Language,
        prefix: &str,
        taken: &[String],
    ) -> Self {
        let (mut namer, mut fields) = (Namer::new(language), Namer::new(language));
        let mut types = Namer::new(language);
        for name in taken {
            namer.0.fresh(name);
            types.0.fresh(name);
        }
        let prefix = if language == Language::C { prefix } else { "" };
        let mut value = |name: &str| namer.value(&format!("{prefix} {name}"));
        let functions =
            uses.functions.iter().map(|&it| (it, value(&program.functions[it].name))).collect();
        let constants = uses.constants.iter().map(|&it| {
            let name = value(&program.constants[it].name);
            (it, if language == Language::Ocaml { name } else { name.to_ascii_uppercase() })
        });
        let constants = constants.collect();
        let globals =
            uses.globals.iter().map(|&it| (it, fields.value(&program.globals[it].name))).collect();
        let (mut definitions, mut members) = (FxHashMap::default(), FxHashMap::default());
        for &index in &uses.definitions {
            let full = program.definitions[index].name.as_str();
            // OCaml's `Ast.expr` is `Expr`, and its `Ident.t` is `Ident`.
            let is_path = !full.contains([' ', '<']);
            let short =
                full.rsplit('.').find(|&part| part != "t").filter(|_| is_path).unwrap_or(full);
            let name = match language {
                Language::Rust => types.upper(&[short, full, &format!("{short}_type")]),
                Language::Ocaml => types.value(short),
                Language::C => namer.value(&format!("{prefix} {short}")),
            };
            definitions.insert(index, name);
            let (mut own, mut variants) =
                (Namer::new(language), Namer(Namespace::without(&["Self Todo"]), language));
            for member in uses.members(program, index) {
                let written = &program.members[member];
                members.insert(
                    member,
                    if written.is_field {
                        own.value(&written.name)
                    } else {
                        variants.upper(&[&written.name])
                    },
                );
            }
        }
        Self { functions, globals, constants, definitions, members, namer }
    }

    /// The names of the parameters and the locals of one body.
    pub fn locals(
        &self,
        program: &Program,
        parameters: &[Pattern],
        body: &Expression,
    ) -> FxHashMap<usize, String> {
        let mut all = Vec::new();
        for parameter in parameters {
            parameter.visit(&mut |part| {
                all.extend(if let Pattern::Bind(local) = *part { Some(local) } else { None })
            });
        }
        let (mut namer, mut names) = (self.namer.clone(), FxHashMap::default());
        for local in all.into_iter().chain(body.bound_locals()) {
            let name = Some(program.locals[local].0.as_str()).filter(|&name| name != "$$");
            names.entry(local).or_insert_with(|| namer.value(name.unwrap_or("result")));
        }
        names
    }
}
