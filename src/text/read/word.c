#include "text/read/word.h"

#include "base/ascii.h"
#include "base/field.h"
#include "base/line.h"
#include "base/unicode.h"
#include "text/read/lexicon.h"

enum {
    FIRST_PUNCTUATION = 0x2000,
    LAST_DINGBAT = 0x2BFF,
    MAX_SMILEY_BYTES = 4,
    YEAR_DIGITS = 4,
    /* Longer than any German compound; such a run of letters is data. */
    MAX_ASCII_LETTERS = 40,
};

typedef enum {
    FOREIGN = 1 << 0,
    DIGIT = 1 << 1,
    JOINER = 1 << 2,
    SLASH = 1 << 3,
    DOT = 1 << 4,
    OPERATOR = 1 << 5,
    SIGN = 1 << 6,
    CONTROL = 1 << 7,
    LOWER = MJ_WORD_LOWER,
    UPPER = MJ_WORD_CAPITAL,
    LETTER = LOWER | UPPER | FOREIGN,
} ByteClass;

typedef struct {
    MjSpan text;
    unsigned classes;
    uint64_t hash;
} Run;

/* The controls are those that move a terminal's cursor, change its state or end a line for some
 * reader. List archives put a question mark for each character that they cannot show. */
/* clang-format off */
static const uint16_t byte_classes[UCHAR_MAX + 1] = {
    ['a' ... 'z'] = LOWER, ['A' ... 'Z'] = UPPER, ['0' ... '9'] = DIGIT, [0x80 ... 0xFF] = FOREIGN,
    ['/'] = SLASH, ['\\'] = SLASH, ['.'] = DOT,
    ['-'] = JOINER, ['\''] = JOINER, ['?'] = JOINER, [','] = JOINER, ['!'] = JOINER,
    ['('] = OPERATOR, [')'] = OPERATOR, ['['] = OPERATOR, [']'] = OPERATOR, ['{'] = OPERATOR,
    ['}'] = OPERATOR, [';' ... '>'] = OPERATOR, ['|'] = OPERATOR, ['^'] = OPERATOR,
    ['"' ... '&'] = SIGN, ['*'] = SIGN, ['+'] = SIGN, [':'] = SIGN, ['@'] = SIGN, ['_'] = SIGN,
    ['`'] = SIGN, ['~'] = SIGN, [0 ... 7] = SIGN, [0x10 ... 0x1A] = SIGN, [0x1F] = SIGN,
    [0x7F] = SIGN, ['\b'] = CONTROL, ['\v' ... 0x0F] = CONTROL, [0x1B ... 0x1E] = CONTROL,
};
/* clang-format on */

/* Reads TEXT up to a blank. RUN is the part of it that has been read already. */
static inline Run
read_run(MjSpan text, Run run)
{
    size_t len = run.text.len;

    for (; len < text.len && !mj_is_blank(text.data[len]); len++) {
        run.classes |= byte_classes[(unsigned char)text.data[len]];
        run.hash = mj_hash_with(run.hash, len, text.data[len]);
    }
    return (Run){ mj_span_head(text, len), run.classes, run.hash };
}

static bool
is_foreign_mark(gunichar c)
{
    return c > G_MAXINT8 && (g_unichar_ispunct(c) || g_unichar_isspace(c));
}

MjSpan
mj_word_core(MjSpan word)
{
    while (mj_is_one_of(mj_span_at(word, 0), "\"'`([*_") || is_foreign_mark(mj_first_char(word)))
        word = mj_without_first_char(word);
    while (mj_is_one_of(mj_span_last(word), ".,;:!?\"'`)]*_") ||
           is_foreign_mark(mj_last_char(word)))
        word = mj_without_last_char(word);
    return word;
}

static bool
is_smiley(MjSpan word)
{
    return mj_is_one_of(mj_span_at(word, 0), ":;") && word.len > 1 &&
           word.len <= MAX_SMILEY_BYTES && mj_is_one_of(mj_span_last(word), "()DPp/|");
}

/* What follows the core tells, so that a closing quote or bracket hides nothing. */
static MjTraits
ending_of(MjSpan tail)
{
    MjTraits ending = 0;

    for (; tail.len > 0; tail = mj_without_first_char(tail)) {
        const gunichar c = mj_first_char(tail);

        if (mj_char_is_among(c, ".!?", "…。．！？؟۔।։።"))
            ending = MJ_WORD_STOP;
        else if (mj_char_is_among(c, ",;", "，、；،"))
            ending = MJ_WORD_COMMA;
        else if (mj_char_is_among(c, ":", "："))
            ending = MJ_WORD_COLON;
    }
    return ending;
}

static MjTraits
kind_of_number(MjSpan core)
{
    const size_t digits = mj_span_digits(core);
    const bool has_year = digits == YEAR_DIGITS && mj_is_one_of(core.data[0], "12") &&
                          mj_is_one_of(core.data[1], "90");
    const bool is_date = has_year || mj_span_count(core, '/') == 2;

    return MJ_WORD_NUMBER | (is_date ? MJ_WORD_DATE : 0) |
           (mj_has_clock_time(core) ? MJ_WORD_TIME : 0);
}

