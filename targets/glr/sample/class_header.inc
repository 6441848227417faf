#include "../../cpp/glr_interface.hh"
