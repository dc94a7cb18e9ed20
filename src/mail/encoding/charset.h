/* charset: bytes to UTF-8 and back, without loss.
 *
 * Promises: text is handed out only if it encodes back to the very bytes that it came from.
 *           A byte-order mark, and line ends of CR alone, are taken off and put back.
 * Fails:    with MJ_ERROR_UNDECODABLE.
 */
#pragma once

#include "base/span.h"

#define MJ_BOM "\xEF\xBB\xBF"

typedef struct {
    MjSpan text; /* in the caller's bytes, or in `storage` */
    char *storage;
    char *charset; /* as iconv knows it; NULL if the bytes were UTF-8 */
    bool has_bom;
    bool cr_only;
    bool is_guessed;
    bool is_visual; /* RFC 1556: its lines are stored from left to right, as they are seen */
} MjDecoded;

void mj_decoded_clear(MjDecoded *decoded);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjDecoded, mj_decoded_clear)

/* Whether the lines of TEXT end in CR alone. */
bool mj_is_cr_only(MjSpan text);

/* Reads LABEL as mail clients do. With us-ascii it takes UTF-8 and ISO 2022 too, and with NULL
 * also UTF-16; it guesses no other. DECODED starts zeroed. */
bool mj_charset_decode(MjDecoded *decoded, MjSpan bytes, const char *label, GError **error);

/* Returns TEXT in the form that DECODED came in. Takes TEXT over, and may return that string. */
GString *mj_charset_encode(const MjDecoded *decoded, GString *text, GError **error);

bool mj_charset_is_known(const char *label);
