//! Lets a name that the grammar imports with a glob take the place of one of the parser's own.
//!
//! Rust finds a name ambiguous if two globs bring it, and only the compiler knows what a glob
//! brings. So the parser withholds a name that the grammar uses in a way that does not fit the
//! parser's item. Any use may fit `Span`. That is looked up in a block, where a glob does win.

use super::code::{self, on_one_line};
use super::names;
use crate::base::source::Span;
use crate::emit::Input;
use crate::emit::writer::Writer;
use crate::syntax::code::Word;

const INTERFACE: &str = include_str!("../../../targets/rust/interface.rs");
const TRAITS: [&str; 2] = ["Lexed", "Location"];
const GENERIC_TYPES: [&str; 2] = ["Failure", "ParseError"];
const PLAIN_TYPES: [&str; 6] =
    ["CaughtError", "Control", "Progress", "Span", "TokenEdit", "TokenKind"];
/// No type of the parser's can be one of these.
const OWN_TYPES: [&str; 3] = ["api.token.type", "api.location.type", "api.error.type"];
/// Stands for `Span` in the grammar's code. It is as long, so that columns stay.
pub const CHOSEN_SPAN: &str = "YySp";

#[derive(Default)]
pub struct Globs {
    /// Each `use` with a glob: where it starts, and its text without any `pub`.
    imports: Vec<(u32, String)>,
    withheld: Vec<&'static str>,
    chooses_span: bool,
}

/// A name that is not the end of a path, between the words beside it.
struct Mention<'a> {
    span: Span,
    before: &'a [u8],
    after: [&'a [u8]; 2],
}

fn mentions<'a>(words: &[Word<'a>], name: &str) -> impl Iterator<Item = Mention<'a>> {
    let text = |index: usize| words.get(index).map_or(&b""[..], |word| word.text);
    let found = (0..words.len()).filter(move |&index| text(index) == name.as_bytes());
    let all = found.map(move |index| Mention {
        span: words[index].span,
        before: text(index.wrapping_sub(1)),
        after: [text(index + 1), text(index + 2)],
    });
    all.filter(|mention| !matches!(mention.before, b"::" | b"."))
}

impl Globs {
    pub fn new(input: &Input<'_>) -> Self {
        let Input { source, grammar, options } = input;
        let read = |span| code::words_in(source, span);
        let blocks: Vec<_> = code::verbatim(grammar).map(read).collect();
        let items = || blocks.iter().flat_map(|words| items(words));
        let imports: Vec<_> = items().filter_map(|item| glob_import(input, item)).collect();
        if imports.is_empty() {
            return Self::default();
        }
        let actions = grammar.rules.iter().flat_map(|rule| &rule.action);
        let actions: Vec<_> =
            actions.flat_map(|action| &action.steps).map(|step| read(step.code.body)).collect();
        let own = OWN_TYPES.iter().filter_map(|name| options.defines.get(name));
        let own: Vec<_> = own.map(|define| code::words(define.value.as_bytes())).collect();
        let parameters = grammar.declarations.parameters.iter().map(|it| read(it.body));
        let types = grammar.symbols().filter_map(|it| grammar.type_of(it)).map(code::words);
        let types: Vec<_> = types.chain(parameters).collect();
        let variants: Vec<String> = names::variants(grammar).into_iter().flatten().collect();

        let in_code = |name| blocks.iter().chain(&actions).flat_map(move |it| mentions(it, name));
        let in_types = |name| types.iter().flat_map(move |words| mentions(words, name));
        let is_explicit = |name: &str| {
            items().any(|item| may_declare(item, name) || is_opaque(item) && has_name(item, name))
                || actions.iter().any(|action| may_declare(action, name))
        };
        let interface = code::words(INTERFACE.as_bytes());
        let is_foreign_member = |member: &[u8]| {
            member.first().is_some_and(u8::is_ascii_uppercase)
                && interface.iter().all(|word| word.text != member)
                && variants.iter().all(|variant| variant.as_bytes() != member)
        };
        let is_foreign = |&name: &&'static str| {
            let fits = |mention: Mention<'_>| match TRAITS.contains(&name) {
                true => matches!(mention.before, b"dyn" | b"impl"),
                false => (mention.after[0] == b"<") == GENERIC_TYPES.contains(&name),
            };
            own.iter().any(|words| mentions(words, name).any(|it| it.before.is_empty()))
                || !in_types(name).all(fits)
                || in_code(name).any(|it| it.after[0] == b"::" && is_foreign_member(it.after[1]))
        };
        let ours = TRAITS.into_iter().chain(GENERIC_TYPES).chain(PLAIN_TYPES);
        let withheld: Vec<_> = ours.filter(is_foreign).filter(|it| !is_explicit(it)).collect();
        let is_type = |mention: Mention<'_>| {
            matches!(mention.before, b":" | b"->" | b"<" | b"for")
                || matches!(mention.after[0], b"::" | b">")
        };
        let chooses_span = (in_types("Span").next().is_some() || in_code("Span").any(is_type))
            && options.defines.get("api.location.type").is_none()
            && !withheld.contains(&"Span")
            && !variants.iter().any(|variant| variant == "Span")
            && !is_explicit("Span");
        Self { imports, withheld, chooses_span }
    }

    /// Code or a type of the grammar's, as the compiler is to see it.
    pub fn translate(&self, text: &[u8]) -> Vec<u8> {
        let mut translated = text.to_vec();
        if self.chooses_span {
            // With parentheses it is a constructor, for which an alias cannot stand.
            for mention in mentions(&code::words(text), "Span").filter(|it| it.after[0] != b"(") {
                translated[mention.span.range()].copy_from_slice(CHOSEN_SPAN.as_bytes());
            }
        }
        translated
    }

    pub fn translate_type(&self, text: &[u8]) -> String {
        on_one_line(self.translate(text))
    }

    /// Where imports start that may now seem unused, since their copies bring `Span`.
    pub fn copied_imports(&self) -> impl Iterator<Item = u32> {
        self.imports.iter().filter(|_| self.chooses_span).map(|import| import.0)
    }

    /// The module whose names the parser exports.
    pub fn exports(&self) -> &'static str {
        if self.withheld.is_empty() { "yy_interface" } else { "yy_exports" }
    }

    pub fn write(&self, lints: &str, out: &mut Writer) {
        if !self.withheld.is_empty() {
            out.push("\n// A private name hides the parser's from the grammar's glob imports.\n");
            writeln!(out, "#[allow({lints}, hidden_glob_reexports)]\nmod yy_exports {{");
            out.push("    pub use super::yy_interface::*;\n");
            self.withheld.iter().for_each(|name| writeln!(out, "    enum {name} {{}}"));
            out.push("}\n");
        }
        if self.chooses_span {
            out.push(
                "\n// `Span` is the one that the grammar's globs bring, or else the parser's.\n",
            );
            let allow = format!("#[allow({lints}, non_local_definitions)]");
            writeln!(out, "{allow}\ntype {CHOSEN_SPAN} = <() as YyChoice>::Span;");
            writeln!(out, "{allow}\n#[doc(hidden)]\npub trait YyChoice {{\n    type Span;\n}}");
            writeln!(out, "{allow}\nconst _: () = {{\n    use self::yy_interface::Span;\n    {{");
            self.imports.iter().for_each(|(_, text)| writeln!(out, "        {text}"));
            out.push("        impl YyChoice for () {\n            type Span = Span;\n");
            out.push("        }\n    }\n};\n");
        }
    }
}

