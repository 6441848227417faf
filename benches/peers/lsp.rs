//! How soon the language server's diagnostics follow an edit. Unlike the other figures, this is
//! time on the clock, since that is what a user waits.

use std::fs;
use std::io::BufReader;
use std::process::Stdio;
use std::time::Instant;

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

use crate::bench::{Bench, Folder};
use crate::explain::with_unreserved_keywords;
use crate::measure::{interleaved, run};
use crate::table::{Row, Target};

pub fn section(bench: &mut Bench) {
    let Some(file) = bench.grammar_file("postgresql") else { return };
    let text = fs::read_to_string(file).expect("a readable grammar");
    let folder = Folder::new("lsp");
    folder.write("big.y", &text);
    let [generating] =
        interleaved(bench.rounds, ["yakka bison big.y"], |line| run(folder.command(line)));

    let mut command = folder.command("yakka lsp");
    let server = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn();
    let mut server = server.expect("the server starts");
    let mut input = server.stdin.take().expect("a pipe");
    let mut output = BufReader::new(server.stdout.take().expect("a pipe"));
    let initialize = Request::new(0.into(), "initialize".to_owned(), json!({ "capabilities": {} }));
    Message::from(initialize).write(&mut input).expect("the server reads");

    let (uri, mut version) = ("file:///big.y", 0);
    // Sends the whole text, and waits for its diagnostics.
    let mut exchange = |text: &str| -> (f64, Value) {
        version += 1;
        let document = json!({ "uri": uri, "languageId": "yacc", "version": version });
        let mut parameters =
            json!({ "textDocument": document, "contentChanges": [{ "text": text }] });
        let method = if version == 1 { "didOpen" } else { "didChange" };
        if version == 1 {
            parameters["textDocument"]["text"] = text.into();
        }
        let message =
            Message::from(Notification::new(format!("textDocument/{method}"), parameters));
        let started = Instant::now();
        message.write(&mut input).expect("the server reads");
        loop {
            match Message::read(&mut output).ok().flatten().expect("the server answers") {
                Message::Notification(mut it) if it.params["version"] == version => {
                    return (started.elapsed().as_secs_f64(), it.params["diagnostics"].take());
                }
                _ => {}
            }
        }
    };
    exchange(&text);
    for (what, edited, has_conflicts) in [
        ("an edit", format!("{text}\n"), false),
        ("an edit that adds conflicts", with_unreserved_keywords(&text), true),
    ] {
        let times = (0..bench.rounds).map(|_| {
            let (seconds, diagnostics) = exchange(&edited);
            assert_eq!(diagnostics.to_string().contains("reduce conflict on"), has_conflicts);
            exchange(&text);
            seconds
        });
        let ours = times.fold(f64::INFINITY, f64::min) * 1e3;
        bench.table.add(Row {
            what: format!("Diagnostics after {what}, postgresql"),
            unit: "ms",
            ours,
            peer: ("yakka generating", generating.seconds * 1e3),
            target: Target::Ratio(1.0 / 3.0),
        });
    }
    drop(input);
    server.wait().expect("the server ends with its input");
}
