//! The C back end.

mod combinations;
mod compilers;
mod dialect;
mod files;
mod memory;
mod messages;
mod names;
mod skeleton;
mod variants;

use crate::support::cases;

const ENGINES: [&str; 2] = ["standard", "fast"];

#[test]
fn cases_pass_with_both_engines() {
    for engine in ENGINES {
        cases::assert_pass(&cases::named("c-"), &["bison", "--engine", engine]);
    }
}
