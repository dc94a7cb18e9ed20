/* libFuzzer's entry point. The build says which target it is for. */
#include <stdint.h>

#include "fuzz/targets.h"

#ifndef TARGET
#define TARGET fuzz_message
#endif

int
LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    TARGET((MjSpan){ (const char *)data, size });
    return 0;
}
