//! Rewrites a grammar for another target, and compares grammars.
