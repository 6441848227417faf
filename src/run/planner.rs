//! The planner for recovery that generated Rust parsers hold.

#[path = "../../targets/rust/recovery_messages.rs"]
mod yy_messages;
#[path = "../../targets/rust/recovery.rs"]
mod yy_planner;
#[path = "../../targets/rust/repair.rs"]
mod yy_repair;
#[path = "../../targets/rust/recovery_trial.rs"]
mod yy_trial;

pub use yy_planner::{Planner, QUIET_TOKENS, Step};
pub use yy_trial::{Edit, Tables, View};
