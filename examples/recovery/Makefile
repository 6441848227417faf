# `make` builds yakka and the example, and runs it on input.txt.
# `make YAKKA=yakka` uses a yakka that is already installed.

YAKKA = cargo run --quiet --manifest-path ../../Cargo.toml --
CFLAGS = -Wall -Wextra

run: _make/boolean
	_make/boolean < input.txt

_make/boolean: boolean.y
	mkdir -p _make
	$(YAKKA) -o $@.c boolean.y
	$(CC) $(CFLAGS) -o $@ $@.c

clean:
	rm -rf _make

.PHONY: run clean
