//! Porting and comparing grammars.
