//! Compares our parsers' traces with those of the reference tools.
