/* leaks: tell LeakSanitizer, in a build that has it, of a leak that is a library's own. */
#pragma once

#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define MJ_CHECKS_LEAKS
#endif
#endif

#if defined(__SANITIZE_ADDRESS__) || defined(MJ_CHECKS_LEAKS)
#include <sanitizer/lsan_interface.h>
#define MJ_EXCUSE_LEAKS(statement) (__lsan_disable(), (statement), __lsan_enable())
#else
#define MJ_EXCUSE_LEAKS(statement) (statement)
#endif
