//! The C back end.

use crate::support::cases;

#[test]
fn cases_pass() {
    cases::assert_pass(&cases::named("c-"), &["bison"]);
}
