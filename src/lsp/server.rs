//! The protocol: reads messages, keeps the documents, and passes each request to its feature.

use std::io::{self, BufRead, Write};
use std::sync::mpsc::{self, Sender};
use std::thread;

use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{self, Notification as _};
use lsp_types::request::{self, Request as _};
use lsp_types::*;
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::checker::Findings;
use super::document::Document;
use super::{completion, highlight, hover, navigation, rename};
use crate::options;

enum Event {
    /// `None` at the end of the input.
    Read(io::Result<Option<Message>>),
    Checked(Findings),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Starting,
    Serving,
    ShutDown,
}

struct Server<'a> {
    output: &'a mut dyn Write,
    events: Sender<Event>,
    /// The flags that every document is read with.
    flags: options::Request,
    documents: FxHashMap<String, Document>,
    phase: Phase,
}

type Refusal = (ErrorCode, String);

/// Serves until the client exits or closes `input`. Returns whether it had asked to shut down.
pub fn serve(
    mut input: impl BufRead + Send + 'static,
    output: &mut dyn Write,
    flags: options::Request,
) -> io::Result<bool> {
    let (events, received) = mpsc::channel();
    let reader = events.clone();
    thread::Builder::new().spawn(move || {
        loop {
            let message = Message::read(&mut input);
            let is_last = !matches!(message, Ok(Some(_)));
            if reader.send(Event::Read(message)).is_err() || is_last {
                break;
            }
        }
    })?;
    let (documents, phase) = (FxHashMap::default(), Phase::Starting);
    let mut server = Server { output, events, flags, documents, phase };
    for event in received {
        match event {
            Event::Read(message) => match message? {
                Some(Message::Request(request)) => server.respond(request)?,
                Some(Message::Notification(it)) if it.method != notification::Exit::METHOD => {
                    server.heed(it)?;
                }
                Some(Message::Response(_)) => {}
                Some(Message::Notification(_)) | None => break,
            },
            Event::Checked(findings) => server.publish(findings)?,
        }
    }
    Ok(server.phase == Phase::ShutDown)
}

fn capabilities() -> ServerCapabilities {
    let tokens = SemanticTokensOptions {
        legend: highlight::legend(),
        full: Some(SemanticTokensFullOptions::Bool(true)),
        ..SemanticTokensOptions::default()
    };
    ServerCapabilities {
        text_document_sync: Some(TextDocumentSyncKind::INCREMENTAL.into()),
        hover_provider: Some(true.into()),
        definition_provider: Some(OneOf::Left(true)),
        references_provider: Some(OneOf::Left(true)),
        document_highlight_provider: Some(OneOf::Left(true)),
        document_symbol_provider: Some(OneOf::Left(true)),
        code_action_provider: Some(true.into()),
        rename_provider: Some(OneOf::Right(RenameOptions {
            prepare_provider: Some(true),
            work_done_progress_options: WorkDoneProgressOptions::default(),
        })),
        completion_provider: Some(CompletionOptions {
            trigger_characters: Some(["$", "@", "%"].map(str::to_owned).into()),
            ..CompletionOptions::default()
        }),
        semantic_tokens_provider: Some(tokens.into()),
        ..ServerCapabilities::default()
    }
}

/// Calls `answer` with the parameters of a request `R`.
fn with<R: request::Request>(
    parameters: Value,
    answer: impl FnOnce(R::Params) -> Result<R::Result, Refusal>,
) -> Result<Value, Refusal> {
    let parameters = serde_json::from_value(parameters);
    answer(parameters.map_err(|error| (ErrorCode::InvalidParams, error.to_string()))?)
        .map(|result| json!(result))
}

fn failed(reason: String) -> Refusal {
    (ErrorCode::RequestFailed, reason)
}

fn changes(document: &Document, edits: Vec<TextEdit>) -> WorkspaceEdit {
    WorkspaceEdit::new([(document.version.uri.clone(), edits)].into())
}

