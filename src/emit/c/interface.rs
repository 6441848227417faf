//! What a parser shares with the rest of the program: types, prototypes and calls.

use super::settings::{self, Settings, ValueType};
use super::symbols::{self, Symbols};
use super::text::list;
use super::user_code::Copier;
use crate::emit::writer::Writer;

/// The lists of parameters and of arguments that the settings decide.
#[derive(Clone, Copy)]
pub struct Signatures<'a>(pub &'a Settings<'a>);

fn or_void(parameters: String) -> String {
    if parameters.is_empty() { "void".to_owned() } else { parameters }
}

impl Signatures<'_> {
    /// `YYSTYPE` and `YYLTYPE`, as a header spells them.
    fn types(self) -> [String; 2] {
        ["STYPE", "LTYPE"].map(|name| self.0.capitalised(name))
    }

    /// What a pure parser exchanges with its lexer.
    fn lookahead(self, value: &str, location: &str) -> String {
        let wanted = [(value, true), (location, self.0.locations)];
        list(wanted.into_iter().filter(|&(_, wanted)| wanted && self.0.is_pure()).map(|(it, _)| it))
    }

    pub fn parameters(self) -> String {
        or_void(self.0.parse_parameters.declarations.clone())
    }

    /// An expression that names each parameter, so that none is unused.
    pub fn use_parameters(self) -> String {
        let uses = self.0.parse_parameters.names.iter().map(|name| format!("YYK_USE ({name})"));
        uses.collect::<Vec<_>>().join(", ")
    }

    pub fn lexer_pointers(self) -> String {
        self.lookahead("&yylval", "&yylloc")
    }

    pub fn lexer_pointer_parameters(self) -> String {
        let [value, location] = self.types();
        // Grammars for byacc define their functions through these lists, and so use their names.
        let names =
            if self.0.berkeley { ["yylval", "yylloc"] } else { ["yyk_value", "yyk_location"] };
        self.lookahead(&format!("{value} *{}", names[0]), &format!("{location} *{}", names[1]))
    }

    pub fn lexer_arguments(self) -> String {
        list([&*self.lexer_pointers(), &self.0.lex_parameters.arguments()])
    }

    pub fn lexer_parameters(self) -> String {
        or_void(list([&*self.lexer_pointer_parameters(), &self.0.lex_parameters.declarations]))
    }

    /// The arguments of `yyerror` before the message.
    pub fn reporter_arguments(self) -> String {
        let place = if self.0.reports_location() { "&yylloc" } else { "" };
        list([place, &self.0.parse_parameters.arguments()])
    }

    pub fn reporter_parameters(self) -> String {
        let (place, message) = if self.0.berkeley {
            ("YYLTYPE *loc".to_owned(), "const char *s")
        } else {
            (format!("const {} *yyk_location", self.types()[1]), "const char *yyk_message")
        };
        let place = if self.0.reports_location() { &*place } else { "" };
        list([place, &self.0.parse_parameters.declarations, message])
    }

    /// The parameters of byacc's `yydestruct`, from the value on.
    pub fn destructor_parameters(self) -> String {
        let place = if self.0.locations { "YYLTYPE *loc" } else { "" };
        list(["YYSTYPE *val", place, &self.0.parse_parameters.declarations])
    }

    pub fn push_parameters(self) -> String {
        let [value, location] = self.types();
        let token = self.lookahead(
            &format!("int yypushed_char, {value} const *yypushed_val"),
            &format!("{location} *yypushed_loc"),
        );
        let state = format!("{}pstate *yyps", self.0.prefix);
        list([&*state, &token, &self.0.parse_parameters.declarations])
    }
}

/// Gives the external names their prefix.
pub fn write_renames(settings: &Settings<'_>, out: &mut Writer) {
    let is_global = !settings.is_pure();
    if settings.capitalised("") != "YY" {
        for (name, wanted) in [("STYPE", true), ("LTYPE", settings.locations)] {
            if wanted {
                writeln!(out, "#define YY{name} {}", settings.capitalised(name));
            }
        }
    }
    let groups: [(&[&str], bool); 8] = [
        (&["parse"], settings.pull),
        (&["push_parse", "pstate", "pstate_new", "pstate_clear", "pstate_delete"], settings.push),
        (&["pull_parse"], settings.push && settings.pull),
        (&["lex", "error", "debug", "nerrs"], true),
        (&["lval", "char"], is_global || settings.berkeley),
        (&["lloc"], (is_global || settings.berkeley) && settings.locations),
        (&["loc"], settings.berkeley && settings.locations),
        (&["val", "errflag", "name", "rule"], settings.berkeley),
    ];
    let wanted = groups.iter().filter(|(_, wanted)| *wanted && settings.prefix != "yy");
    for name in wanted.flat_map(|(names, _)| *names) {
        let definition = format!("#define yy{name} {}{name}\n", settings.prefix);
        if settings.berkeley {
            write!(out, "#ifndef yy{name}\n{definition}#endif\n");
        } else {
            out.push(definition);
        }
    }
}

