//! Directly coded states.
