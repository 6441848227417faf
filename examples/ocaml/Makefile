# `make` builds yakka and the example, and runs it on input.txt.
# `make YAKKA=yakka` uses a yakka that is already installed.

YAKKA = cargo run --quiet --manifest-path ../../Cargo.toml --

run: _make/calc
	_make/calc < input.txt

_make/calc: ast.ml _make/parser.ml _make/lexer.ml main.ml
	cp ast.ml main.ml _make
	cd _make && ocamlc -o calc ast.ml parser.mli parser.ml lexer.ml main.ml

_make/parser.ml: parser.mly | _make
	$(YAKKA) ocamlyacc -b _make/parser parser.mly

_make/lexer.ml: lexer.mll | _make
	ocamllex -q -o $@ lexer.mll

_make:
	@command -v ocamlc >/dev/null || ../../compat-tests/install ocamlc:ocaml-nox
	mkdir $@

clean:
	rm -rf _make _build

.PHONY: run clean