/// How many brackets are open after each word.
fn depths(words: &[Word<'_>]) -> impl Iterator<Item = usize> {
    words.iter().scan(0_usize, |depth, word| {
        match word.text {
            b"(" | b"[" | b"{" => *depth += 1,
            b")" | b"]" | b"}" => *depth = depth.saturating_sub(1),
            _ => {}
        }
        Some(*depth)
    })
}

/// Cuts after each `;` and `}` that is in no bracket.
fn items<'w, 'a>(words: &'w [Word<'a>]) -> impl Iterator<Item = &'w [Word<'a>]> {
    let mut depths = depths(words);
    words.chunk_by(move |last, next| {
        depths.next() != Some(0) || !matches!(last.text, b";" | b"}") || next.text == b";"
    })
}

/// The words of an item that are in no bracket, after its attributes and its visibility.
fn outer_words<'w, 'a>(item: &'w [Word<'a>]) -> impl Iterator<Item = &'w Word<'a>> {
    let outer = item.iter().zip(depths(item)).filter(|(_, depth)| *depth == 0).map(|it| it.0);
    outer.skip_while(|word| matches!(word.text, b"#" | b"]" | b"pub" | b")"))
}

fn glob_import(input: &Input<'_>, item: &[Word<'_>]) -> Option<(u32, String)> {
    let keyword = outer_words(item).next().filter(|word| word.text == b"use")?;
    item.iter().find(|word| word.text == b"*")?;
    let head = item.iter().find(|word| matches!(word.text, b"pub" | b"use"))?;
    let attributes = Span { end: head.span.start, ..item[0].span };
    let parts = [attributes, keyword.span.to(item.last()?.span)];
    Some((attributes.start, parts.map(|part| on_one_line(input.source.bytes(part))).concat()))
}

fn has_name(words: &[Word<'_>], name: &str) -> bool {
    words.iter().any(|word| word.text == name.as_bytes())
}

/// A module has a scope of its own, and the call of a macro can define anything.
fn is_opaque(item: &[Word<'_>]) -> bool {
    let head: Vec<&[u8]> = outer_words(item).take(4).map(|word| word.text).collect();
    matches!(head[..], [b"mod", ..] | [_, b"!", ..] | [_, b"::", _, b"!"])
}

/// Whether an item or an action defines the name, or imports it without a glob.
fn may_declare(item: &[Word<'_>], name: &str) -> bool {
    let is_enum = outer_words(item).next().is_some_and(|word| word.text == b"enum");
    let defines = |mention: Mention<'_>| match mention.before {
        b"struct" | b"enum" | b"type" | b"trait" | b"union" => true,
        b"{" | b"," | b"]" => is_enum,
        _ => false,
    };
    let statements = item.split(|word| word.text == b";");
    let mut imports = statements.filter_map(|it| it.splitn(2, |word| word.text == b"use").nth(1));
    imports.any(|import| has_name(import, name)) || mentions(item, name).any(defines)
}
