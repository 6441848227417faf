//! Makes clap read a command line as GNU getopt does.

use std::ffi::OsString;

use clap::{Arg, ArgMatches, Command};

/// Makes the value of a flag optional. It must then be attached: `-Hfile` or `--header=file`.
pub fn optional(flag: Arg) -> Arg {
    flag.num_args(0..=1).require_equals(true).default_missing_value("").allow_hyphen_values(false)
}

/// Long flags may be abbreviated, and a repeated flag replaces itself.
pub fn parse(command: Command, arguments: &[OsString]) -> Result<ArgMatches, clap::Error> {
    let mut rewritten = Vec::with_capacity(arguments.len());
    let mut rest = arguments.iter();
    while let Some(argument) = rest.next() {
        let word = argument.to_str().unwrap_or_default();
        let letters = word.strip_prefix('-').filter(|letters| !letters.starts_with('-'));
        let valued = letters.unwrap_or_default().char_indices().find_map(|(index, letter)| {
            let flag = command.get_arguments().find(|flag| flag.get_short() == Some(letter))?;
            flag.get_action().takes_values().then(|| (flag, word.split_at(index + 2)))
        });
        match valued {
            // With a sign of our own, clap takes the value whole, and even an optional one.
            Some((_, (flags, value))) if !value.is_empty() => {
                rewritten.push(format!("{flags}={value}").into());
            }
            Some((flag, _)) if !flag.is_require_equals_set() => {
                rewritten.extend([argument].into_iter().chain(rest.next()).cloned());
            }
            _ if word == "--" => rewritten.extend([argument].into_iter().chain(&mut rest).cloned()),
            _ => rewritten.push(argument.clone()),
        }
    }
    command
        .no_binary_name(true)
        .infer_long_args(true)
        .args_override_self(true)
        .try_get_matches_from(rewritten)
}
