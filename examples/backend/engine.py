"""An LR parser that recovers by `error` rules, as those of bison do."""

from dataclasses import dataclass
from typing import Any, Callable, Generic, Iterable, NoReturn, Optional, TypeVar

SHIFT, REDUCE, ACCEPT, ERROR = range(4)
END_TOKEN, ERROR_TOKEN, UNDEFINED_TOKEN = range(3)
# After an error, this many tokens are shifted before another is reported.
QUIET_SHIFTS = 3

T = TypeVar("T")
# The name of a token, as the grammar spells it, and its value.
Token = tuple[str, Any]


class ParseError(Exception):
    """The parser could not recover, or an action gave up."""


class _Rejected(Exception):
    """An action called `error`."""


class _Accepted(Exception):
    """An action called `accept`."""


@dataclass
class Packed(Generic[T]):
    defaults: list[T]
    offsets: list[int]
    cells: list[Optional[tuple[int, T]]]

    def get(self, row: int, column: int) -> T:
        index = self.offsets[row] + column
        cell = self.cells[index] if index < len(self.cells) else None
        return cell[1] if cell and cell[0] == column else self.defaults[row]


@dataclass
class Rule:
    lhs: int
    length: int
    # For each action, what `$$` starts as, and its code.
    steps: list[tuple[Callable[["Parser"], Any], Callable[["Parser"], None]]]


@dataclass
class Tables:
    tokens: dict[str, int]
    rules: list[Rule]
    start: int
    # For each state, the action that it takes without reading a token.
    immediate: list[Optional[tuple[int, int]]]
    actions: Packed[tuple[int, int]]
    gotos: Packed[int]

    def parse(self, tokens: Iterable[Token], report: Callable[[str], None] = print) -> Any:
        """Returns the value of the start symbol, or raises ParseError."""
        parser = Parser(self, tokens, report)
        try:
            while True:
                parser.move()
        except _Accepted:
            return parser.value


class Parser:
    """One parse. An action has it as `yy`."""

    def __init__(self, tables: Tables, tokens: Iterable[Token], report: Callable[[str], None]):
        self.tables, self.tokens, self.report = tables, iter(tokens), report
        self.states = [tables.start]
        self.values: list[Any] = [None]
        self.lookahead: Optional[int] = None
        self.lookahead_value: Any = None
        self.quiet_shifts = 0
        # `$$`, and the results of the inlined actions that have run.
        self.value: Any = None
        self.results: list[Any] = []

    def errok(self) -> None:
        self.quiet_shifts = 0

    def clearin(self) -> None:
        self.lookahead = None

    def error(self) -> NoReturn:
        raise _Rejected

    def accept(self) -> NoReturn:
        raise _Accepted

    def abort(self) -> NoReturn:
        raise ParseError("an action gave up")

    def move(self) -> None:
        state = self.states[-1]
        kind, target = self.tables.immediate[state] or self.tables.actions.get(state, self._peek())
        if kind == SHIFT:
            self._push(target, self.lookahead_value)
            self.lookahead = None
            self.quiet_shifts = max(self.quiet_shifts - 1, 0)
        elif kind == REDUCE:
            self._reduce(self.tables.rules[target])
        elif kind == ACCEPT:
            self.value = self.values[-1]
            self.accept()
        else:
            self._refuse()

    def _peek(self) -> int:
        if self.lookahead is None:
            name, self.lookahead_value = next(self.tokens, (None, None))
            known = self.tables.tokens
            self.lookahead = END_TOKEN if name is None else known.get(name, UNDEFINED_TOKEN)
        return self.lookahead

    def _push(self, state: int, value: Any) -> None:
        self.states.append(state)
        self.values.append(value)

    def _pop(self, count: int) -> None:
        kept = len(self.states) - count
        del self.states[kept:], self.values[kept:]

    def _reduce(self, rule: Rule) -> None:
        self.value = self.values[-rule.length] if rule.length else None
        self.results = []
        try:
            for first, action in rule.steps:
                self.value = first(self)
                action(self)
                self.results.append(self.value)
        except _Rejected:
            self._pop(rule.length)
            return self._shift_error()
        self._pop(rule.length)
        self._push(self.tables.gotos.get(self.states[-1], rule.lhs), self.value)

    def _refuse(self) -> None:
        if self.quiet_shifts == 0:
            self.report("syntax error")
        elif self.quiet_shifts == QUIET_SHIFTS:
            if self.lookahead == END_TOKEN:
                raise ParseError("the input ended during recovery")
            self.lookahead = None
        self._shift_error()

    def _shift_error(self) -> None:
        self.quiet_shifts = QUIET_SHIFTS
        while self.states:
            kind, target = self.tables.actions.get(self.states[-1], ERROR_TOKEN)
            if kind == SHIFT:
                return self._push(target, None)
            self._pop(1)
        raise ParseError("no `error` rule fits")
