//! No leak and no undefined behaviour, however a parse ends.

use super::variants::VARIANTS;
use crate::support::{Scratch, assert_no_faults, parallel_map};

/// For each input, the status and the sum, then `+` if some allocation could be made to fail.
const OUTCOMES: &str = "0:8+ 0:4+ 1:0+ 1:0+ 0:0+ 2:0+ ";

fn fault(scratch: &Scratch, stem: &str, flags: &[&str], wanted: &str) -> Option<String> {
    let sanitizers = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];
    let compile =
        scratch.tool("cc", sanitizers).args(flags).args(["-o", stem, &format!("{stem}.c")]);
    match compile.checked().and_then(|_| scratch.program(stem).checked()) {
        Ok(run) => (run.stdout != wanted).then(|| format!("{stem}: {}", run.stdout)),
        Err(why) => Some(why),
    }
}

#[test]
fn every_allocation_may_fail() {
    let scratch = Scratch::new();
    let stems: Vec<_> = VARIANTS.iter().flat_map(|it| it.generate(&scratch)).collect();
    let faults = parallel_map(&stems, |stem| fault(&scratch, stem, &[], OUTCOMES));
    assert_no_faults(faults.into_iter().flatten());
}

#[test]
fn with_alloca_the_stack_is_not_on_the_heap() {
    let scratch = Scratch::new();
    let [stem, _] = VARIANTS[0].generate(&scratch);
    let wanted = OUTCOMES.replace('+', "");
    assert_no_faults(fault(&scratch, &stem, &["-DYYSTACK_USE_ALLOCA=1"], &wanted));
}
