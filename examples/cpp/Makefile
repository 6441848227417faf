# `make` builds yakka, then the example with CMake, and runs it on input.txt.
# `make YAKKA=yakka` uses a yakka that is already installed.

YAKKA = cargo run --quiet --manifest-path ../../Cargo.toml --

run: _make/Makefile
	cmake --build _make > _make/log
	_make/config < input.txt

_make/Makefile:
	@command -v flex >/dev/null && command -v cmake >/dev/null \
	  || ../../compat-tests/install cmake:cmake flex:flex g++:g++
	$(YAKKA) shims _make/shims > /dev/null
	cmake -G "Unix Makefiles" -B _make -DBISON_EXECUTABLE="$$PWD/_make/shims/bison" > _make/log

clean:
	rm -rf _make

.PHONY: run clean
