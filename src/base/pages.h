/* pages: spare a large buffer its thousands of page faults. */
#pragma once

#include <stdint.h>
#include <sys/mman.h>

#include "base/bounds.h"

/* Advice only: where the kernel has no huge pages to give, nothing changes. */
static inline void
mj_prefer_huge_pages(char *buffer, size_t len)
{
#ifdef MADV_HUGEPAGE
    const size_t page = 2 * (size_t)MJ_MIB;
    const size_t lead = -(uintptr_t)buffer % page;

    if (len >= lead + 2 * page)
        (void)madvise(buffer + lead, (len - lead) / page * page, MADV_HUGEPAGE);
#endif
}
