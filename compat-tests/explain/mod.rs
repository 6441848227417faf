//! Constructions, warnings and conflict explanations.
