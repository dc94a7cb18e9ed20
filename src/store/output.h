/* output: buffered writing in which no failure goes unnoticed. Fails with MJ_ERROR_WRITE. */
#pragma once

#include <stdint.h>

#include "base/span.h"

typedef struct {
    int fd; /* the caller's */
    GString *pending;
} MjOutput;

MjOutput mj_output_open(int fd);

/* Drops what was not flushed. */
void mj_output_clear(MjOutput *output);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjOutput, mj_output_clear)

bool mj_output_write(MjOutput *output, MjSpan bytes, GError **error);
bool mj_output_flush(MjOutput *output, GError **error);

/* SPANS is an array of MjSpan. */
bool mj_output_write_spans(MjOutput *output, const GArray *spans, GError **error);

/* These flush first. They are for files. */
bool mj_output_seek(MjOutput *output, uint64_t offset, GError **error);
bool mj_output_sync(MjOutput *output, GError **error);

/* Unbuffered. */
bool mj_write_all(int fd, MjSpan bytes, GError **error);
