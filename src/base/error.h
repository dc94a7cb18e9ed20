/* error: the one GError domain. Messages are single lines that name their cause. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define MJ_ERROR (g_quark_from_static_string("mailjust-error"))

typedef enum {
    /* The text stays as it came, and the run goes on. */
    MJ_ERROR_UNDECODABLE,
    MJ_ERROR_LIMIT,
    MJ_ERROR_HARM,
    /* The run, or its work on one file, fails. */
    MJ_ERROR_USAGE,
    MJ_ERROR_CONTEST,
    MJ_ERROR_READ,
    MJ_ERROR_WRITE,
    MJ_ERROR_CONFIG,
} MjErrorCode;

/* Sets ERROR and is false, so that a failure is one `return` statement. */
#define MJ_FAIL(error, code, ...) (g_set_error(error, MJ_ERROR, (int)(code), __VA_ARGS__), false)
