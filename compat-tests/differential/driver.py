"""Feeds sentences to an instrumented parser and logs what it does."""

import signal
import sys

budget = 0


class Stop(Exception):
    """The parse is cut, or stuck."""


def log(line):
    global budget
    if budget == 0:
        raise Stop("cut")
    budget -= 1
    print(line)


def action(value, *values):
    name = value
    for other in values:
        value = (value * 31 + other) % 1000003
    log(f"action {name} = {value}")
    return value


def lex(tokens):
    for index, token in enumerate(tokens):
        log(f"lex {token}")
        yield f"T{token}", index + 1
    while True:
        log("lex end")
        yield "$end", 0


def give_up(*_):
    raise Stop("stuck")


def run(parse, failure):
    global budget
    signal.signal(signal.SIGVTALRM, give_up)
    for number, line in enumerate(sys.stdin.readlines()[1:]):
        _, budget, _, *inputs = map(int, line.split())
        print(f"parse {number}")
        signal.setitimer(signal.ITIMER_VIRTUAL, 0.5)
        try:
            parse(lex(inputs[::3]), lambda message: log(f"error {message}"))
            print("accept")
        except failure:
            print("reject")
        except Stop as stop:
            print(stop)
