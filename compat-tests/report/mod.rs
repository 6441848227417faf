//! Reports, traces and samples.
