/* The sample of the C skeleton, with which this one compiles as it stands, as if its grammar had
   %merge and a predicate too. src/emit/glr/files.rs lists the flags and slots that GLR adds. */
#include "../../c/sample/settings.h"

#define YYK_WITH_CONTESTS 1
#define YYK_WITH_MERGERS 1
#define YYK_WITH_PREDICATES 1

#define YYK_SLOT_ERROR_CODE 256
#define YYK_SLOT_PREDICATE_REACH 1
