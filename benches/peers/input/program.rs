//! A program for the `stmt` grammar or, with more operators and statements, for `clike`.

use super::Stream;

macro_rules! common_operators {
    () => {
        "PLUS PLUS PLUS PLUS PLUS PLUS MINUS MINUS MINUS STAR STAR EQ EQ EQ NE NE LT LT GT LE GE \
         ANDAND ANDAND OROR SLASH PERCENT"
    };
}

#[derive(Clone, Copy)]
struct Language {
    is_c: bool,
}

pub(super) fn unit(out: &mut Stream, is_c: bool, token_count: usize) {
    let language = Language { is_c };
    while out.tokens.len() < token_count {
        out.emit(language.either("TYPE", "FUN"));
        language.declarator(out);
        out.emit("LPAREN");
        out.commas(2.0, |out| {
            out.emit(language.either("TYPE", ""));
            language.declarator(out);
        });
        out.emit("RPAREN");
        language.block(out, 0.0);
    }
    out.emit("END");
}

impl Language {
    fn either(self, in_c: &'static str, otherwise: &'static str) -> &'static str {
        if self.is_c { in_c } else { otherwise }
    }

    fn only_in_c(self, out: &mut Stream, probability: f64) -> bool {
        self.is_c && out.chance(probability)
    }

    fn declarator(self, out: &mut Stream) {
        let names = if self.only_in_c(out, 0.3) { "STAR ID" } else { "ID" };
        out.emit(names);
    }

    fn block(self, out: &mut Stream, depth: f64) {
        out.emit("LBRACE");
        for _ in 0..=out.geometric(6.0 / (1.0 + 2.0 * depth)) {
            if !out.chance(0.18) {
                self.statement(out, depth);
                continue;
            }
            out.emit(self.either("TYPE", "LET"));
            self.declarator(out);
            if !self.only_in_c(out, 0.4) {
                self.expression_after("ASSIGN", out, 0.0);
            }
            out.emit("SEMI");
        }
        out.emit("RBRACE");
    }

    fn body(self, out: &mut Stream, depth: f64) {
        if self.only_in_c(out, 0.35) { self.statement(out, depth) } else { self.block(out, depth) }
    }

    fn condition(self, keyword: &'static str, out: &mut Stream) {
        out.emit(keyword);
        self.expression_after(self.either("LPAREN", ""), out, 0.0);
        out.emit(self.either("RPAREN", ""));
    }

    fn statement(self, out: &mut Stream, depth: f64) {
        let draw = out.random.f64() * (1.0 + depth * 0.4);
        if draw < 0.22 {
            self.condition("IF", out);
            self.body(out, depth + 1.0);
            if out.chance(0.3) {
                out.emit("ELSE");
                self.body(out, depth + 1.0);
            }
        } else if draw < 0.30 {
            if self.only_in_c(out, 0.6) {
                self.expression_after("FOR LPAREN ID ASSIGN", out, 1.0);
                self.expression_after("SEMI", out, 0.0);
                out.emit("SEMI ID INC RPAREN");
            } else {
                self.condition("WHILE", out);
            }
            self.body(out, depth + 1.0);
        } else {
            self.simple_statement(out);
        }
    }

    fn simple_statement(self, out: &mut Stream) {
        let draw = out.random.f64();
        if draw < 0.5 {
            self.place(out, 0.0);
            let operator = if self.only_in_c(out, 0.15) { "OPASSIGN" } else { "ASSIGN" };
            self.expression_after(operator, out, 0.0);
        } else if draw < 0.85 {
            self.call(out, 0.0);
        } else if self.is_c && draw < 0.88 {
            out.emit("BREAK");
        } else {
            self.expression_after("RETURN", out, 0.0);
        }
        out.emit("SEMI");
    }

    fn expression_after(self, lead: &'static str, out: &mut Stream, depth: f64) {
        out.emit(lead);
        self.operand(out, depth);
        while out.chance(0.36 / (1.0 + depth)) {
            self.operation(out, depth);
        }
        if self.only_in_c(out, 0.01) {
            self.expression_after("QUEST", out, depth + 1.0);
            self.expression_after("COLON", out, depth + 1.0);
        }
    }

    /// A binary operator and its right operand.
    fn operation(self, out: &mut Stream, depth: f64) {
        let in_c = concat!(common_operators!(), " AMP BAR CARET SHL SHR");
        let operator = out.pick(self.either(in_c, common_operators!()));
        out.emit(operator);
        self.operand(out, depth);
    }

    fn operand(self, out: &mut Stream, depth: f64) {
        if out.chance(0.08) {
            let in_c = "MINUS BANG BANG STAR STAR AMP AMP TILDE INC";
            let prefix = out.pick(self.either(in_c, "MINUS BANG BANG"));
            out.emit(prefix);
        }
        if self.only_in_c(out, 0.02) {
            out.emit("LPAREN TYPE RPAREN");
        }
        let draw = out.random.f64() * (1.0 + depth * 0.5);
        if draw < 0.15 {
            self.call(out, depth);
        } else if draw < 0.21 {
            self.expression_after("LPAREN", out, depth + 1.0);
            self.operation(out, depth + 1.0);
            out.emit("RPAREN");
        } else if out.chance(0.68) {
            self.place(out, depth);
        } else {
            let constant = out.pick("NUMBER NUMBER NUMBER NUMBER STRING");
            out.emit(constant);
        }
    }

    fn call(self, out: &mut Stream, depth: f64) {
        self.place(out, depth);
        out.emit("LPAREN");
        out.commas(1.7, |out| self.expression_after("", out, depth + 1.0));
        out.emit("RPAREN");
    }

    fn place(self, out: &mut Stream, depth: f64) {
        out.emit("ID");
        while out.chance(0.22) {
            if out.chance(0.7) || depth > 4.0 {
                let field = if self.only_in_c(out, 0.6) { "ARROW ID" } else { "DOT ID" };
                out.emit(field);
            } else {
                self.expression_after("LBRACK", out, depth + 1.0);
                out.emit("RBRACK");
            }
        }
    }
}
