// The parser object is a parameter of the engine alone.
#undef YYK_WITH_PARAMETERS
#include "../../cpp/glr_members.cc"
