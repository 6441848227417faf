//! Random grammars in Menhir's syntax. Every action logs its values and positions through `Log`.

use fastrand::Rng;

/// The first three carry a number.
pub const TOKENS: [&str; 6] = ["A", "B", "C", "D", "E", "F"];
const PARAMETERS: [&str; 2] = ["X", "Y"];
const PLAIN_RULES: usize = 3;

struct Generator<'a> {
    rng: &'a mut Rng,
    has_errors: bool,
    /// The name and the arity of each rule so far.
    rules: Vec<(String, usize)>,
    actions: usize,
}

pub fn grammar(rng: &mut Rng, has_errors: bool) -> String {
    let mut text = "%token <int> A B C\n%token D E F \"f\" EOF\n%start <int> top\n".to_owned();
    text += ["", "%left A D\n%right B\n", "%nonassoc A\n%left B E\n"][rng.usize(..3)];
    for _ in 0..rng.usize(..5).saturating_sub(2) {
        let line = format!("%on_error_reduce n{}\n", rng.usize(..PLAIN_RULES));
        if !text.contains(&line) {
            text += &line;
        }
    }
    let end = if rng.u8(..6) == 0 { "" } else { "EOF" };
    text += &format!("%%\ntop: x = n{} {end} {{ Log.ran 0 x [$loc; $sloc] }}\n", PLAIN_RULES - 1);
    let mut generator = Generator { rng, has_errors, rules: Vec::new(), actions: 0 };
    for index in 0..generator.rng.usize(2..5) {
        let (arity, is_inline) = (generator.rng.usize(..3), generator.rng.bool());
        text += &generator.rule(format!("t{index}"), arity, is_inline);
    }
    for index in 0..PLAIN_RULES {
        text += &generator.rule(format!("n{index}"), 0, false);
    }
    text
}

fn applied(name: &str, arguments: &[impl AsRef<str>]) -> String {
    let arguments: Vec<&str> = arguments.iter().map(AsRef::as_ref).collect();
    if arguments.is_empty() { name.to_owned() } else { format!("{name}({})", arguments.join(", ")) }
}

impl Generator<'_> {
    fn rule(&mut self, name: String, arity: usize, is_inline: bool) -> String {
        let parameters = &PARAMETERS[..arity];
        let (head, is_let) = (applied(&name, parameters), self.rng.u8(..4) == 0);
        let mut leads = TOKENS;
        self.rng.shuffle(&mut leads);
        let alternatives = (0..self.rng.usize(1..4)).map(|index| {
            let lead = (self.rng.u8(..3) > 0).then(|| leads[index].to_owned());
            let mut symbols: Vec<String> = lead.into_iter().collect();
            for _ in 0..self.rng.usize(..3) {
                symbols.push(match self.rng.u8(..8) {
                    0 if !is_inline && index > 0 => head.clone(),
                    1 if self.has_errors => "error".to_owned(),
                    _ => self.operand(parameters, 2),
                });
            }
            self.alternative(&symbols, is_let)
        });
        let body = alternatives.collect::<Vec<_>>().join("\n  | ");
        self.rules.push((name, arity));
        match (is_let, is_inline) {
            (true, true) => format!("let {head} == {body}\n"),
            (true, false) => format!("let {head} := {body}\n"),
            (false, true) => format!("%inline {head}: {body}\n"),
            (false, false) => format!("{head}: {body}\n"),
        }
    }

    fn alternative(&mut self, symbols: &[String], is_let: bool) -> String {
        self.actions += 1;
        let (mut text, mut values) = (String::new(), Vec::new());
        let mut places = vec!["$loc".to_owned(), "($symbolstartpos, $endpos($0))".to_owned()];
        if is_let {
            places[1] = "$sloc".to_owned();
        }
        for (number, symbol) in (1..).zip(symbols) {
            let is_named = is_let || self.rng.bool();
            let name = format!("{}{number}", if is_named { "v" } else { "$" });
            text += &if is_named { format!("{name} = {symbol}; ") } else { format!("{symbol} ") };
            places.push(format!("($startpos({name}), $endpos({name}))"));
            values.push(name);
        }
        let (number, values, places) = (self.actions, values.join(", "), places.join("; "));
        format!("{text}{{ Log.ran {number} ({values}) [{places}] }}")
    }

    /// It uses only earlier rules, so its expansion ends.
    fn operand(&mut self, parameters: &[&str], depth: usize) -> String {
        let choice = self.rng.u8(..if depth == 0 { 4 } else { 18 });
        let inner = |this: &mut Self| this.operand(parameters, depth - 1);
        match choice {
            0..=3 if !parameters.is_empty() => {
                parameters[self.rng.usize(..parameters.len())].to_owned()
            }
            4 => format!("delimited(D, {}, E)", inner(self)),
            5 => format!("separated_list(\"f\", {})", inner(self)),
            6 => inner(self) + ["?", "*", "+"][self.rng.usize(..3)],
            7 => format!("ioption({})", inner(self)),
            8 => format!("pair({}, {})", inner(self), inner(self)),
            9 => {
                let symbols: Vec<String> = (0..self.rng.usize(..3)).map(|_| inner(self)).collect();
                let wrapper = ["endrule", "midrule", "ioption"][self.rng.usize(..3)];
                format!("{wrapper}({})", self.alternative(&symbols, true))
            }
            10.. if !self.rules.is_empty() => {
                let (name, arity) = self.rules[self.rng.usize(..self.rules.len())].clone();
                applied(&name, &(0..arity).map(|_| inner(self)).collect::<Vec<_>>())
            }
            _ => TOKENS[self.rng.usize(..TOKENS.len())].to_owned(),
        }
    }
}
