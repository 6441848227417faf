//! Runs the commands that the README and `docs/` show, and follows their links.
//!
//! A `console` block holds `$ command` lines, each followed by its output, where a line `...`
//! stands for any lines. A block opened with `title="NAME"` is a file that later commands can use.

use std::fs;
use std::path::{Path, PathBuf};

use crate::support::{Scratch, assert_no_faults, files_in, in_project, parallel_map, yakka_path};

const END_OF_OUTPUT: &str = "~~ end of output ~~\n";

fn pages() -> Vec<PathBuf> {
    let mut pages = files_in(&in_project("docs"), "md");
    pages.push(in_project("README.md"));
    pages
}

/// The opening line and the text of each fenced block.
fn blocks(page: &str) -> Vec<(&str, &str)> {
    let fenced = page.split("\n```").skip(1).step_by(2);
    fenced.map(|block| block.split_once('\n').unwrap_or((block, ""))).collect()
}

/// Each command with the lines that it should print.
fn exchanges(block: &str) -> Vec<(String, Vec<&str>)> {
    let mut exchanges: Vec<(String, Vec<&str>)> = Vec::new();
    for line in block.lines() {
        match (line.strip_prefix("$ "), exchanges.last_mut()) {
            (Some(command), _) => exchanges.push((command.to_owned(), Vec::new())),
            (None, Some((command, _))) if command.ends_with('\\') => {
                *command += &format!("\n{line}");
            }
            (None, Some((_, output))) => output.push(line),
            (None, None) => panic!("a console block starts with `$ `, not {line:?}"),
        }
    }
    exchanges
}

fn fits(shown: &[&str], printed: &[&str]) -> bool {
    match (shown, printed) {
        ([gap, rest @ ..], _) if gap.trim() == "..." => {
            (0..=printed.len()).any(|skipped| fits(rest, &printed[skipped..]))
        }
        ([line, rest @ ..], [first, more @ ..]) => {
            line.trim_end() == first.trim_end() && fits(rest, more)
        }
        _ => shown.iter().chain(printed).all(|line| line.trim().is_empty()),
    }
}

fn faults_in(page: &Path) -> Vec<String> {
    let scratch = Scratch::new();
    for folder in ["docs", "examples"] {
        scratch.copy_into(folder, &in_project(folder));
    }
    let mut faults = Vec::new();
    for (opening, block) in blocks(&fs::read_to_string(page).unwrap()) {
        if let Some((_, title)) = opening.split_once("title=") {
            scratch.write(title.trim_matches('"'), format!("{block}\n"));
        }
        if opening != "console" {
            continue;
        }
        let exchanges = exchanges(block);
        // The status survives the marker, so that a page can show `echo $?`.
        let mark = format!("mark() {{ status=$?; printf '{END_OF_OUTPUT}'; return $status; }}");
        let commands = exchanges.iter().map(|(command, _)| format!("{command}\nmark\n"));
        let script = format!("exec 2>&1\n{mark}\n{}", commands.collect::<String>());
        let shell = scratch.tool("sh", ["-c", &script]);
        let printed = shell.first_on_path(yakka_path().parent().unwrap()).output().stdout;
        let mut outputs = printed.split(END_OF_OUTPUT);
        for (command, shown) in &exchanges {
            let output = outputs.next().unwrap_or("(the shell had ended)");
            if !fits(shown, &output.lines().collect::<Vec<_>>()) {
                faults.push(format!("{}: `{command}` prints:\n{output}", page.display()));
            }
        }
    }
    faults
}

#[test]
fn commands_print_what_the_docs_show() {
    assert_no_faults(parallel_map(&pages(), |page| faults_in(page)).concat());
}

#[test]
fn a_page_with_wrong_output_is_noticed() {
    let page =
        "\n```text title=\"f\"\na\nb\nc\n```\n```console\n$ cat f\n...\nc\n$ cat f\na\n```\n";
    let faults = faults_in(&Scratch::with("page.md", page).join("page.md"));
    assert_eq!(faults.len(), 1, "{faults:?}");
}

#[test]
fn links_lead_to_files_and_the_readme_lists_every_page() {
    let readme = fs::read_to_string(in_project("README.md")).unwrap();
    let mut faults = Vec::new();
    for page in pages() {
        let text = fs::read_to_string(&page).unwrap();
        let prose: String = text.split("\n```").step_by(2).collect();
        for link in prose.split("](").skip(1) {
            let target = link.split([')', '#']).next().unwrap();
            if !target.contains("://") && !page.parent().unwrap().join(target).exists() {
                faults.push(format!("{}: no {target}", page.display()));
            }
        }
        let name = page.strip_prefix(in_project("")).unwrap().to_str().unwrap();
        if name != "README.md" && !readme.contains(&format!("]({name})")) {
            faults.push(format!("the README has no link to {name}"));
        }
    }
    assert_no_faults(faults);
}
