//! Fills in the Rust and OCaml files of `targets/`. They compile as they stand, for a sample grammar.
//!
//! Markers are comments: `/*@slot name*/ sample /*@end*/` is replaced, and
//! `/*@if flag*/ ... /*@else*/ ... /*@end*/` (or `!flag`) chooses. OCaml has them in `(*@ *)`.
//! A marker that is alone on its line takes the line with it.

pub mod preprocessor;

use super::writer::Writer;

/// What a back end puts into its skeleton. Both methods panic on a name that they do not know.
pub trait Filling {
    fn flag(&self, name: &str) -> bool;
    fn slot(&self, name: &str, out: &mut Writer);
}

/// The opener and the closer of a marker.
pub type Delimiters = (&'static str, &'static str);
pub const BLOCK_COMMENTS: Delimiters = ("/*@", "*/");
pub const OCAML_COMMENTS: Delimiters = ("(*@", "*)");

pub fn splice(
    skeleton: &str,
    (opener, closer): Delimiters,
    filling: &dyn Filling,
    out: &mut Writer,
) {
    // For each open marker: whether text around it is copied, and whether text inside it is.
    let mut open: Vec<(bool, bool)> = Vec::new();
    let mut done = 0;
    while let Some(found) = skeleton[done..].find(opener) {
        let start = done + found;
        let (marker, after) =
            skeleton[start + opener.len()..].split_once(closer).expect("a marker is closed");
        let before = skeleton[..start].trim_end_matches(' ');
        let alone = (before.is_empty() || before.ends_with('\n')) && after.starts_with('\n');
        let copying = open.last().is_none_or(|&(_, inside)| inside);
        if copying {
            out.push(&skeleton[done..if alone { before.len() } else { start }]);
        }
        done = skeleton.len() - after.len() + usize::from(alone);

        match marker.trim().split_once(' ').unwrap_or((marker.trim(), "")) {
            ("slot", name) => {
                if copying {
                    filling.slot(name, out);
                    if alone {
                        out.fresh_line();
                    }
                }
                open.push((copying, false));
            }
            ("if", condition) => {
                let holds =
                    filling.flag(condition.trim_start_matches('!')) != condition.starts_with('!');
                open.push((copying, copying && holds));
            }
            ("else", "") => {
                let (around, inside) = open.last_mut().expect("`else` follows an `if`");
                *inside = *around && !*inside;
            }
            ("end", "") => drop(open.pop().expect("`end` closes a marker")),
            _ => panic!("unknown marker `{marker}`"),
        }
    }
    assert!(open.is_empty(), "a marker has no `end`");
    out.push(&skeleton[done..]);
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Upper;

    impl Filling for Upper {
        fn flag(&self, name: &str) -> bool {
            name == "on"
        }

        fn slot(&self, name: &str, out: &mut Writer) {
            out.push(name.to_uppercase());
        }
    }

    #[test]
    fn markers_nest_and_take_their_lines() {
        let skeleton = "a /*@slot x*/0/*@end*/;\n  /*@if !on*/\nb /*@slot y*/0/*@end*/\n/*@if off*/c/*@else*/d/*@end*/\n  \
                        /*@else*/\n/*@slot z*/\nsample\n/*@end*/\n/*@end*/\ne\n";
        let mut out = Writer::default();
        splice(skeleton, BLOCK_COMMENTS, &Upper, &mut out);
        assert_eq!(String::from_utf8_lossy(&out.finish()), "a X;\nZ\ne\n");
    }
}
