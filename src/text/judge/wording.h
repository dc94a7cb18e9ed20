/* wording: what the words of a row say, beyond the traits of each. A neighbour may be NULL. */
#pragma once

#include "text/read/block.h"

/* The first word that is no marker. */
static inline const MjWord *
mj_opening_word(const MjRow *row)
{
    return &row->words[row->marker.gap.len > 0 && row->word_count > 1];
}

/* As a patch marks it. `+1` is a vote. */
static inline bool
mj_is_added_line(const MjRow *row)
{
    return row->line.text.data[0] == '+' && !g_ascii_isdigit(mj_span_at(row->line.text, 1));
}

/* `.BR pier (1)` or `.\" a comment`, in the source of a manual page. */
static inline bool
mj_is_roff_request(const MjRow *row)
{
    const char name = mj_span_at(row->line.text, 1);

    return row->line.text.data[0] == '.' && (g_ascii_isupper(name) || name == '\\');
}

/* It has a program's words, and none of a person's. */
static inline bool
mj_reads_like_output(const MjRow *row)
{
    return row->traits & (MJ_WORD_DIAGNOSTIC | MJ_WORD_OUTPUT | MJ_WORD_TIME) &&
           !(row->traits & MJ_WORD_PERSONAL);
}

static inline uint32_t
mj_eighths(uint32_t part, uint32_t whole)
{
    return (8 * part + whole / 2) / whole;
}

/* How many plain words it starts with, before any colon. Only the first few are counted. */
size_t mj_count_opening_plain(const MjRow *row);

/* How many bytes the texts of both rows start with. */
size_t mj_same_start(const MjRow *row, const MjRow *other);

bool mj_has_open_bracket(const MjRow *row);

/* Of `On 5 Jan 2026 at 09:14, Sam <sam@example.org> wrote:`. */
size_t mj_count_attribution_signs(const MjRow *row);

/* The same, of one that starts in ROW and ends in the row BELOW. */
size_t mj_count_wrapped_attribution_signs(const MjRow *row, const MjRow *below);

/* A closing phrase, with a name in the row BELOW. */
bool mj_is_sign_off(const MjRow *row, const MjRow *below);

/* A program's name and its arguments, none of which is a word such as `the`. */
size_t mj_count_command_signs(const MjRow *row);

/* `Place: north pier` */
bool mj_has_key(const MjRow *row);

/* `Subject: the north pier` */
bool mj_is_mail_field_row(const MjRow *row);

/* `The timetable: https://example.org` */
bool mj_ends_in_colon_and_link(const MjRow *row);

/* `me@pier:~$ ls` */
bool mj_starts_with_prompt(const MjRow *row);

/* `[INFO] moored`, but not `[1] The timetable` */
bool mj_starts_with_tag(const MjRow *row);

/* A program starts each line with when or where: `09:14:07`, `main.c:12:` */
bool mj_starts_with_stamp(const MjRow *row);

/* `fares <- read(path)` */
bool mj_starts_with_assignment(const MjRow *row);

bool mj_is_comment(const MjRow *row);

/* The inside of a block comment of C, which looks much like a list. */
bool mj_is_starred_comment(const MjRow *row, const MjRow *below);

bool mj_has_comment_after_code(const MjRow *row);

/* A rule or a frame. */
bool mj_has_rule(const MjRow *row);
