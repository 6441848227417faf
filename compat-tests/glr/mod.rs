//! GLR parsers, and the commands that study their grammars. `differential::glr` has the rest.

mod declarations;
mod memory;
mod parsers;
mod study;

use crate::support::Scratch;

const STRICT: [&str; 5] = ["-Wall", "-Wextra", "-pedantic", "-Werror", "-Wundef"];
const SANITIZERS: [&str; 2] = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

/// `T(x);` is a cast or a declaration.
const STATEMENTS: &str = "%glr-parser\n%%\n\
    list: %empty | list stmt | list error ';';\n\
    stmt: expr ';' %dprec 1 | decl %dprec 2;\n\
    expr: 'x' | 'T' '(' expr ')' | expr '+' expr;\n\
    decl: 'T' name ';';\n\
    name: 'x' | '(' name ')';\n";

/// Makes the program `name` of `g.y`, with our `bison` or with the installed one.
fn build(scratch: &Scratch, name: &str, flags: &[&str]) {
    let arguments = ["-o", &format!("{name}.c"), "g.y"].map(str::to_owned);
    match name {
        "theirs" => scratch.tool("bison", &arguments).succeeds(),
        _ => scratch.yakka(["bison"]).args(&arguments).succeeds(),
    };
    scratch.tool("cc", ["-o", name, &arguments[1]]).args(flags).succeeds();
}
