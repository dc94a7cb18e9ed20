/* name: the file name of a message in a Maildir. Each function takes and gives whole paths.
 *
 *     1700000000.M1P2.host,S=1234,W=1260,U=7:2,FS
 *     ^^^^^^^^^^^^^^^^^^^^                         the unique name
 *     ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^       the base name: that and its fields
 *                                           ^^^^^  the flags, after `:` or another delimiter
 *
 * Servers and mail readers take it that a file never changes while its base name stays. S= is its
 * size, and W= its size with CRLF for each line end. J= is ours: it counts changes that the sizes
 * may not show. Other fields, such as mbsync's U= and offlineimap's FMD5=, are kept.
 */
#pragma once

#include "base/span.h"

typedef struct {
    size_t stored; /* S= */
    size_t sent;   /* W= */
} MjSizes;

/* Of the message that SPANS make up. */
MjSizes mj_measure_message(const MjSpan *spans, size_t count);

MjSpan mj_unique_name(const char *path);
MjSpan mj_base_name(const char *path);

bool mj_name_states_size(const char *path);

/* PATH with SIZES in place of the sizes that it states. */
char *mj_name_with_sizes(const char *path, MjSizes sizes);

/* The same, with an S= in any case, and a base name that is not the old one. A later change may
 * bring the old one back, unless this one is COUNTED. */
char *mj_name_anew(const char *path, MjSizes sizes, bool counted);
