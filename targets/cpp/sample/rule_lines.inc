#include "../../c/sample/rule_lines.inc"
