//! `examples/c`, built in each way that its README gives.

use crate::support::{Scratch, in_project, yakka_path};

#[test]
fn the_c_example_prints_what_its_readme_says() {
    for generator in [format!("'{}'", yakka_path().display()), "bison".to_owned()] {
        let example = Scratch::new();
        example.copy_from(&in_project("examples/c"));
        let made = example.tool("make", ["-s", &format!("YAKKA={generator}")]).succeeds();
        let shown = format!("$ make -s\n{}```", made.stdout);
        assert!(example.read("README.md").contains(&shown) && made.stderr.is_empty(), "{made}");
    }
}
