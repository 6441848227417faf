//! The names that bison and byacc give their outputs.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::path;
use crate::cli::generate::{self, Outputs, Report, suffixed};
use crate::cli::write;
use crate::options::Switches;
use crate::profile::{Lineage, Target};

/// The names of the outputs, unless a flag gives them.
struct Defaults {
    parser: PathBuf,
    header: PathBuf,
    /// A report's name, less its extension.
    stem: PathBuf,
}

/// `reports` has, for each report that is wanted, its usual suffix and the file that a flag names.
pub fn outputs(
    lineage: Lineage,
    matches: &ArgMatches,
    target: Target,
    switches: &Switches,
    reports: &[(Report, &str, Option<&Path>)],
) -> Outputs {
    let input = matches.get_one::<PathBuf>("grammar").map_or(Path::new(""), PathBuf::as_path);
    let given = |flag, directive: &Option<String>| {
        directive.as_ref().map(PathBuf::from).or_else(|| path(matches, flag).map(Path::to_owned))
    };
    let (output, prefix) =
        (given("output", &switches.output), given("file-prefix", &switches.file_prefix));
    let prefix = prefix.filter(|_| !switches.fixed_output_files);
    // Nobody wants `/dev/stdout.h`.
    let model = output.as_deref().filter(|output| !write::is_special(output));
    let defaults = match (target, lineage) {
        (Target::C, Lineage::Bison) => bison(input, model, prefix, switches),
        (Target::C, Lineage::Berkeley) => byacc(model, prefix),
        (Target::Ocaml | Target::Rust, _) => {
            let stem = model.map(|output| output.with_extension(""));
            let stem = stem.or(prefix).unwrap_or_else(|| generate::stem(input));
            let parser = suffixed(&stem, if target == Target::Rust { ".rs" } else { ".ml" });
            Defaults { parser, header: suffixed(&stem, ".mli"), stem }
        }
    };
    let has_interface = target == Target::Ocaml || target == Target::C && switches.header;
    let reports = reports.iter().map(|&(report, suffix, file)| {
        (report, file.map_or_else(|| suffixed(&defaults.stem, suffix), Path::to_owned))
    });
    Outputs {
        reports: reports.collect(),
        parser: output.unwrap_or(defaults.parser),
        interface: has_interface
            .then(|| given("header", &switches.header_file).unwrap_or(defaults.header)),
    }
}

fn bison(
    input: &Path,
    output: Option<&Path>,
    prefix: Option<PathBuf>,
    switches: &Switches,
) -> Defaults {
    let Switches { yacc, is_cpp, .. } = *switches;
    // `.yy` leads to `.cc` and `.hh`, and `.cpp` to `.hpp`.
    let turned = |path: &Path, from: char, to: &str| {
        let extension = path.extension().and_then(OsStr::to_str)?;
        let capital = from.to_ascii_uppercase();
        Some(format!(".{}", extension.replace(from, to).replace(capital, &to.to_uppercase())))
    };
    if let Some(output) = output {
        let header = turned(output, 'c', "h").unwrap_or_else(|| ".h".to_owned());
        let base = output.with_extension("");
        return Defaults {
            parser: output.to_owned(),
            header: suffixed(&base, &header),
            stem: without_extension(&base, "tab").unwrap_or(base),
        };
    }
    let from_input = || generate::stem(input).file_name().map(PathBuf::from).unwrap_or_default();
    let stem = prefix.unwrap_or_else(|| if yacc { "y".into() } else { from_input() });
    let named = |letter: &str| {
        let is_doubled = is_cpp && input.extension() == Some("y".as_ref());
        let letters = letter.repeat(1 + usize::from(is_doubled));
        let extension = turned(input, 'y', &letters).filter(|_| !yacc);
        suffixed(&stem, &format!(".tab{}", extension.unwrap_or_else(|| format!(".{letter}"))))
    };
    Defaults { parser: named("c"), header: named("h"), stem }
}

fn byacc(output: Option<&Path>, prefix: Option<PathBuf>) -> Defaults {
    let (base, stem) = match output.and_then(|output| without_extension(output, "c")) {
        Some(base) => (base.clone(), without_extension(&base, "tab").unwrap_or(base)),
        None => {
            let stem = prefix.unwrap_or_else(|| "y".into());
            (suffixed(&stem, ".tab"), stem)
        }
    };
    Defaults { parser: suffixed(&base, ".c"), header: suffixed(&base, ".h"), stem }
}

/// The stem that byacc gives to the files of `-i` and `-r`.
pub fn byacc_stem(matches: &ArgMatches) -> PathBuf {
    byacc(path(matches, "output"), path(matches, "file-prefix").map(Path::to_owned)).stem
}

fn without_extension(path: &Path, extension: &str) -> Option<PathBuf> {
    (path.extension()? == extension).then(|| path.with_extension(""))
}
