#include "base/memory.h"

#include <stdint.h>
#include <sys/mman.h>

#include "base/bounds.h"

enum { LARGE_PAGE = 2 * MJ_MIB };

void
mj_expect_filling(G_GNUC_UNUSED void *data, G_GNUC_UNUSED size_t size)
{
#ifdef MADV_HUGEPAGE
    const size_t before_first = -(uintptr_t)data % LARGE_PAGE;

    /* If the advice is refused, small pages do as well. */
    if (size >= before_first + LARGE_PAGE)
        madvise((char *)data + before_first, (size - before_first) / LARGE_PAGE * LARGE_PAGE,
                MADV_HUGEPAGE);
#endif
}
