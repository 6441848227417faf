//! The server in a real editor.

use crate::support::{Scratch, yakka_path};

#[test]
fn neovim_shows_a_conflict_applies_its_fix_and_renames() {
    let grammar =
        "%token NUM\n%%\n/* é😀 */ sum: sum[left] '+' sum { $$ = $left; } | /* é😀 */ NUM ;\n";
    let scratch = Scratch::with("g.y", grammar);
    scratch.write("session.lua", include_str!("session.lua"));
    let mut editor = scratch.tool(
        "nvim",
        ["--headless", "--clean", "-n", "-c", "luafile session.lua", "-c", "cquit", "g.y"],
    );
    for folder in ["XDG_CACHE_HOME", "XDG_STATE_HOME", "XDG_DATA_HOME"] {
        editor = editor.env(folder, scratch.path());
    }
    editor.first_on_path(yakka_path().parent().unwrap()).succeeds();

    let wanted = "sum[left] '+' sum: Example: NUM '+' NUM • '+' NUM\n\
        hover: token `NUM`\n\
        definition: 1:7\n\
        {: this code has no closing `}`\n\
        outline: INT sum\n";
    assert_eq!(scratch.read("seen"), wanted);
    let fixed =
        grammar.replace("%%", "%left '+'\n%%").replace("NUM", "INT").replace("[left]", "[l]");
    assert_eq!(scratch.read("g.y"), fixed.replace("$left", "$l"));
}
