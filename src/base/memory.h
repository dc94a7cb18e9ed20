/* memory: a hint to the system about a buffer. */
#pragma once

#include <stddef.h>

/* Says that the SIZE bytes at DATA are about to be filled. A large buffer then gets large pages,
 * where the system has them: faulting it in page by page takes a twentieth of a long text's time.
 */
void mj_expect_filling(void *data, size_t size);
