# `make` builds yakka and the example, and runs it on input.txt.
# `make YAKKA=yakka` uses a yakka that is already installed.

YAKKA = cargo run --quiet --manifest-path ../../Cargo.toml --
CFLAGS = -Wall -Wextra

run: _make/calc
	_make/calc < input.txt

_make/calc: _make/parser.c _make/lexer.c
	$(CC) $(CFLAGS) -o $@ _make/parser.c _make/lexer.c -lm

_make/parser.c: parser.y | _make
	$(YAKKA) -d -o $@ parser.y

_make/lexer.c: lexer.l | _make
	flex -o $@ lexer.l

_make:
	@command -v flex >/dev/null || ../../compat-tests/install flex:flex
	mkdir $@

clean:
	rm -rf _make

.PHONY: run clean
