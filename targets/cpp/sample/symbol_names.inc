#include "../../c/sample/symbol_names.inc"
