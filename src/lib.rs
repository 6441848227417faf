//! An LR parser generator for yacc grammars.
