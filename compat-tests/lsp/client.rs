//! A small editor: it has one document open in a server of its own.

use std::io::BufReader;
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

use crate::support::yakka_path;

/// Only there to end a hang.
const TIME_LIMIT: Duration = Duration::from_secs(600);

pub struct Client {
    pub server: Child,
    pub input: ChildStdin,
    messages: Receiver<Message>,
    pub uri: String,
    pub text: String,
    pub version: i32,
    /// The parameters of the notifications that have come and were not looked at.
    pub notices: Vec<Value>,
}

impl Client {
    pub fn start(flags: &[&str]) -> Self {
        let mut command = Command::new(yakka_path());
        command.arg("lsp").args(flags).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut server = command.spawn().unwrap();
        let (sender, messages) = mpsc::channel();
        let mut output = BufReader::new(server.stdout.take().unwrap());
        thread::spawn(move || {
            while let Some(message) = Message::read(&mut output).unwrap() {
                _ = sender.send(message);
            }
        });
        let (input, (uri, text, version, notices)) =
            (server.stdin.take().unwrap(), Default::default());
        Self { server, input, messages, uri, text, version, notices }
    }

    pub fn with_flags(flags: &[&str], name: &str, text: &str) -> Self {
        let mut client = Self::start(flags);
        client.request("initialize", json!({ "capabilities": {} })).unwrap();
        client.notify("initialized", json!({}));
        client.open(name, text);
        client
    }

    pub fn with(name: &str, text: &str) -> Self {
        Self::with_flags(&[], name, text)
    }

    pub fn open(&mut self, name: &str, text: &str) {
        (self.uri, self.text) = (format!("file:///no%20folder/{name}"), text.to_owned());
        self.version += 1;
        let item =
            json!({ "uri": self.uri, "languageId": "yacc", "version": self.version, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": item }));
    }

    pub fn notify(&mut self, method: &str, parameters: Value) {
        Message::from(Notification::new(method.to_owned(), parameters))
            .write(&mut self.input)
            .unwrap();
    }

    /// The result and the error's message are both for requests.
    fn receive(&mut self) -> Option<Result<Value, String>> {
        match self.messages.recv_timeout(TIME_LIMIT) {
            Ok(Message::Response(it)) => {
                return Some(it.response_result.map_err(|error| error.message));
            }
            Ok(Message::Notification(it)) => self.notices.push(it.params),
            other => panic!("{other:?} from the server, with {} being:\n{}", self.uri, self.text),
        }
        None
    }

    pub fn request(&mut self, method: &str, parameters: Value) -> Result<Value, String> {
        let request = Request::new(0.into(), method.to_owned(), parameters);
        Message::from(request).write(&mut self.input).unwrap();
        loop {
            if let Some(answer) = self.receive() {
                return answer;
            }
        }
    }

    /// A request about the document, at an offset.
    pub fn ask_at(
        &mut self,
        method: &str,
        offset: usize,
        mut rest: Value,
    ) -> Result<Value, String> {
        let position = self.position(offset);
        rest["textDocument"] = json!({ "uri": self.uri });
        rest["range"] = json!({ "start": position, "end": position });
        rest["position"] = position;
        rest["context"] =
            json!({ "includeDeclaration": true, "diagnostics": [], "triggerKind": 1 });
        self.request(&format!("textDocument/{method}"), rest)
    }

    /// `place` is a piece of the text, with a `^` for the cursor.
    #[track_caller]
    pub fn find(&self, place: &str) -> usize {
        let start = self.text.find(&place.replace('^', "")).unwrap_or_else(|| panic!("no {place}"));
        start + place.find('^').unwrap_or(0)
    }

    #[track_caller]
    pub fn ask(&mut self, method: &str, place: &str) -> Value {
        self.ask_at(method, self.find(place), json!({})).unwrap()
    }

    pub fn replace(&mut self, range: std::ops::Range<usize>, new: &str) {
        let ends = json!({ "start": self.position(range.start), "end": self.position(range.end) });
        self.text.replace_range(range, new);
        self.version += 1;
        let named = json!({ "uri": self.uri, "version": self.version });
        let changes = json!([{ "range": ends, "text": new }]);
        self.notify(
            "textDocument/didChange",
            json!({ "textDocument": named, "contentChanges": changes }),
        );
    }

    #[track_caller]
    pub fn edit(&mut self, old: &str, new: &str) {
        let start = self.find(old);
        self.replace(start..start + old.len(), new);
    }

    /// Applies a workspace edit.
    pub fn apply(&mut self, edit: &Value) {
        for edit in edit["changes"][&self.uri].as_array().unwrap().iter().rev() {
            self.replace(self.span(&edit["range"]), edit["newText"].as_str().unwrap());
        }
    }

    /// The next list for the present version.
    pub fn diagnostics(&mut self) -> Vec<Value> {
        loop {
            while !self.notices.is_empty() {
                let notice = self.notices.remove(0);
                if notice["version"] == self.version {
                    return notice["diagnostics"].as_array().unwrap().clone();
                }
            }
            self.receive();
        }
    }

    /// The list that the searches for examples end with.
    pub fn explained(&mut self) -> Vec<Value> {
        let first = self.diagnostics();
        let is_conflict =
            |it: &Value| it["message"].as_str().unwrap().contains("/reduce conflict on ");
        if first.iter().any(is_conflict) { self.diagnostics() } else { first }
    }

    fn line_starts(&self) -> impl Iterator<Item = usize> {
        let bytes = self.text.as_bytes();
        let ends_line = |&at: &usize| {
            bytes[at] == b'\n' || bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n')
        };
        [0].into_iter().chain((0..bytes.len()).filter(ends_line).map(|at| at + 1))
    }

    pub fn position(&self, offset: usize) -> Value {
        let (line, start) =
            self.line_starts().enumerate().take_while(|it| it.1 <= offset).last().unwrap();
        json!({ "line": line, "character": self.text[start..offset].encode_utf16().count() })
    }

    /// Fails unless the position is between two characters of its line.
    pub fn offset(&self, position: &Value) -> usize {
        let [line, mut units] =
            ["line", "character"].map(|it| position[it].as_u64().unwrap() as usize);
        let mut offset = self.line_starts().nth(line).expect("a line of the text");
        while units > 0 {
            let next = self.text[offset..].chars().next().filter(|it| !"\r\n".contains(*it));
            let next = next.expect("a column of the line");
            (offset, units) = (offset + next.len_utf8(), units - next.len_utf16());
        }
        offset
    }

    pub fn span(&self, range: &Value) -> std::ops::Range<usize> {
        self.offset(&range["start"])..self.offset(&range["end"])
    }

    /// `line:text` for the range of each entry, with lines from 1.
    pub fn places(&self, entries: &[Value]) -> Vec<String> {
        let place = |range: &Value| {
            format!(
                "{}:{}",
                range["start"]["line"].as_u64().unwrap() + 1,
                &self.text[self.span(range)]
            )
        };
        entries.iter().map(|entry| place(&entry["range"])).collect()
    }

    #[track_caller]
    pub fn locate(&mut self, method: &str, place: &str) -> Vec<String> {
        let found = self.ask(method, place);
        self.places(found.as_array().unwrap())
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}

/// One field of each entry, as text.
pub fn column<'a>(entries: impl IntoIterator<Item = &'a Value>, field: &str) -> Vec<&'a str> {
    entries.into_iter().map(|entry| entry[field].as_str().unwrap()).collect()
}
