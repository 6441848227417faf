//! Fills in the OCaml skeletons, which compile as they stand for a sample grammar.
//!
//! They have the markers of [`splice`], and three more forms.
//!
//! | In the skeleton | Meaning |
//! |---|---|
//! | lines such as `(*@if flag`, `@else*)` and `@end*)` | a branch that the sample omits is inside the comment |
//! | `include Cells (*@fragment*)` | stands for the text of `cells.ml` |
//! | the flag `sample` | holds in no output |

use crate::emit::recovery::indented;
use crate::emit::skeleton::preprocessor::{Named, Skeleton};
use crate::emit::skeleton::{Filling, OCAML_COMMENTS, splice};
use crate::emit::writer::Writer;

pub fn filled<S: Skeleton>(module: &str, skeleton: &S) -> Vec<u8> {
    let mut out = Writer::default();
    splice(&with_plain_markers::<S>(module), OCAML_COMMENTS, &ByName(skeleton), &mut out);
    out.finish()
}

/// A skeleton that has no marker but `sample`.
pub fn without_sample(text: &str) -> String {
    struct Nothing;
    impl Filling for Nothing {
        fn flag(&self, _: &str) -> bool {
            false
        }

        fn slot(&self, name: &str, _: &mut Writer) {
            unreachable!("unknown slot `{name}`")
        }
    }
    let mut out = Writer::default();
    splice(text, OCAML_COMMENTS, &Nothing, &mut out);
    String::from_utf8_lossy(&out.finish()).into_owned()
}

fn with_plain_markers<S: Skeleton>(module: &str) -> String {
    let path = format!("ocaml/{}.ml", module.to_lowercase());
    let (_, text) = S::FRAGMENTS.iter().find(|it| it.0 == path).expect("a known fragment");
    let convert = |line: &str| match line.trim_start() {
        code if code.ends_with("(*@fragment*)") => {
            let fragment = with_plain_markers::<S>(code.split(' ').nth(1).unwrap_or_default());
            indented(&fragment, line.len() - code.len())
        }
        code @ ("@else*)" | "@end*)") => format!("(*{code}\n"),
        code if code.starts_with("(*@") && !code.contains("*)") => format!("{code}*)\n"),
        _ => format!("{line}\n"),
    };
    text.lines().map(convert).collect()
}

struct ByName<'a, S>(&'a S);

impl<S: Skeleton> Filling for ByName<'_, S> {
    fn flag(&self, name: &str) -> bool {
        name != "sample" && self.0.holds(S::Flag::named(name))
    }

    fn slot(&self, name: &str, out: &mut Writer) {
        self.0.fill(S::Slot::named(name), out);
    }
}
