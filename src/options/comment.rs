//! Flags in a comment that other tools ignore: `/* yakka: --engine fast */`.

use super::defines::Define;
use super::{Engine, Method, Request, alternatives, named};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::profile::Target;

const FLAGS: [&str; 5] = ["--target", "--method", "--engine", "--repair", "-D"];

pub fn read(source: &Source, comments: &[Span], out: &mut Diagnostics) -> Request {
    let mut request = Request::default();
    for &comment in comments {
        let text = source.bytes(comment);
        let closer_length = if text.starts_with(b"//") { 0 } else { 2 };
        let inside = text[2..text.len() - closer_length].trim_ascii();
        // Prose may start with our name too; only a flag makes the comment ours.
        let Some(flags) =
            inside.strip_prefix(b"yakka:").filter(|rest| rest.trim_ascii().starts_with(b"-"))
        else {
            continue;
        };
        let flags = String::from_utf8_lossy(flags);
        let mut words = flags.split_whitespace();
        while let Some(word) = words.next() {
            let (flag, attached) = match (word.strip_prefix("-D"), word.split_once('=')) {
                (Some(rest), _) => ("-D", Some(rest).filter(|rest| !rest.is_empty())),
                (None, Some((flag, value))) => (flag, Some(value)),
                (None, None) => (word, None),
            };
            let mut value = || attached.or_else(|| words.next()).unwrap_or_default();
            match flag {
                "--target" => request.target = choose(flag, &Target::NAMES, value(), comment, out),
                "--method" => request.method = choose(flag, &Method::NAMES, value(), comment, out),
                "--engine" => request.engine = choose(flag, &Engine::NAMES, value(), comment, out),
                "--repair" => request.repair = true,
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