/* and/or is no path, and e.g. no file name. */
static MjTraits
kind_of_compound(MjSpan text, unsigned classes)
{
    const size_t slashes = mj_span_count(text, '/') + mj_span_count(text, '\\');

    if (mj_span_has(text, "://") || mj_span_has(mj_span_head(text, strlen("<www.")), "www."))
        return MJ_WORD_LINK;
    if (mj_span_has(mj_span_find(mj_span_skip(text, 1), "@"), "."))
        return MJ_WORD_ADDRESS;
    if (text.data[0] == '-')
        return MJ_WORD_OPTION;
    if (classes & OPERATOR)
        return mj_span_ends(text, "(s") ? MJ_WORD_PLAIN : MJ_WORD_CODE;
    if (slashes > 1 || (slashes == 1 && (classes & DOT || text.data[0] == '/')))
        return MJ_WORD_PATH;
    if (classes & (DIGIT | SIGN))
        return mj_span_digits(text) > 0 ? kind_of_number(text) : MJ_WORD_IDENTIFIER;
    return slashes > 0 || mj_span_at(text, 1) == '.' || mj_span_has(text, "..")
               ? MJ_WORD_PLAIN
               : MJ_WORD_IDENTIFIER;
}

static inline MjTraits
case_of(gunichar c)
{
    if (c <= G_MAXINT8)
        return byte_classes[c] & (LOWER | UPPER);
    return g_unichar_islower(c) ? MJ_WORD_LOWER : g_unichar_isupper(c) ? MJ_WORD_CAPITAL : 0;
}

MJ_SPECIALISED static inline MjTraits
kind_of(Run core)
{
    const MjSpan text = core.text;

    if (!(core.classes & LETTER))
        return core.classes & DIGIT ? kind_of_number(text) : MJ_WORD_SYMBOL;
    if (core.classes & ~(unsigned)(LETTER | JOINER) ||
        (core.classes & JOINER && text.data[0] == '-'))
        return kind_of_compound(text, core.classes);

    const bool is_camel_case = core.classes & UPPER && g_ascii_islower(text.data[0]);

    if (!(core.classes & FOREIGN) && (is_camel_case || text.len > MAX_ASCII_LETTERS))
        return MJ_WORD_IDENTIFIER;
    return MJ_WORD_PLAIN | mj_lexicon_find(core.hash) |
           (core.classes == UPPER && text.len > 1 ? MJ_WORD_SHOUTED : 0);
}

/* Programs seldom speak anything but English, so a word of another script counts as common. */
static MjTraits
foreign_traits(Run core, MjTraits kind)
{
    const gunichar first = mj_first_char(core.text);

    if (first >= FIRST_PUNCTUATION && first <= LAST_DINGBAT)
        return MJ_WORD_SYMBOL;
    if (mj_count_spaceless(core.text) > 0)
        return kind & MJ_WORD_LINK ? kind : MJ_WORD_PLAIN | MJ_WORD_COMMON;
    return kind | (kind & MJ_WORD_PLAIN && !(core.classes & LOWER) ? MJ_WORD_COMMON : 0);
}

/* WORD holds only its stem, which has that HASH. All of it has a core, and may have an ending. */
G_GNUC_NO_INLINE static void
read_mixed_word(MjWord *word, uint64_t hash, const char *end, bool is_shown)
{
    const Run stem = { word->text,
                       case_of(mj_first_char(word->text)) | (word->text.len > 1 ? LOWER : 0),
                       hash };
    const Run whole = read_run(mj_span_between(stem.text.data, end), stem);
    g_autoptr(GString) shown = is_shown && whole.classes & CONTROL ? mj_as_shown(whole.text) : NULL;
    const Run run = shown != NULL ? read_run(mj_span_of_string(shown), (Run){ 0 }) : whole;
    const MjSpan bare = mj_word_core(run.text);
    const Run core = read_run(bare, bare.data == stem.text.data ? stem : (Run){ 0 });
    const MjSpan tail = mj_span_between(mj_span_end(bare), mj_span_end(run.text));
    const bool is_marked = whole.classes & ~(unsigned)(LOWER | UPPER | JOINER | DOT) ||
                           stem.text.len == 0 || mj_span_last(whole.text) == '-';

    word->text = whole.text;
    word->width = (uint32_t)(run.classes & FOREIGN ? mj_text_width(run.text) : run.text.len);
    word->traits = core.classes & FOREIGN ? foreign_traits(core, kind_of(core)) : kind_of(core);
    word->traits |= case_of(mj_first_char(bare)) | ending_of(bare.len > 0 ? tail : run.text) |
                    (is_marked ? MJ_WORD_MARKED : 0) |
                    (run.classes & CONTROL ? MJ_WORD_CONTROL : 0);
    if (run.classes & FOREIGN && mj_count_spaceless(run.text) > 0)
        word->traits |= MJ_WORD_SPACELESS;
    if (is_smiley(run.text))
        word->traits = MJ_WORD_PLAIN | MJ_WORD_PERSONAL | MJ_WORD_STOP | MJ_WORD_MARKED;
}

size_t
mj_words_read(MjWord *words, MjSpan text, size_t column, bool is_shown)
{
    MjWord *word = words;

    for (size_t at = 0; at < text.len; word++) {
        const MjStem stem = mj_stem_at(text, at);

        word->text = stem.text;
        word->width = (uint32_t)stem.text.len;
        word->column = (uint32_t)column;
        if (at + stem.text.len < text.len && !mj_is_blank(*mj_span_end(stem.text)))
            read_mixed_word(word, stem.hash, mj_span_end(text), is_shown);
        else /* A capital in front changes no word's kind. */
            word->traits =
                kind_of((Run){ stem.text, LOWER, stem.hash }) | case_of(text.data[at] & G_MAXINT8);
        column += word->width;
        for (at += word->text.len; at < text.len && mj_is_blank(text.data[at]); at++)
            column = mj_next_column(column, text.data[at]);
    }
    return (size_t)(word - words);
}
