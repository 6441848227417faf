/*@slot head*/
/*@end*/

// A name that the grammar's own code imports or defines takes the place of one from here.
#[allow(unused_imports, unreachable_pub, ambiguous_glob_reexports, clippy::wildcard_imports)]
pub use self::/*@slot exports*/yy_interface/*@end*/::*;
/*@slot globs*/
/*@end*/

#[allow(/*@slot lints*/dead_code/*@end*/)]
type YySpan = /*@slot span*/yy_interface::Span/*@end*/;
#[allow(/*@slot lints*/dead_code/*@end*/)]
type YyError = /*@slot error*/yy_interface::ActionError/*@end*/;
#[allow(/*@slot lints*/dead_code/*@end*/)]
type YyResult<T> = core::result::Result<T, YyError>;
#[allow(/*@slot lints*/dead_code/*@end*/)]
type YyToken/*@slot generics*//*@end*/ = /*@slot token*/Token/*@end*/;

/*@slot token_type*/
/// What the lexer gives the parser.
pub enum Token {}
/*@end*/

/*@slot starts*/
include!("start.rs");
/*@end*/

/// The grammar's actions are its functions.
#[allow(/*@slot lints*/dead_code/*@end*/)]
struct YyActions/*@slot generics*//*@end*/(/*@slot marker*/()/*@end*/);

#[allow(/*@slot lints*/dead_code/*@end*/)]
#[derive(Default)]
struct YyValues/*@slot generics*//*@end*/ {
    /*@slot stacks*/
    /*@end*/
    lifetimes: /*@slot marker*/()/*@end*/,
}

#[allow(/*@slot lints*/unused/*@end*/)]
impl/*@slot generics*//*@end*/ yy_engine::Values for YyValues/*@slot generics*//*@end*/ {
    type Token = /*@slot token*/Token/*@end*/;

    #[inline]
    fn column(yy_token: &Self::Token) -> usize {
        /*@slot column*/
        yy_tables::UNKNOWN
        /*@end*/
    }

    #[inline]
    fn shift(&mut self, yy_token: Self::Token) {
        /*@slot shift*/
        /*@end*/
    }

    fn discard(&mut self, yy_stack: usize) {
        /*@slot discard*/
        /*@end*/
    }
    /*@if recovery*/

    fn default_token(yy_column: usize) -> core::option::Option<Self::Token> {
        /*@slot default_tokens*/
        core::option::Option::None
        /*@end*/
    }
    /*@end*/
}

#[allow(/*@slot lints*/unused/*@end*/)]
impl/*@slot generics*//*@end*/ YyValues/*@slot generics*//*@end*/ {
    fn run<YyE>(
        yy_parser: &mut yy_engine::Engine<Self, YyE>,
        yy_input: impl yy_engine::Input</*@slot token*/Token/*@end*/, YyE>,
        /*@slot method_parameters*/
        /*@end*/
    ) -> yy_interface::Progress {
        yy_parser.run(yy_input, |yy_rule, yy_values: &mut Self, yy_spans: &[YySpan], yy: &mut yy_interface::Control| {
            match yy_rule {
                /*@slot dispatch*/
                1 => yy_engine::reduced(0, 1, false),
                /*@end*/
                // The rule that ends with the end of the input.
                _ => yy_engine::reduced(2, 0, true),
            }
        })
    }
    /*@slot reductions*/
    /*@end*/
}

#[allow(/*@slot lints*/dead_code/*@end*/)]
/*@slot module interface*/
#[path = "interface.rs"]
mod yy_interface;
/*@end*/

#[allow(/*@slot lints*/dead_code/*@end*/)]
/*@slot module engine*/
#[path = "engine.rs"]
mod yy_engine;
/*@end*/

#[allow(/*@slot lints*/dead_code/*@end*/)]
/*@slot module expected*/
#[path = "expected.rs"]
mod yy_expected;
/*@end*/

#[allow(/*@slot lints*/dead_code/*@end*/)]
/*@slot module tables*/
#[path = "tables.rs"]
mod yy_tables;
/*@end*/
/*@if recovery*/

#[allow(/*@slot lints*/dead_code/*@end*/)]
/*@slot module planner recovery*/
#[path = "recovery.rs"]
mod yy_planner;
/*@end*/

#[allow(/*@slot lints*/dead_code/*@end*/)]
/*@slot module messages recovery_messages*/
#[path = "recovery_messages.rs"]
mod yy_messages;
/*@end*/

#[allow(/*@slot lints*/dead_code/*@end*/)]
/*@slot module trial recovery_trial*/
#[path = "recovery_trial.rs"]
mod yy_trial;
/*@end*/
/*@end*/
/*@if repair*/

#[allow(/*@slot lints*/dead_code/*@end*/)]
/*@slot module repair*/
#[path = "repair.rs"]
mod yy_repair;
/*@end*/
/*@end*/
