#include "core/base/Version.h"

const char* ridgeline::version() {
    return RIDGELINE_VERSION;
}
