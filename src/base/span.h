/* span: a view of bytes that someone else owns. It need not end in NUL and may hold one. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* For a function that is only fast once the compiler knows its constant argument. */
#define MJ_SPECIALISED __attribute__((always_inline))

enum { MJ_CASE_BIT = 'a' ^ 'A' };

typedef struct {
    const char *data;
    size_t len;
} MjSpan;

static inline MjSpan
mj_span_between(const char *start, const char *end)
{
    return (MjSpan){ start, (size_t)(end - start) };
}

static inline MjSpan
mj_span_of(const char *text)
{
    return (MjSpan){ text, strlen(text) };
}

static inline MjSpan
mj_span_of_string(const GString *string)
{
    return (MjSpan){ string->str, string->len };
}

static inline const char *
mj_span_end(MjSpan span)
{
    return span.data + span.len;
}

static inline MjSpan
mj_span_head(MjSpan span, size_t count)
{
    return (MjSpan){ span.data, MIN(count, span.len) };
}

static inline MjSpan
mj_span_skip(MjSpan span, size_t count)
{
    return mj_span_between(span.data + MIN(count, span.len), mj_span_end(span));
}

/* The byte at INDEX, or NUL past the end, so that a look ahead needs no check. */
static inline char
mj_span_at(MjSpan span, size_t index)
{
    return (char)(index < span.len ? span.data[index] : '\0');
}

static inline char
mj_span_last(MjSpan span)
{
    return mj_span_at(span, span.len - 1);
}

static inline bool
mj_span_equal(MjSpan a, MjSpan b)
{
    return a.len == b.len && (a.len == 0 || memcmp(a.data, b.data, a.len) == 0);
}

static inline bool
mj_span_is(MjSpan span, const char *text)
{
    return mj_span_equal(span, mj_span_of(text));
}

static inline bool
mj_span_is_caseless(MjSpan span, const char *text)
{
    /* The first byte settles most comparisons, without a call. */
    return span.len == strlen(text) &&
           (mj_span_at(span, 0) | MJ_CASE_BIT) == (text[0] | MJ_CASE_BIT) &&
           g_ascii_strncasecmp(span.data, text, span.len) == 0;
}

static inline bool
mj_span_starts(MjSpan span, const char *prefix)
{
    const size_t len = strlen(prefix);

    return span.len >= len && memcmp(span.data, prefix, len) == 0;
}

static inline bool
mj_span_starts_caseless(MjSpan span, const char *prefix)
{
    return mj_span_is_caseless(mj_span_head(span, strlen(prefix)), prefix);
}

static inline bool
mj_span_ends(MjSpan span, const char *suffix)
{
    const size_t len = strlen(suffix);

    return span.len >= len && memcmp(mj_span_end(span) - len, suffix, len) == 0;
}

/* SPAN from the first TEXT in it on; empty if there is none. memmem() takes longer to set up
 * than a word or a line takes to search. */
static inline MjSpan
mj_span_find(MjSpan span, const char *text)
{
    const char *end = mj_span_end(span);

    for (const char *p; span.len > 0 && (p = memchr(span.data, text[0], span.len)) != NULL;) {
        if (mj_span_starts(mj_span_between(p, end), text))
            return mj_span_between(p, end);
        span = mj_span_between(p + 1, end);
    }
    return mj_span_between(end, end);
}

static inline bool
mj_span_has(MjSpan span, const char *text)
{
    return mj_span_find(span, text).len > 0;
}

static inline bool
mj_span_has_byte(MjSpan span, char byte)
{
    return span.len > 0 && memchr(span.data, byte, span.len) != NULL;
}

/* SET is a short literal: inlined and unrolled, the loop becomes a test of one bit. */
MJ_SPECIALISED static inline bool
mj_is_one_of(char byte, const char *set)
{
    const size_t len = strlen(set);
    bool found = false;

#pragma GCC unroll 16
    for (size_t i = 0; i < len; i++)
        found |= set[i] == byte;
    return found;
}

static inline bool
mj_is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

/* How many bytes at the start of SPAN are in SET. */
MJ_SPECIALISED static inline size_t
mj_span_run(MjSpan span, const char *set)
{
    size_t count = 0;

    while (mj_is_one_of(mj_span_at(span, count), set))
        count++;
    return count;
}

static inline size_t
mj_span_digits(MjSpan span)
{
    size_t count = 0;

    while (g_ascii_isdigit(mj_span_at(span, count)))
        count++;
    return count;
}

static inline size_t
mj_span_letters(MjSpan span)
{
    size_t count = 0;

    while (g_ascii_isalpha(mj_span_at(span, count)))
        count++;
    return count;
}

static inline size_t
mj_span_count(MjSpan span, char byte)
{
    size_t count = 0;

    /* A counter of one byte lets the compiler keep eight times as many in a vector. */
    for (; span.len > 0; span = mj_span_skip(span, UINT8_MAX)) {
        uint8_t in_piece = 0;

        for (size_t i = 0; i < MIN(span.len, UINT8_MAX); i++)
            in_piece = (uint8_t)(in_piece + (span.data[i] == byte));
        count += in_piece;
    }
    return count;
}

static inline MjSpan
mj_span_trim(MjSpan span)
{
    const char *start = span.data;
    const char *end = mj_span_end(span);

    while (start < end && mj_is_blank(*start))
        start++;
    while (start < end && mj_is_blank(end[-1]))
        end--;
    return mj_span_between(start, end);
}

/* SPAN up to its first blank. */
static inline MjSpan
mj_span_first_word(MjSpan span)
{
    size_t len = 0;

    while (len < span.len && !mj_is_blank(span.data[len]))
        len++;
    return mj_span_head(span, len);
}

/* Moves REST past its first line and returns that line, with its line end. */
static inline MjSpan
mj_span_take_line(MjSpan *rest)
{
    const MjSpan all = *rest;
    const char *newline = all.len > 0 ? memchr(all.data, '\n', all.len) : NULL;
    const char *end = newline != NULL ? newline + 1 : mj_span_end(all);

    *rest = mj_span_between(end, mj_span_end(all));
    return mj_span_between(all.data, end);
}

static inline MjSpan
mj_span_first_line(MjSpan span)
{
    return mj_span_take_line(&span);
}

/* LINE without its final LF or CRLF. */
static inline MjSpan
mj_span_chomp(MjSpan line)
{
    if (mj_span_last(line) != '\n')
        return line;
    line.len--;
    line.len -= mj_span_last(line) == '\r';
    return line;
}

/* As g_string_append_len(), which GLib itself inlines in this way from 2.76 on. The call takes 4%
 * of the instructions for a mailbox. */
static inline void
mj_span_append(GString *out, MjSpan span)
{
    if (out->len + span.len >= out->allocated_len) {
        g_string_append_len(out, span.data, (gssize)span.len);
    } else if (span.len > 0) {
        memcpy(out->str + out->len, span.data, span.len);
        out->len += span.len;
        out->str[out->len] = '\0';
    }
}

static inline void
mj_string_clear(GString **string)
{
    if (*string != NULL)
        g_string_free(g_steal_pointer(string), TRUE);
}
