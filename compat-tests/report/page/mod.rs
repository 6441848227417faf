//! The HTML report, in headless Chromium.

mod browser;
mod navigation;
mod parsing;
mod views;

const STATEMENTS: &str = "%token IF THEN ELSE N SPARE\n%nonassoc '<'\n%left '+'\n%%\n\
    all: s | all ';' s | all error s;\ns: IF e THEN s | IF e THEN s ELSE s | e;\n\
    e: e '<' e | e '+' e | N;";
