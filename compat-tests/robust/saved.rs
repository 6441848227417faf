//! Files as editors save them, and where the carets go in them.

use super::{C, TARGETS, Target};
use crate::support::Scratch;

const DECLARATIONS: &str = "/* note */\n%token A B\n// note\n%left B";
const RULES: &str = "s: A @\n  | s B s /* note */\n    @\n  ;";

/// The outputs, but for their white space.
fn outputs(target: Target, grammar: &[u8]) -> Vec<String> {
    let scratch = Scratch::with(target.file, grammar);
    assert_eq!(target.generate(&scratch).succeeds().stderr, "");
    let files = scratch.files().into_iter().filter(|file| file != target.file);
    files.map(|file| scratch.read(&file).split_whitespace().collect()).collect()
}

fn replaced(text: &str, old: &str, new: &[u8]) -> Vec<u8> {
    text.split(old).map(str::as_bytes).collect::<Vec<_>>().join(new)
}

#[test]
fn every_way_to_save_a_grammar_gives_the_same_parser() {
    for target in TARGETS {
        let clean = target.grammar(DECLARATIONS, RULES);
        let wanted = outputs(target, clean.as_bytes());
        for variant in [
            replaced(&clean, "\n", b"\r\n"),
            replaced(&clean, "\n", b" \t\n"),
            replaced(&clean, "note", b"d\xe9j\xe0 \x93vu\x94"),
            replaced(&clean, "note", "d\u{e9}j\u{e0}\u{a0}\u{201c}vu\u{201d}".as_bytes()),
            replaced(&clean, "  ", b"\t"),
            replaced(&clean, "%%", b"\x0c%%\x0c"),
            format!("\u{feff}{clean}").into(),
            format!("{clean}\x1a").into(),
            clean.trim_end().into(),
        ] {
            assert_eq!(outputs(target, &variant), wanted, "{}", variant.escape_ascii());
        }
    }
}

#[test]
fn what_cannot_be_read_is_named() {
    for target in TARGETS {
        let clean = target.grammar(DECLARATIONS, RULES);
        let utf16 =
            |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
        for (variant, cause) in [
            (utf16(&format!("\u{feff}{clean}"), u16::to_le_bytes), "UTF-16"),
            (utf16(&format!("\u{feff}{clean}"), u16::to_be_bytes), "UTF-16"),
            (utf16(&clean, u16::to_le_bytes), "UTF-16"),
            (replaced(&clean, "\n", b"\r"), "CR alone"),
            (replaced(&clean, "A B", "A\u{a0}B".as_bytes()), "non-breaking space"),
            (replaced(&clean, "A B", b"A\xa0B"), "non-breaking space"),
            (replaced(&clean, "s B s", "s \u{2018}+\u{2019} s".as_bytes()), "curly quote"),
            (replaced(&clean, "s B s", b"s \x93+\x94 s"), "curly quote"),
            (replaced(&clean, "s B s", "s B\u{200b} s".as_bytes()), "U+200B"),
            (Vec::new(), "found the end of the file"),
        ] {
            let scratch = Scratch::with(target.file, variant);
            target.generate(&scratch).exits(1).says(cause);
            assert_eq!(scratch.files(), [target.file]);
        }
    }
}

#[test]
fn carets_and_columns_allow_for_tabs_and_wide_characters() {
    for (before, drawn, column) in [
        ("s:\tA\t", "s:      A       ", 17),
        ("s: /* \u{e9}\u{e9} */ ", "s: /* \u{e9}\u{e9} */ ", 13),
        ("s: /* \u{65e5}\u{672c} */ ", "s: /* \u{65e5}\u{672c} */ ", 15),
        ("s: /* e\u{301} */ ", "s: /* e\u{301} */ ", 12),
        ("s: /*\u{65e5}\t*/ ", "s: /*\u{65e5} */ ", 12),
    ] {
        let scratch = C.scratch("%token A", &format!("{before}xyz;"));
        let (last, padding) = (column + 2, " ".repeat(column - 1));
        let run = C.generate(&scratch).exits(1);
        run.says(&format!("g.y:4.{column}-{last}: error"));
        run.says(&format!("  4 | {drawn}xyz;\n    | {padding}^^^\n"));
    }
}

#[test]
fn a_byte_order_mark_takes_no_column() {
    let scratch = Scratch::with("g.y", "\u{feff}%bogus\n%%\ns: ;");
    C.generate(&scratch).exits(1).says("g.y:1.1-6: error").says("%bogus\n    | ^^^^^^\n");
}
