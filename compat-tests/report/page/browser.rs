//! Drives headless Chromium through the DevTools protocol, on a pair of pipes. Keys, clicks and the
//! wheel are the browser's own input events.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::MetadataExt;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};

use crate::report::strings;
use crate::support::{Scratch, in_project, require};

/// Only there to end a hang.
const TIME_LIMIT: Duration = Duration::from_secs(300);
const FLAGS: &str = "--headless --remote-debugging-pipe --disable-gpu --disable-quic --no-first-run \
    --disable-sync --disable-background-networking --disable-component-update \
    --disable-smooth-scrolling --disable-ipc-flooding-protection";

/// All tests take turns with one browser. It quits when its pipe closes.
static BROWSER: LazyLock<Mutex<Browser>> = LazyLock::new(|| Mutex::new(Browser::launch()));

struct Browser {
    process: Child,
    messages: Receiver<Value>,
    /// The events that have come while waiting for an answer.
    events: Vec<Value>,
    last_id: u64,
}

impl Browser {
    fn launch() -> Self {
        let is_root = Scratch::new().path().metadata().unwrap().uid() == 0;
        let mut process = Command::new("sh")
            .args(["-c", r#"exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1"#, "sh"])
            .arg(require("chromium"))
            .args(FLAGS.split(' ').chain(is_root.then_some("--no-sandbox")))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let (sender, messages) = mpsc::channel();
        let mut output = BufReader::new(process.stdout.take().unwrap()).split(0);
        thread::spawn(move || {
            output
                .try_for_each(|bytes| sender.send(serde_json::from_slice(&bytes.ok()?).ok()?).ok())
        });
        Self { process, messages, events: Vec::new(), last_id: 0 }
    }

    fn send(&mut self, session: Option<&str>, method: &str, params: Value) -> std::io::Result<()> {
        self.last_id += 1;
        let mut request = json!({ "id": self.last_id, "method": method, "params": params });
        session.inspect(|&session| request["sessionId"] = session.into());
        self.process.stdin.as_ref().unwrap().write_all(format!("{request}\0").as_bytes())
    }

    fn call(&mut self, session: Option<&str>, method: &str, params: Value) -> Value {
        self.send(session, method, params).unwrap();
        let id = self.last_id;
        let mut answer = self.wait_for(|message| message["id"] == id);
        assert!(answer["error"].is_null(), "{method}: {answer}");
        answer["result"].take()
    }

    fn wait_for(&mut self, is_it: impl Fn(&Value) -> bool) -> Value {
        loop {
            if let Some(index) = self.events.iter().position(&is_it) {
                return self.events.remove(index);
            }
            self.events.push(self.messages.recv_timeout(TIME_LIMIT).expect("Chromium's answer"));
        }
    }
}

/// The page of a grammar, in a tab of its own. Each step fails the test if a script has failed.
pub struct Page {
    browser: MutexGuard<'static, Browser>,
    target: Value,
    session: String,
    pub scratch: Scratch,
}

impl Page {
    /// `flags` go to `yakka report`.
    pub fn open(name: &str, grammar: &str, flags: &[&str], hash: &str) -> Self {
        let scratch = Scratch::with(name, grammar);
        scratch
            .yakka(["report", name, "--format", "html", "-o", "page.html"])
            .args(flags)
            .succeeds();
        let mut browser = BROWSER.lock().unwrap_or_else(PoisonError::into_inner);
        let created = browser.call(None, "Target.createTarget", json!({ "url": "about:blank" }));
        let target = created["targetId"].clone();
        let attach = json!({ "targetId": target, "flatten": true });
        let attached = browser.call(None, "Target.attachToTarget", attach);
        let session = attached["sessionId"].as_str().unwrap().to_owned();
        let mut page = Self { browser, target, session, scratch };
        let driver = fs::read_to_string(in_project("page/test_driver.js")).unwrap();
        page.call("Page.enable", json!({}));
        page.call(
            "Page.addScriptToEvaluateOnNewDocument",
            json!({ "source": format!("{{{driver}}}") }),
        );
        page.call("Emulation.setFocusEmulationEnabled", json!({ "enabled": true }));
        page.resize(1000, 600);
        let url = format!("file://{}{hash}", page.scratch.join("page.html").display());
        page.load("Page.navigate", json!({ "url": url }));
        page
    }

    fn call(&mut self, method: &str, params: Value) -> Value {
        self.browser.call(Some(&self.session), method, params)
    }

    fn load(&mut self, method: &str, params: Value) -> &mut Self {
        self.browser.events.clear();
        self.call(method, params);
        self.browser.wait_for(|message| message["method"] == "Page.loadEventFired");
        self.settle()
    }

    #[track_caller]
    pub fn value(&mut self, expression: &str) -> Value {
        let params =
            json!({ "expression": expression, "returnByValue": true, "awaitPromise": true });
        let mut answer = self.call("Runtime.evaluate", params);
        assert!(answer["exceptionDetails"].is_null(), "{expression}: {}", answer["result"]);
        answer["result"]["value"].take()
    }

    #[track_caller]
    fn settle(&mut self) -> &mut Self {
        assert_eq!(self.value("driver.settle()"), json!([]));
        self
    }

    /// What a function of `page/test_driver.js` says of the elements that match.
    #[track_caller]
    pub fn ask(&mut self, function: &str, selector: &str) -> Vec<String> {
        let answer = self.value(&format!("driver.{function}({})", json!(selector)));
        assert_eq!(self.value("driver.failures"), json!([]));
        strings(&answer).into_iter().map(String::from).collect()
    }

    /// The texts of the elements that match, between bars.
    #[track_caller]
    pub fn read(&mut self, selector: &str) -> String {
        self.ask("read", selector).join(" | ")
    }

    pub fn resize(&mut self, width: u32, height: u32) {
        let size =
            json!({ "width": width, "height": height, "deviceScaleFactor": 1, "mobile": false });
        self.call("Emulation.setDeviceMetricsOverride", size);
    }

    pub fn reload(&mut self) -> &mut Self {
        self.load("Page.reload", json!({}))
    }

    /// Opens the present address as a bookmark would, with nothing that the history remembers.
    pub fn open_bookmark(&mut self) -> &mut Self {
        let url = self.reload().value("location.href");
        self.load("Page.navigate", json!({ "url": "about:blank" }));
        self.load("Page.navigate", json!({ "url": url }))
    }

    /// As typing into the address bar does.
    pub fn go(&mut self, hash: &str) -> &mut Self {
        let url = format!("file://{}{hash}", self.scratch.join("page.html").display());
        self.moving(|page| _ = page.call("Page.navigate", json!({ "url": url })))
    }

    /// The button Back for -1, and Forward for 1.
    pub fn travel(&mut self, distance: i64) -> &mut Self {
        let history = self.call("Page.getNavigationHistory", json!({}));
        let entry =
            &history["entries"][(history["currentIndex"].as_i64().unwrap() + distance) as usize];
        let params = json!({ "entryId": entry["id"] });
        self.moving(|page| _ = page.call("Page.navigateToHistoryEntry", params))
    }

    /// Does `action`, and waits for the move to another entry of the history that it starts.
    pub fn moving(&mut self, action: impl FnOnce(&mut Self)) -> &mut Self {
        self.value("driver.expect('popstate')");
        action(self);
        self.value("driver.expected");
        self.settle()
    }

    /// Clicks the first element that matches and holds `text`.
    #[track_caller]
    pub fn click(&mut self, selector: &str, text: &str) -> &mut Self {
        let mut event = self.value(&format!("driver.locate({}, {})", json!(selector), json!(text)));
        (event["button"], event["clickCount"]) = ("left".into(), 1.into());
        for kind in ["mousePressed", "mouseReleased"] {
            event["type"] = kind.into();
            self.call("Input.dispatchMouseEvent", event.clone());
        }
        self.settle()
    }

    pub fn wheel(&mut self, pixels: i32) -> &mut Self {
        self.value("driver.expect('scroll')");
        let event =
            json!({ "type": "mouseWheel", "x": 200, "y": 400, "deltaX": 0, "deltaY": pixels });
        self.call("Input.dispatchMouseEvent", event);
        self.value("driver.expected");
        self.settle()
    }

    pub fn press(&mut self, key: &str) -> &mut Self {
        let (key, modifiers) = key.strip_prefix("Shift+").map_or((key, 0), |key| (key, 8));
        let (code, text) = match key {
            "Backspace" => (8, ""),
            "Tab" => (9, ""),
            "Enter" => (13, "\r"),
            "Escape" => (27, ""),
            "ArrowLeft" => (37, ""),
            "ArrowDown" => (40, ""),
            character => (0, character),
        };
        let mut event =
            json!({ "key": key, "windowsVirtualKeyCode": code, "modifiers": modifiers });
        for (kind, text) in [("keyDown", text), ("keyUp", "")] {
            (event["type"], event["text"]) = (kind.into(), text.into());
            self.call("Input.dispatchKeyEvent", event.clone());
        }
        self.settle()
    }

    /// Replaces what a box holds, as pasting does.
    pub fn fill(&mut self, selector: &str, text: &str) -> &mut Self {
        self.value(&format!("driver.select({})", json!(selector)));
        self.call("Input.insertText", json!({ "text": text }));
        self
    }
}

impl Drop for Page {
    fn drop(&mut self) {
        _ = self.browser.send(None, "Target.closeTarget", json!({ "targetId": self.target }));
    }
}
