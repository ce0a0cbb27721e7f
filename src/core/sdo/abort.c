#include "core/sdo/abort.h"

const char *abort_text(abort_code code)
{
    switch (code) {
        ABORT_CODES(CODE_AS_CASE)
    default:
        return "vendor's own code";
    }
}
