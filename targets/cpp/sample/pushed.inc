#include "../../c/sample/pushed.inc"
