//! The completion scripts, and bash's at work.

use crate::support::Scratch;

fn bash_offers(words: &str) -> String {
    let scratch = Scratch::new();
    scratch.write("yakka.bash", scratch.yakka(["completions", "bash"]).succeeds().stdout);
    let script = format!(
        ". ./yakka.bash; COMP_WORDS=({words}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
         _yakka yakka \"${{COMP_WORDS[-1]}}\" \"${{COMP_WORDS[-2]}}\"; echo -n \"${{COMPREPLY[*]}}\""
    );
    scratch.tool("bash", ["-c", &script]).succeeds().stdout
}

#[test]
fn bash_completes_commands_flags_and_values() {
    assert_eq!(bash_offers("yakka sh"), "shims");
    assert_eq!(bash_offers("yakka --engine f"), "fast");
    assert_eq!(bash_offers("yakka ocamlyacc --st"), "--strict");
    assert_eq!(bash_offers("yakka check --method i"), "ielr");
}

#[test]
fn every_shell_gets_a_script() {
    for shell in ["elvish", "fish", "powershell", "zsh"] {
        let script = Scratch::new().yakka(["completions", shell]).succeeds().stdout;
        assert!(script.contains("ocamlyacc") && script.contains("engine"), "{shell}");
    }
}
