//! The life of a server, and clients that make mistakes.

use serde_json::json;

use super::client::Client;
use crate::support::Scratch;

#[test]
fn mistakes_of_the_client_get_answers() {
    let mut client = Client::start(&["--stdio"]);
    assert!(client.request("shutdown", json!(null)).unwrap_err().contains("must come first"));
    client.request("initialize", json!({ "capabilities": {} })).unwrap();
    client.open("g.y", "%%\ns: 'a' ;\n");
    assert!(client.request("textDocument/hover", json!({})).unwrap_err().contains("missing field"));
    assert!(client.request("no/such", json!({})).unwrap_err().contains("no method"));
    let beyond = json!({ "textDocument": { "uri": client.uri }, "position": { "line": 99, "character": 99 } });
    assert_eq!(client.request("textDocument/hover", beyond.clone()), Ok(json!(null)));

    client.diagnostics();
    client.notify("textDocument/didChange", json!({}));
    client.notify("textDocument/didClose", json!({ "textDocument": { "uri": client.uri } }));
    assert!(client.request("textDocument/hover", beyond).unwrap_err().contains("not open"));
    assert!(client.notices[0]["message"].as_str().unwrap().contains("didChange: missing field"));
    assert_eq!(client.notices[1]["diagnostics"], json!([]));

    assert_eq!(client.request("shutdown", json!(null)), Ok(json!(null)));
    assert!(client.request("no/such", json!({})).unwrap_err().contains("has shut down"));
    client.notify("exit", json!(null));
    assert_eq!(client.server.wait().unwrap().code(), Some(0));
}

#[test]
fn the_server_ends_with_its_input() {
    let scratch = Scratch::new();
    assert_eq!(scratch.yakka(["lsp"]).exits(1).stdout, "");
    scratch.yakka(["lsp"]).stdin("hello\n").exits(2).says("malformed header");
    scratch.yakka(["lsp", "-Wnothing"]).exits(2).says("nothing");
}
