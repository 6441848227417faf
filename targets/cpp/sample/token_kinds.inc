#include "../../c/sample/token_kinds.inc"
