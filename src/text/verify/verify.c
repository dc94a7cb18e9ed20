#include "text/verify/verify.h"

#include "base/error.h"
#include "text/read/packed.h"
#include "text/verify/reader.h"

enum { ZERO_WIDTH_SPACE = 0x200B, FIRST_CJK = 0x2E80, FIRST_EMOJI = 0x1F000 };

/* What lies between two bytes of words. A line break can stand for either of the first two. */
typedef enum {
    NO_GAP = 1 << 0,
    SPACE = 1 << 1,
    END_OF_TEXT = 1 << 2,
} Gap;

static bool
is_ideograph_or_kana(gunichar c)
{
    const GUnicodeScript script = c >= FIRST_CJK ? g_unichar_get_script(c) : G_UNICODE_SCRIPT_LATIN;

    return script == G_UNICODE_SCRIPT_HAN || script == G_UNICODE_SCRIPT_HIRAGANA ||
           script == G_UNICODE_SCRIPT_KATAKANA;
}

static bool
may_lack_space(gunichar c)
{
    return c > G_MAXINT8 &&
           (c == ZERO_WIDTH_SPACE || g_unichar_ispunct(c) || is_ideograph_or_kana(c) ||
            (g_unichar_iswide(c) && g_unichar_get_script(c) != G_UNICODE_SCRIPT_HANGUL));
}

/* Chinese or Japanese, or their punctuation, beside a Latin word, a digit or a sign. */
static bool
is_beside_ascii(gunichar c, gunichar other)
{
    return other <= G_MAXINT8 && c >= FIRST_CJK && may_lack_space(c) &&
           (c < FIRST_EMOJI || is_ideograph_or_kana(c));
}

/* The gaps that a line break between these two characters can stand for. */
static Gap
gap_at_break(gunichar left, gunichar right)
{
    if (is_ideograph_or_kana(left) && is_ideograph_or_kana(right))
        return NO_GAP;
    if (is_beside_ascii(left, right) || is_beside_ascii(right, left))
        return NO_GAP | SPACE;
    return left == ZERO_WIDTH_SPACE || (may_lack_space(left) && may_lack_space(right))
               ? NO_GAP | SPACE
               : SPACE;
}

/* One of the two texts, as far as it has been compared. */
typedef struct {
    MjCheckReader reader;
    const char *const *mended; /* the starts of the lines that are still to rise; ends in NULL */
} Side;

static void
clear_side(Side *side)
{
    mj_check_reader_clear(&side->reader);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Side, clear_side)

static Side
open_side(MjCheckedText text)
{
    static const char *const none[] = { NULL };

    return (Side){ mj_check_reader_open(text.text, text.format),
                   text.mended != NULL ? text.mended : none };
}

static bool
next_line(Side *side)
{
    const bool is_mended = side->reader.rest.data == *side->mended;
    const size_t depth_above = side->reader.depth;

    if (!mj_check_reader_next(&side->reader))
        return false;
    if (is_mended) {
        side->reader.depth = MAX(side->reader.depth, depth_above);
        side->mended++;
    }
    return true;
}

/* Moves past COUNT bytes, which are at least one, and on to the next byte of a word. */
static inline Gap
advance(Side *side, size_t count)
{
    MjCheckReader *reader = &side->reader;
    const MjSpan rest = mj_span_skip(reader->words, count);

    if (rest.len > 0) {
        reader->words = mj_span_skip(rest, mj_span_run(rest, " \t"));
        return mj_is_blank(rest.data[-1]) || mj_is_blank(rest.data[0]) ? SPACE : NO_GAP;
    }

    const gunichar last = g_utf8_get_char(g_utf8_prev_char(rest.data));

    return next_line(side) ? gap_at_break(last, g_utf8_get_char(reader->words.data)) : END_OF_TEXT;
}

/* How many bytes at their starts are the same. */
static size_t
shared_start(MjSpan a, MjSpan b)
{
    const size_t most = MIN(a.len, b.len);
    size_t len = 0;

    for (; len + sizeof(MjPacked) <= most; len += sizeof(MjPacked)) {
        const MjPacked differences = mj_pack_eight(a.data + len) ^ mj_pack_eight(b.data + len);

        if (differences != 0)
            return len + mj_count_zero_bytes(differences);
    }

    const MjPacked differences = len < most ? mj_pack(a, len) ^ mj_pack(b, len) : 0;

    return differences != 0 ? MIN(len + mj_count_zero_bytes(differences), most) : most;
}

/* Both have read a line to its end. The lines that follow in both, byte for byte, need no look,
 * and most lines of a mailbox are such. */
static void
skip_same_lines(Side *old, Side *new)
{
    if (*old->mended != NULL || mj_format_is_flowed(old->reader.format) ||
        mj_format_is_flowed(new->reader.format))
        return;
    for (MjSpan line; (line = mj_span_first_line(old->reader.rest)).len > 0 &&
                      mj_span_last(line) == '\n' &&
                      mj_span_equal(line, mj_span_head(new->reader.rest, line.len));) {
        old->reader.rest = mj_span_skip(old->reader.rest, line.len);
        new->reader.rest = mj_span_skip(new->reader.rest, line.len);
    }
}

static bool
say_the_same(Side *old, Side *new)
{
    const bool has_words = next_line(old);

    if (has_words != next_line(new))
        return false;
    for (unsigned gaps = has_words ? SPACE : END_OF_TEXT; gaps != END_OF_TEXT;) {
        const size_t same = shared_start(old->reader.words, new->reader.words);

        if (same == 0 || old->reader.depth != new->reader.depth)
            return false;
        if (same == old->reader.words.len && same == new->reader.words.len)
            skip_same_lines(old, new);
        gaps = advance(old, same) & advance(new, same);
        if (gaps == 0)
            return false;
    }
    return true;
}

bool
mj_verify(MjCheckedText before, MjCheckedText after, GError **error)
{
    g_auto(Side) old = open_side(before);
    g_auto(Side) new = open_side(after);

    return say_the_same(&old, &new) ||
           MJ_FAIL(error, MJ_ERROR_HARM,
                   "the check found a word or its quote depth changed (a bug in mailjust)");
}