fn locations(document: &Document, ranges: Vec<Range>) -> Vec<Location> {
    ranges.into_iter().map(|range| Location::new(document.version.uri.clone(), range)).collect()
}

/// The fixes of the conflicts on these lines.
fn code_actions(document: &Document, lines: Range) -> CodeActionResponse {
    let is_near = |it: &Range| it.start.line <= lines.end.line && lines.start.line <= it.end.line;
    let fixes = document.fixes.iter().filter(|fix| fix.ranges.iter().any(is_near));
    let actions = fixes.map(|fix| CodeAction {
        title: fix.title.clone(),
        kind: Some(CodeActionKind::QUICKFIX),
        diagnostics: Some(fix.diagnostics.clone()),
        edit: Some(changes(document, fix.edits.clone())),
        ..CodeAction::default()
    });
    actions.map(Into::into).collect()
}

impl Server<'_> {
    fn send(&mut self, message: impl Into<Message>) -> io::Result<()> {
        message.into().write(&mut self.output)
    }

    fn notify<N: notification::Notification>(&mut self, parameters: N::Params) -> io::Result<()> {
        self.send(Notification::new(N::METHOD.to_owned(), parameters))
    }

    fn publish(&mut self, findings: Findings) -> io::Result<()> {
        let Findings { version, has_grammar, diagnostics, fixes } = findings;
        let document = self.documents.get_mut(version.uri.as_str());
        let Some(document) = document.filter(|_| !version.is_outdated()) else { return Ok(()) };
        document.keep(has_grammar, fixes);
        let (uri, version) = (version.uri.clone(), Some(version.number));
        self.notify::<notification::PublishDiagnostics>(PublishDiagnosticsParams {
            uri,
            diagnostics,
            version,
        })
    }

    /// A notification has no answer, so a fault in it goes to the client's log.
    fn heed(&mut self, Notification { method, params }: Notification) -> io::Result<()> {
        if self.phase != Phase::Serving {
            return Ok(());
        }
        let Err(error) = self.update(&method, params) else { return Ok(()) };
        let message = format!("{method}: {error}");
        self.notify::<notification::LogMessage>(LogMessageParams {
            typ: MessageType::ERROR,
            message,
        })
    }

    fn update(&mut self, method: &str, parameters: Value) -> io::Result<()> {
        match method {
            notification::DidOpenTextDocument::METHOD => {
                let DidOpenTextDocumentParams { text_document } =
                    serde_json::from_value(parameters)?;
                let (key, events) = (text_document.uri.as_str().to_owned(), self.events.clone());
                let report = move |findings| _ = events.send(Event::Checked(findings));
                self.documents
                    .insert(key, Document::open(text_document, self.flags.clone(), report)?);
            }
            notification::DidChangeTextDocument::METHOD => {
                let DidChangeTextDocumentParams { text_document: named, content_changes } =
                    serde_json::from_value(parameters)?;
                let document = self.documents.get_mut(named.uri.as_str());
                let document =
                    document.ok_or_else(|| io::Error::other("the document is not open"))?;
                document.change(named.version, content_changes);
            }
            notification::DidCloseTextDocument::METHOD => {
                let DidCloseTextDocumentParams { text_document } =
                    serde_json::from_value(parameters)?;
                self.documents.remove(text_document.uri.as_str());
                let cleared = PublishDiagnosticsParams::new(text_document.uri, Vec::new(), None);
                self.notify::<notification::PublishDiagnostics>(cleared)?;
            }
            _ => {}
        }
        Ok(())
    }

    fn respond(&mut self, Request { id, method, params }: Request) -> io::Result<()> {
        let answer = match (self.phase, &*method) {
            (Phase::Starting, request::Initialize::METHOD) => {
                self.phase = Phase::Serving;
                let version = Some(env!("CARGO_PKG_VERSION").to_owned());
                let server_info = Some(ServerInfo { name: "yakka".to_owned(), version });
                Ok(json!(InitializeResult { capabilities: capabilities(), server_info }))
            }
            (Phase::Starting, _) => {
                Err((ErrorCode::ServerNotInitialized, "`initialize` must come first".to_owned()))
            }
            (Phase::Serving, request::Shutdown::METHOD) => {
                self.phase = Phase::ShutDown;
                self.documents.clear();
                Ok(Value::Null)
            }
            (Phase::Serving, _) => self.answer(&method, params),
            (Phase::ShutDown, _) => {
                Err((ErrorCode::InvalidRequest, "the server has shut down".to_owned()))
            }
        };
        self.send(match answer {
            Ok(result) => Response::new_ok(id, result),
            Err((code, message)) => Response::new_err(id, code as i32, message),
        })
    }

    fn document(&self, named: &TextDocumentIdentifier) -> Result<&Document, Refusal> {
        let document = self.documents.get(named.uri.as_str());
        document.ok_or_else(|| failed(format!("{} is not open", named.uri.as_str())))
    }

    fn cursor(&self, at: &TextDocumentPositionParams) -> Result<(&Document, u32), Refusal> {
        let document = self.document(&at.text_document)?;
        Ok((document, document.version.text.offset(at.position)))
    }

    fn answer(&self, method: &str, parameters: Value) -> Result<Value, Refusal> {
        use request::*;
        match method {
            HoverRequest::METHOD => with::<HoverRequest>(parameters, |it| {
                let (document, offset) = self.cursor(&it.text_document_position_params)?;
                Ok(hover::hover(document.view(), document.earlier_grammar().as_ref(), offset))
            }),
            GotoDefinition::METHOD => with::<GotoDefinition>(parameters, |it| {
                let (document, offset) = self.cursor(&it.text_document_position_params)?;
                let ranges = navigation::definitions(document.view(), offset);
                Ok(Some(locations(document, ranges).into()))
            }),
            References::METHOD => with::<References>(parameters, |it| {
                let (document, offset) = self.cursor(&it.text_document_position)?;
                let ranges =
                    navigation::references(document.view(), offset, it.context.include_declaration);
                Ok(Some(locations(document, ranges)))
            }),
            DocumentHighlightRequest::METHOD => {
                with::<DocumentHighlightRequest>(parameters, |it| {
                    let (document, offset) = self.cursor(&it.text_document_position_params)?;
                    let ranges = navigation::references(document.view(), offset, true).into_iter();
                    Ok(Some(ranges.map(|range| DocumentHighlight { range, kind: None }).collect()))
                })
            }
            DocumentSymbolRequest::METHOD => with::<DocumentSymbolRequest>(parameters, |it| {
                Ok(Some(navigation::outline(self.document(&it.text_document)?.view()).into()))
            }),
            PrepareRenameRequest::METHOD => with::<PrepareRenameRequest>(parameters, |it| {
                let (document, offset) = self.cursor(&it)?;
                let span = rename::target(document.view(), offset).map_err(failed)?.span;
                Ok(Some(PrepareRenameResponse::Range(document.version.text.range(span))))
            }),
            Rename::METHOD => with::<Rename>(parameters, |it| {
                let (document, offset) = self.cursor(&it.text_document_position)?;
                let edits =
                    rename::rename(document.view(), offset, &it.new_name).map_err(failed)?;
                Ok(Some(changes(document, edits)))
            }),
            Completion::METHOD => with::<Completion>(parameters, |it| {
                let (document, offset) = self.cursor(&it.text_document_position)?;
                Ok(Some(completion::complete(document.view(), offset).into()))
            }),
            CodeActionRequest::METHOD => with::<CodeActionRequest>(parameters, |it| {
                Ok(Some(code_actions(self.document(&it.text_document)?, it.range)))
            }),
            SemanticTokensFullRequest::METHOD => {
                with::<SemanticTokensFullRequest>(parameters, |it| {
                    let data = highlight::tokens(self.document(&it.text_document)?.view());
                    Ok(Some(SemanticTokens { result_id: None, data }.into()))
                })
            }
            _ => Err((ErrorCode::MethodNotFound, format!("the server has no method {method}"))),
        }
    }
}
