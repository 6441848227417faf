//! Random grammars with parameters, suffixes and inlining, written with actions in C or in Rust.

use fastrand::Rng;

pub const TOKENS: [&str; 6] = ["A", "B", "C", "D", "E", "F"];
const PLAIN_RULES: usize = 3;
const PARAMETERS: [&str; 2] = ["X", "Y"];

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    C,
    Rust,
}

enum Element {
    /// Its text, and whether its value is a number.
    Symbol(String, bool),
    MidRule,
}

struct Alternative {
    elements: Vec<Element>,
    has_action: bool,
    precedence: Option<&'static str>,
}

struct Rule {
    name: String,
    /// `None` for a plain rule.
    arity: Option<usize>,
    is_inline: bool,
    alternatives: Vec<Alternative>,
}

pub struct Grammar(Vec<Rule>);

impl Grammar {
    pub fn new(rng: &mut Rng) -> Self {
        let mut grammar = Self(Vec::new());
        for index in 0..rng.usize(2..5) {
            grammar.add(format!("t{index}"), Some(rng.usize(..3)), rng.bool(), rng);
        }
        for index in 0..PLAIN_RULES {
            grammar.add(format!("n{index}"), None, false, rng);
        }
        grammar
    }

    fn add(&mut self, name: String, arity: Option<usize>, is_inline: bool, rng: &mut Rng) {
        let parameters = &PARAMETERS[..arity.unwrap_or(0)];
        let mut leads = TOKENS;
        rng.shuffle(&mut leads);
        let alternatives = (0..rng.usize(1..4)).map(|index| {
            let lead = (rng.u8(..3) > 0).then(|| Element::Symbol(leads[index].to_owned(), true));
            let mut elements: Vec<Element> = lead.into_iter().collect();
            for _ in 0..rng.usize(..3) {
                elements.push(match rng.u8(..12) {
                    0 if !is_inline && !elements.is_empty() => Element::MidRule,
                    1 if !is_inline && index > 0 => {
                        Element::Symbol(applied(&name, parameters), true)
                    }
                    2 => Element::Symbol(
                        self.operand(parameters, 1, rng) + ["?", "*", "+"][rng.usize(..3)],
                        false,
                    ),
                    3 => Element::Symbol(
                        format!("ioption({})", self.operand(parameters, 1, rng)),
                        false,
                    ),
                    4 => Element::Symbol(
                        format!("separated_list(F, {})", self.operand(parameters, 1, rng)),
                        false,
                    ),
                    _ => Element::Symbol(self.operand(parameters, 2, rng), true),
                });
            }
            let can_default = matches!(
                elements[..],
                [Element::Symbol(_, true), .., Element::Symbol(..)] | [Element::Symbol(_, true)]
            );
            let precedence = (arity.is_none() && !elements.is_empty() && rng.u8(..8) == 0)
                .then(|| TOKENS[rng.usize(..2)]);
            Alternative { elements, has_action: !can_default || rng.u8(..5) > 0, precedence }
        });
        let alternatives = alternatives.collect();
        self.0.push(Rule { name, arity, is_inline, alternatives });
    }

    /// A symbol whose value is a number. It uses only earlier rules, so its expansion ends.
    fn operand(&self, parameters: &[&str], depth: usize, rng: &mut Rng) -> String {
        let choice = rng.u8(..if depth == 0 { 4 } else { 12 });
        let inner = |rng: &mut Rng| self.operand(parameters, depth - 1, rng);
        match choice {
            0..=3 if !parameters.is_empty() => parameters[rng.usize(..parameters.len())].to_owned(),
            4 => format!("delimited(D, {}, E)", inner(rng)),
            5 => format!("{}(C, {})", ["preceded", "terminated"][rng.usize(..2)], inner(rng)),
            6.. if !self.0.is_empty() => {
                let rule = &self.0[rng.usize(..self.0.len())];
                let arguments: Vec<String> =
                    (0..rule.arity.unwrap_or(0)).map(|_| inner(rng)).collect();
                applied(&rule.name, &arguments)
            }
            _ => TOKENS[rng.usize(..TOKENS.len())].to_owned(),
        }
    }

    /// The declarations and rules. Without `inlines`, every `%inline` of its own is left out.
    pub fn text(&self, language: Language, inlines: bool) -> String {
        let tag = if language == Language::C { "<number>" } else { "<i64>" };
        let mut declarations = format!(
            "%token {tag} {}\n%left A\n%right B\n%start top\n%type {tag} top\n",
            TOKENS.join(" ")
        );
        let mut rules = format!("top: n{} ;\n", PLAIN_RULES - 1);
        let mut count = 0;
        for rule in &self.0 {
            let alternatives =
                rule.alternatives.iter().map(|it| it.text(language, tag, &mut count));
            let body = alternatives.collect::<Vec<_>>().join("\n  | ");
            let Some(arity) = rule.arity else {
                declarations += &format!("%type {tag} {}\n", rule.name);
                rules += &format!("{}: {body} ;\n", rule.name);
                continue;
            };
            let inline = if rule.is_inline && inlines { "%inline " } else { "" };
            declarations += &format!(
                "%rule {inline}{} {tag}: {body} ;\n",
                applied(&rule.name, &PARAMETERS[..arity])
            );
        }
        format!("{declarations}%%\n{rules}")
    }
}

fn applied(name: &str, arguments: &[impl AsRef<str>]) -> String {
    let arguments: Vec<&str> = arguments.iter().map(AsRef::as_ref).collect();
    if arguments.is_empty() { name.to_owned() } else { format!("{name}({})", arguments.join(", ")) }
}

impl Alternative {
    /// Each action logs its number and its locations, and hashes its number with its values.
    fn text(&self, language: Language, tag: &str, count: &mut usize) -> String {
        let mut action = |values: Vec<usize>, locations: usize| {
            *count += 1;
            let hash =
                values.iter().fold(count.to_string(), |hash, it| format!("mix({hash}, ${it})"));
            let places = (1..=locations).map(|it| format!("place(@{it}); ")).collect::<String>();
            match language {
                Language::C => format!("{{ {places}place(@$); $$ = ran({count}, {hash}); }}"),
                Language::Rust => format!("{{ {places}place(@$); ran({count}, {hash}) }}"),
            }
        };
        let mut words = Vec::new();
        for element in &self.elements {
            words.push(match element {
                Element::Symbol(text, _) => text.clone(),
                Element::MidRule => format!("{tag}{}", action(Vec::new(), 0)),
            });
        }
        words.extend(self.elements.is_empty().then(|| "%empty".to_owned()));
        words.extend(self.precedence.map(|token| format!("%prec {token}")));
        let numbers =
            (1..).zip(&self.elements).filter(|(_, it)| !matches!(it, Element::Symbol(_, false)));
        words.extend(
            self.has_action.then(|| action(numbers.map(|it| it.0).collect(), self.elements.len())),
        );
        words.join(" ")
    }
}
