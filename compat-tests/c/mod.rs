//! The C back end.

use crate::support::cases;

#[test]
fn cases_pass() {
    cases::assert_pass(&cases::named("c-"), &["bison"]);
}

#[test]
fn cases_pass_with_the_fast_engine() {
    cases::assert_pass(&cases::named("c-"), &["bison", "--engine", "fast"]);
}