/// A grammar that has tags, and does not say what they select from, declares `YYSTYPE` itself.
pub fn declares_value_type(symbols: &Symbols<'_>) -> bool {
    let grammar = symbols.input.grammar;
    let has_tags = || {
        let mut written = settings::references(grammar).filter(|_| !symbols.settings.berkeley);
        symbols::any_is_typed(grammar) || written.any(|reference| reference.tag.is_some())
    };
    match symbols.settings.value_type {
        ValueType::Declared => !grammar.declarations.unions.is_empty() || !has_tags(),
        ValueType::Users => false,
        ValueType::OfTags | ValueType::Given(_) | ValueType::Variant => true,
    }
}

pub fn write_value_type(symbols: &Symbols<'_>, copier: &Copier<'_>, out: &mut Writer) {
    let (input, settings) = (symbols.input, symbols.settings);
    let (name, unions) = (settings.capitalised("STYPE"), &input.grammar.declarations.unions);
    match settings.value_type {
        ValueType::Given(given) => return writeln!(out, "typedef {given} {name};"),
        ValueType::Declared if unions.is_empty() => return writeln!(out, "typedef int {name};"),
        _ => {}
    }
    let written = unions.iter().find_map(|union| union.name);
    let tag =
        written.map_or(settings.union_name.unwrap_or(&name).into(), |it| input.source.lossy(it));
    // A compiler's message about the tag leads to the grammar.
    let with_tag = |after: &str, out: &mut Writer| match written {
        Some(span) => copier.located(span, out, |out| write!(out, "{tag} {after}")),
        None => writeln!(out, " {tag} {after}"),
    };
    out.push("union");
    with_tag("{", out);
    write_union_members(symbols, copier, out);
    out.push("};\ntypedef union");
    with_tag(&format!("{name};"), out);
}

pub fn write_union_members(symbols: &Symbols<'_>, copier: &Copier<'_>, out: &mut Writer) {
    let input = symbols.input;
    input.grammar.declarations.unions.iter().for_each(|it| copier.verbatim(it.members, out));
    if symbols.settings.value_type == ValueType::OfTags {
        let typed = symbols.listed().filter_map(|it| Some((it, input.grammar.type_of(it)?)));
        let mut typed = typed.peekable();
        if typed.peek().is_none() {
            out.push("  int yyk_unused;\n");
        }
        for (symbol, text) in typed {
            writeln!(out, "  {} {};", String::from_utf8_lossy(text), symbols.member(symbol));
        }
    }
}

/// For each start symbol: the name of its function, and the type and member of its value.
fn starts(symbols: &Symbols<'_>) -> impl Iterator<Item = (String, Option<(String, String)>)> {
    let (grammar, settings) = (symbols.input.grammar, symbols.settings);
    grammar.starts().map(move |(symbol, _)| {
        let value = match (settings.value_type, grammar.type_of(symbol)) {
            (ValueType::OfTags, None) => None,
            (ValueType::OfTags, Some(text)) => {
                Some((String::from_utf8_lossy(text).into(), format!(".{}", symbols.member(symbol))))
            }
            _ => Some((settings.capitalised("STYPE"), String::new())),
        };
        (format!("{}parse_{}", settings.prefix, grammar.name(symbol)), value)
    })
}

pub fn write_start_declarations(symbols: &Symbols<'_>, out: &mut Writer) {
    let (parameters, prefix) = (Signatures(symbols.settings).parameters(), symbols.settings.prefix);
    for (function, value) in starts(symbols) {
        out.push("\ntypedef struct {\n");
        if let Some((value_type, _)) = value {
            writeln!(out, "  {value_type} yyvalue;");
        }
        writeln!(out, "  int yystatus;\n  int {prefix}nerrs;\n}} {function}_t;");
        writeln!(out, "{function}_t {function} ({parameters});");
    }
}

/// `states` has the state in which each start symbol's parse begins.
pub fn write_start_functions(symbols: &Symbols<'_>, states: &[u32], out: &mut Writer) {
    let parameters = Signatures(symbols.settings).parameters();
    for ((function, value), state) in starts(symbols).zip(states) {
        writeln!(out, "\n{function}_t {function} ({parameters})\n{{");
        writeln!(out, "  {function}_t yyk_result;");
        let answer = if value.is_some() { "&yyk_answer" } else { "YYK_NULL" };
        if value.is_some() {
            out.push("  yyk_value_t yyk_answer = yyk_no_value;\n");
        }
        let arguments = format!("{state}, {answer}, &yyk_result.yynerrs YYK_ARGUMENTS");
        writeln!(out, "  yyk_result.yystatus = yyk_parse_from ({arguments});");
        if let Some((_, member)) = value {
            writeln!(out, "  yyk_result.yyvalue = yyk_answer{member};");
        }
        out.push("  return yyk_result;\n}\n");
    }
}
