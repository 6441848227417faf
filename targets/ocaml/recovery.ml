(*@if sample*)
open Menhir_tokens
open Cells
open Menhir_reduce
open Menhir_input

(*@end*)
(* Vets each lookahead before the parser acts on it, and says what to do about one that is wrong. *)
module Recovery = struct
  include Recovery_tables (*@fragment*)

  include Recovery_trial (*@fragment*)

  include Recovery_messages (*@fragment*)
  (*@if repair*)

  include Repair (*@fragment*)
  (*@end*)

  (* After a fallback or [error], this many tokens must be shifted before errors are reported. *)
  let quiet_tokens = 3

  (* How many errors in a row may leave the input where it was and the stack no lower. *)
  let most_idle_errors = 4

  module Report = struct
    include Recovery_error (*@fragment*)
  end

  type t = {
    parser : parser;
    make_token : int -> token;
    on_error : Report.error -> unit;
    trial : Trial.t;
    mutable queue : lookahead list; (* tokens that have been read, and not yet parsed *)
    mutable edits : edit list; (* those still to be made *)
    mutable quiet : int;
    mutable caught : bool; (* [error] has been shifted, and no token since *)
    (* Since the input last moved: the lowest depth at an error or 0, and the errors after that. *)
    mutable floor : int;
    mutable idle_errors : int;
    (* For a cell of each block of the stack, highest first: where panic mode can resume from it. *)
    mutable block_fallbacks : (stack * stack list) list;
  }

  type step =
    | Take of lookahead
    | Fallback of stack * int (* reduce by this empty rule, on this stack of a trial *)
    | Error_rules

  let create parser make_token on_error = {
    parser; make_token; on_error; trial = Trial.create ();
    queue = []; edits = []; quiet = 0; caught = false; floor = 0; idle_errors = 0; block_fallbacks = [];
  }

  let column next = column_of (token_of next)

  (* Reads as far as is needed, but never past the end. *)
  let upcoming self index =
    let rec find index = function
      | next :: rest -> if index = 0 || column next = end_token then next else find (index - 1) rest
      | [] ->
        let next = read self.parser in
        self.queue <- self.queue @ [next];
        find index [next] in
    find index self.queue

  let peek self index = column (upcoming self index)

  let discard self =
    if peek self 0 = end_token then abort ();
    self.floor <- 0;
    self.queue <- List.tl self.queue

  let shifted self = if self.quiet > 0 then self.quiet <- self.quiet - 1

  (* An action has raised [Parse_error]. Straight after [error], that costs a token. *)
  let abandon self next column =
    if column >= 0 then self.queue <- next :: self.queue;
    self.edits <- [];
    if self.quiet = quiet_tokens then discard self

  (* Returns the positions for [error]. *)
  let catch self =
    self.quiet <- quiet_tokens;
    match self.queue with
    | next :: _ -> (next.token_start, next.token_stop)
    | [] -> (lexeme_start self.parser, lexeme_stop self.parser)

  (* Looks in the state on top, then in each that ending the phrase under way leads to. *)
  let rec find_routine trial stack token =
    if not (Trial.is_live stack) || Trial.shifts stack.state token then -1
    else
      let rec search entry =
        if entry < entry_starts (stack.state + 1) then
          if entry_tokens entry = token || entry_tokens entry = error_column then entry_routines entry
          else search (entry + 1)
        else if completions stack.state = 0 then -1
        else find_routine trial (Trial.reduce trial stack (completions stack.state) 0) token in
      search (entry_starts stack.state)

  let routine_edits trial stack routine token =
    let inserted = insertions routine and deletes = deletions routine <> 0 in
    if (inserted <> 0 && not (Trial.takes trial stack inserted)) || (deletes && token = end_token) then []
    else (if inserted <> 0 then [Insert inserted] else []) @ if deletes then [Delete] else []

  (* Meanwhile the buffer shows the positions of the wrong token, however far it has been read. *)
  let report self stack message expected =
    let { token; token_start; token_stop } = upcoming self 0 and lexbuf = self.parser.lexbuf in
    let { Lexing.lex_start_p; lex_curr_p; _ } = lexbuf in
    lexbuf.Lexing.lex_start_p <- token_start;
    lexbuf.Lexing.lex_curr_p <- token_stop;
    report self.parser stack.below message;
    self.on_error { Report.message; found = token; expected; start = token_start; stop = token_stop };
    lexbuf.Lexing.lex_start_p <- lex_start_p;
    lexbuf.Lexing.lex_curr_p <- lex_curr_p

  (* Reports the error, and leaves the edits that mend it, if there are any. *)
  let diagnose self stack token =
    let expected = List.filter (Trial.takes self.trial stack) (List.init listed_count listed) in
    Trial.start self.trial (Trial.Routine token);
    let routine =
      if insertions_count > 0 && self.idle_errors < most_idle_errors then find_routine self.trial stack token
      else -1 in
    if routine >= 0 then self.edits <- routine_edits self.trial stack routine token;
    (*@if repair*)
    if self.edits == [] then self.edits <- Repair.search self.trial stack (peek self);
    (*@end*)
    let message =
      if routine >= 0 then messages.(routine)
      (*@if repair*)
      else if self.edits != [] && List.length self.edits <= Message.most_named then
        Repair.describe self.edits (peek self)
      (*@end*)
      else Message.of_expected self.trial stack token expected in
    report self stack message (List.rev (List.rev_map (Array.get names) expected))

  (* The stacks and rules that panic mode can resume with, innermost first. Each state counts once,
     and only the cells above those that are remembered are walked. *)
  let fallbacks self stack =
    let rules cell = Trial.part fallback_starts fallback_rules cell.state in
    let rec descend above stack = function
      | ((cell, found) :: _) as known when cell == stack -> self.block_fallbacks <- known; (found, above)
      | (cell, _) :: lower when cell.depth >= stack.depth -> descend above stack lower
      | _ when stack.depth = 0 -> self.block_fallbacks <- []; ([], above)
      | known -> descend (stack :: above) stack.below known in
    let add found cell =
      let found = if rules cell == [] then found else cell :: List.filter (fun outer -> outer.state <> cell.state) found in
      if cell.depth mod Trial.block = 0 then self.block_fallbacks <- (cell, found) :: self.block_fallbacks;
      found in
    let found, above = if fallback_rules_count = 0 then ([], []) else descend [] stack self.block_fallbacks in
    let with_rules cell = List.map (fun rule -> (cell, rule)) (rules cell) in
    List.concat (List.map with_rules (List.fold_left add found above))

  let rec skip self fallbacks =
    let token = peek self 0 in
    let resumes (stack, rule) =
      Trial.start self.trial Trial.Wait;
      Trial.takes self.trial (Trial.reduce self.trial stack rule 0) token in
    match List.find resumes fallbacks with
    | stack, rule ->
      self.quiet <- quiet_tokens;
      Fallback (stack, rule)
    | exception Not_found ->
      if fallbacks == [] || token = end_token then (self.caught <- true; Error_rules)
      else (discard self; skip self fallbacks)

  (* [state] reads a lookahead, and [below] is the parser's stack. *)
  let rec step self below state =
    let next = upcoming self 0 in
    match self.edits with
    | Insert column :: later when Trial.takes self.trial (Trial.enter below state) column ->
      self.edits <- later;
      Take { token = self.make_token column; token_start = below.stop; token_stop = below.stop }
    | Delete :: later ->
      self.edits <- later;
      discard self;
      step self below state
    | edits ->
      let token = column next in
      if Trial.shifts state token || Trial.takes self.trial (Trial.enter below state) token then begin
        if edits != [] then self.edits <- List.tl edits;
        if token <> end_token then self.floor <- 0;
        self.caught <- false;
        self.queue <- List.tl self.queue;
        Take next
      end
      else meet_error self (Trial.enter below state) token

  and meet_error self stack token =
    self.edits <- [];
    if self.floor = 0 || stack.depth < self.floor then (self.floor <- stack.depth; self.idle_errors <- 0)
    else self.idle_errors <- self.idle_errors + 1;
    if self.quiet = quiet_tokens || self.caught || (self.idle_errors >= most_idle_errors && token = end_token) then begin
      discard self;
      step self stack.below stack.state
    end
    else begin
      if self.quiet = 0 then diagnose self stack token;
      if self.edits == [] then skip self (fallbacks self stack) else step self stack.below stack.state
    end
end
