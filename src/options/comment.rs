//! Flags in a comment that other tools ignore: `/* yakka: --engine fast */`.

use super::defines::Define;
use super::{Engine, Method, Request, alternatives, named};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::profile::{Dialect, Target};

const FLAGS: [&str; 8] =
    ["--target", "--dialect", "--method", "--engine", "--exact-errors", "--repair", "-D", "-W"];

/// The text of a comment, less its delimiters.
pub fn inside(comment: &[u8]) -> &[u8] {
    let end = comment.len() - if comment.starts_with(b"//") { 0 } else { 2 };
    comment.get(2..end).unwrap_or_default()
}

/// Prose may start with our name too; only a flag makes the text of a comment ours.
pub fn flags_in(text: &[u8]) -> Option<&[u8]> {
    text.trim_ascii().strip_prefix(b"yakka:").filter(|rest| rest.trim_ascii().starts_with(b"-"))
}

pub(super) fn read(source: &Source, comments: &[Span], out: &mut Diagnostics) -> Request {
    let mut request = Request::default();
    for &comment in comments {
        let Some(flags) = flags_in(inside(source.bytes(comment))) else { continue };
        let flags = String::from_utf8_lossy(flags);
        let mut words = flags.split_whitespace();
        while let Some(word) = words.next() {
            let short = word.split_at_checked(2).filter(|(flag, _)| FLAGS.contains(flag));
            let (flag, attached) = match (short, word.split_once('=')) {
                (Some((flag, rest)), _) => (flag, Some(rest).filter(|rest| !rest.is_empty())),
                (None, Some((flag, value))) => (flag, Some(value)),
                (None, None) => (word, None),
            };
            let mut value = || attached.or_else(|| words.next()).unwrap_or_default();
            match flag {
                "--target" => request.target = choose(flag, &Target::NAMES, value(), comment, out),
                "--dialect" => {
                    request.dialect = choose(flag, &Dialect::NAMES, value(), comment, out)
                }
                "--method" => {
                    request.method = choose(flag, &Method::CHOICES, value(), comment, out)
                }
                "--engine" => request.engine = choose(flag, &Engine::NAMES, value(), comment, out),
                "--exact-errors" | "--repair" if word != flag => {
                    out.error(comment, format!("{flag} takes no value"));
                }
                "--exact-errors" => request.exact_errors = true,
                "--repair" => request.repair = true,
                "-W" => {
                    let set = |word| request.warnings.set(word);
                    if let Err(message) = value().split(',').try_for_each(set) {
                        out.error(comment, message);
                    }
                }
                "-D" => request.defines.push(Define::from_flag(value(), Some(comment))),
                _ => {
                    out.error(comment, format!("`{word}` is not a flag that a grammar can set"))
                        .suggest(flag, FLAGS);
                    break;
                }
            }
        }
    }
    request
}

fn choose<T: Copy>(
    flag: &str,
    names: &[(&str, T)],
    value: &str,
    comment: Span,
    out: &mut Diagnostics,
) -> Option<T> {
    let chosen = named(names, value);
    if chosen.is_none() {
        out.error(comment, format!("{flag} takes {}, not `{value}`", alternatives(names)));
    }
    chosen
}
