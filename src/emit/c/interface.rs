//! What a parser shares with the rest of the program: types, prototypes and calls.

use super::settings::ValueType;
use super::symbols::{self, Symbols};
use super::text::{self, list};
use super::user_code::UserCode;
use crate::base::ids::Symbol;
use crate::emit::writer::Writer;
use crate::syntax::ast::Argument;

pub struct Interface<'a> {
    pub symbols: Symbols<'a>,
    pub code: &'a UserCode<'a>,
}

fn or_void(parameters: &str) -> &str {
    if parameters.is_empty() { "void" } else { parameters }
}

fn after_comma(items: &str) -> String {
    if items.is_empty() { String::new() } else { format!(", {items}") }
}

fn before_comma(items: &str) -> String {
    if items.is_empty() { String::new() } else { format!("{items}, ") }
}

impl Interface<'_> {
    /// The text of a slot that is part of a line.
    pub fn phrase(&self, name: &str) -> Option<String> {
        let settings = self.symbols.settings;
        let (parse, lex) = (&settings.parse_parameters, &settings.lex_parameters);
        let (value, location) = (settings.capitalised("STYPE"), settings.capitalised("LTYPE"));
        let only_if = |wanted: bool, text: String| if wanted { text } else { String::new() };
        // What a pure parser exchanges with its lexer.
        let lookahead = |value: String, location: String| {
            only_if(settings.is_pure(), list([&*value, &only_if(settings.locations, location)]))
        };
        let pointers = || lookahead("&yylval".into(), "&yylloc".into());
        let pointer_parameters = || {
            let end = if settings.berkeley { "" } else { "p" };
            lookahead(format!("{value} *yylval{end}"), format!("{location} *yylloc{end}"))
        };
        Some(match name {
            "yy" => settings.prefix.to_owned(),
            "api" => settings.api_prefix.to_owned(),
            "YY" => settings.capitalised(""),
            "prefix-string" => text::string(settings.prefix),
            "purity" => (settings.purity as u8).to_string(),
            "location-type" => settings.location_type?.to_owned(),
            "lac-capacity" => settings.lac_capacity.to_string(),
            "parameters" => or_void(&parse.declarations).to_owned(),
            "more-parameters" => after_comma(&parse.declarations),
            "more-arguments" => after_comma(&parse.arguments()),
            "use-parameters" => parse.names.iter().map(|it| format!("YY_USE ({it}); ")).collect(),
            "lexer-pointers" => before_comma(&pointers()),
            "lexer-pointer-parameters" => before_comma(&pointer_parameters()),
            "lexer-arguments" => list([&*pointers(), &lex.arguments()]),
            "lexer-parameters" => {
                or_void(&list([&*pointer_parameters(), &lex.declarations])).to_owned()
            }
            "reporter-arguments" => {
                let place = only_if(settings.reports_location(), "&yylloc".into());
                list([&*place, &parse.arguments(), "yymessage"])
            }
            "reporter-parameters" => {
                // Grammars for byacc define `yyerror` through this list, and so use its names.
                let (place, message) = if settings.berkeley {
                    ("YYLTYPE *loc".to_owned(), "const char *s")
                } else {
                    (format!("const {location} *yyllocp"), "const char *yymessage")
                };
                list([&*only_if(settings.reports_location(), place), &parse.declarations, message])
            }
            "push-parameters" => {
                let token = lookahead(
                    format!("int yypushed_char, {value} const *yypushed_val"),
                    format!("{location} *yypushed_loc"),
                );
                list([&*format!("{}pstate *yyps", settings.prefix), &token, &parse.declarations])
            }
            _ => return None,
        })
    }

    /// Gives the external names their prefix.
    pub fn renames(&self, out: &mut Writer) {
        let settings = self.symbols.settings;
        let is_global = !settings.is_pure();
        if settings.capitalised("") != "YY" {
            for (name, wanted) in [("STYPE", true), ("LTYPE", settings.locations)] {
                if wanted {
                    writeln!(out, "#define YY{name} {}", settings.capitalised(name));
                }
            }
        }
        let groups: [(&[&str], bool); 7] = [
            (&["parse"], settings.pull),
            (&["push_parse", "pstate", "pstate_new", "pstate_delete"], settings.push),
            (&["pull_parse"], settings.push && settings.pull),
            (&["lex", "error", "debug", "nerrs"], true),
            (&["lval", "char"], is_global || settings.berkeley),
            (&["lloc"], is_global && settings.locations),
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

    pub fn value_type(&self, out: &mut Writer) {
        let Symbols { input, settings } = self.symbols;
        let name = settings.capitalised("STYPE");
        let unions = || input.grammar.directives_named("union");
        match settings.value_type {
            ValueType::Given(given) => return writeln!(out, "typedef {given} {name};"),
            ValueType::Declared if unions().next().is_none() => {
                return writeln!(out, "typedef int {name};");
            }
            ValueType::Declared | ValueType::OfTags => {}
        }
        let written = unions().find_map(|union| match union.arguments.first()? {
            Argument::Symbol(written) => Some(input.source.lossy(written.span())),
            _ => None,
        });
        let tag = written.as_deref().or(settings.union_name).unwrap_or(&name);
        writeln!(out, "union {tag} {{");
        for members in unions().flat_map(|union| union.codes()) {
            self.code.verbatim(members.body, out);
        }
        if settings.value_type == ValueType::OfTags {
            let typed =
                symbols::all(input.grammar).filter_map(|it| Some((it, input.grammar.tag(it)?)));
            let mut typed = typed.peekable();
            if typed.peek().is_none() {
                out.push("  int yyunused;\n");
            }
            for (symbol, tag) in typed {
                writeln!(out, "  {} {};", input.source.lossy(tag), self.symbols.member(symbol));
            }
        }
        writeln!(out, "}};\ntypedef union {tag} {name};");
    }

    /// For each start symbol: the name of its function, and the type and member of its value.
    fn starts(&self) -> impl Iterator<Item = (String, Option<(String, String)>)> {
        let Symbols { input, settings } = self.symbols;
        input.grammar.entries.iter().map(move |entry| {
            let symbol = Symbol::Nonterm(entry.symbol);
            let value = match (settings.value_type, input.grammar.tag(symbol)) {
                (ValueType::OfTags, None) => None,
                (ValueType::OfTags, Some(tag)) => Some((
                    input.source.lossy(tag).into(),
                    format!(".{}", self.symbols.member(symbol)),
                )),
                _ => Some((settings.capitalised("STYPE"), String::new())),
            };
            (format!("{}parse_{}", settings.prefix, input.grammar.name(symbol)), value)
        })
    }

    pub fn start_declarations(&self, out: &mut Writer) {
        let parameters = or_void(&self.symbols.settings.parse_parameters.declarations);
        for (function, value) in self.starts() {
            out.push("\ntypedef struct {\n");
            if let Some((value_type, _)) = value {
                writeln!(out, "  {value_type} yyvalue;");
            }
            writeln!(
                out,
                "  int yystatus;\n  int {}nerrs;\n}} {function}_t;",
                self.symbols.settings.prefix
            );
            writeln!(out, "{function}_t {function} ({parameters});");
        }
    }

    /// `states` has the state in which each start symbol's parse begins.
    pub fn start_functions(&self, states: &[u32], out: &mut Writer) {
        let parameters = or_void(&self.symbols.settings.parse_parameters.declarations);
        for ((function, value), state) in self.starts().zip(states) {
            writeln!(out, "\n{function}_t {function} ({parameters})\n{{");
            writeln!(out, "  {function}_t yyresult;");
            let answer = if value.is_some() { "&yyanswer" } else { "YY_NULLPTR" };
            if value.is_some() {
                out.push("  yyk_value yyanswer = yyk_no_value;\n");
            }
            let arguments = format!("{state}, {answer}, &yyresult.yynerrs YYK_ARGUMENTS");
            writeln!(out, "  yyresult.yystatus = yyk_parse_from ({arguments});");
            if let Some((_, member)) = value {
                writeln!(out, "  yyresult.yyvalue = yyanswer{member};");
            }
            out.push("  return yyresult;\n}\n");
        }
    }
}
