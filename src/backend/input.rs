//! The public accessors of a grammar.

use super::model::{
    Block, Fragment, Nonterminal, Piece, Place, Position, Rule, Step, Symbol, Token, Variable,
};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{self, RuleId, TermId};
use crate::emit::Input;
use crate::grammar::declarations::BlockKind;
use crate::grammar::{self, Code, Slot};
use crate::syntax::ast::ReferenceKind;

impl<'a> Input<'a> {
    /// All tokens.
    pub fn tokens(&self) -> Vec<Token<'a>> {
        let tokens = self.grammar.terminals.iter().map(|token| Token {
            name: &token.name,
            code: token.code,
            declared: token.declared,
            tag: token.type_id.map(|id| &self.grammar.types[id]),
            precedence: token
                .precedence
                .map(|precedence| (precedence.level, precedence.associativity)),
        });
        tokens.collect()
    }

    /// All nonterminals.
    pub fn nonterminals(&self) -> Vec<Nonterminal<'a>> {
        let symbols = self.grammar.nonterminals.iter();
        symbols
            .map(|symbol| Nonterminal {
                name: &symbol.name,
                tag: symbol.type_id.map(|id| &self.grammar.types[id]),
            })
            .collect()
    }

    /// All rules, those that yakka adds included.
    pub fn rules(&self) -> Vec<Rule<'a>> {
        let view = |symbol: &ids::Symbol| match symbol {
            ids::Symbol::Term(token) => Symbol::Token(token.index()),
            ids::Symbol::Nonterm(nonterminal) => Symbol::Nonterminal(nonterminal.index()),
        };
        let rules = self.grammar.rules.iter().map(|rule| Rule {
            lhs: rule.lhs.index(),
            rhs: rule.rhs.iter().map(view).collect(),
            prec: rule.prec_token.map(TermId::index),
            action: rule.action.as_ref().map(|action| self.fragments(action.own())),
            steps: (rule.action.iter().flat_map(|action| &action.steps))
                .map(|step| self.step(rule, step))
                .collect(),
            position: Position::new(self.source, rule.span),
        });
        rules.collect()
    }

    /// The nonterminals at which a parse can start.
    pub fn starts(&self) -> Vec<usize> {
        self.grammar.entries.iter().map(|entry| entry.symbol.index()).collect()
    }

    /// The code of each `%{ %}` block.
    pub fn prologues(&self) -> Vec<&'a [u8]> {
        self.grammar.declarations.prologues().map(|code| self.source.bytes(code)).collect()
    }

    /// The code after the second `%%`.
    pub fn trailer(&self) -> Option<&'a [u8]> {
        self.grammar.declarations.trailer.map(|span| self.source.bytes(span))
    }

    /// Every `%{ %}` and `%code` block, in order.
    pub fn blocks(&self) -> Vec<Block<'a>> {
        let blocks = self.grammar.declarations.blocks.iter().filter_map(|block| {
            let qualifier = match block.kind {
                BlockKind::Prologue => None,
                BlockKind::Code(qualifier) => qualifier.map(|span| self.source.bytes(span)),
                BlockKind::Ident => return None,
            };
            let position = Position::new(self.source, block.body);
            Some(Block { qualifier, code: self.source.bytes(block.body), position })
        });
        blocks.collect()
    }

    /// The variable of this name, if it is set.
    pub fn variable(&self, name: &str) -> Option<Variable<'a>> {
        let define = self.options.defines.get(name)?;
        let position = define.span.map(|span| Position::new(self.source, span));
        Some(Variable { value: &define.value, position })
    }

    /// Refuses each variable but these and those that every back end has, such as `lr.type`.
    pub fn refuse_other_variables(&self, known: &[&str], out: &mut Diagnostics) {
        self.options.defines.refuse_unknown(known, out);
    }

    /// Refuses the grammar, with a message that points at `rule` if one is given.
    pub fn refuse(&self, rule: Option<usize>, message: &str, out: &mut Diagnostics) {
        out.error(rule.map(|rule| self.grammar.rules[RuleId::new(rule)].span), message);
    }

    fn step(&self, rule: &grammar::Rule, step: &grammar::Step) -> Step<'a> {
        let first = self.grammar.first_value(rule, step).map(|first| first.slot);
        let on_stack = || (!rule.rhs.is_empty()).then(|| Slot::on_stack(1, rule.rhs.len()));
        let is_alone = rule.action.as_ref().is_some_and(|action| action.steps.len() == 1);
        Step {
            pieces: if step.is_default { Vec::new() } else { self.pieces(&step.code) },
            position: Position::new(self.source, step.code.body),
            first: if is_alone { on_stack() } else { first }.map(place),
            symbols: step.symbols.start as usize..step.symbols.end as usize,
        }
    }

    fn pieces(&self, code: &Code) -> Vec<Piece<'a>> {
        let mut pieces = Vec::new();
        for (text, reference) in code.pieces() {
            pieces.push(Piece::Text(self.source.bytes(text)));
            let Some(reference) = reference else { break };
            let written = reference.tag.map(|tag| self.source.bytes(tag));
            let tag = written.or(reference.type_id.map(|id| &self.grammar.types[id]));
            pieces.push(match reference.kind {
                ReferenceKind::Value => Piece::Value(place(reference.slot), tag),
                ReferenceKind::Location => Piece::Location(place(reference.slot)),
            });
        }
        pieces
    }

    fn fragments(&self, code: &Code) -> Vec<Fragment<'a>> {
        let depth = |place| if let Place::Stack(depth) = place { Some(depth) } else { None };
        let fragments = self.pieces(code).into_iter().map(|piece| match piece {
            Piece::Text(text) => Fragment::Text(text),
            Piece::Value(place, _) => Fragment::Value(depth(place)),
            Piece::Location(place) => Fragment::Location(depth(place)),
        });
        fragments.collect()
    }
}

fn place(slot: Slot) -> Place {
    match slot {
        Slot::Result => Place::Result,
        Slot::Step(index) => Place::Step(index as usize),
        Slot::Stack { depth, .. } => Place::Stack(depth as usize),
    }
}
