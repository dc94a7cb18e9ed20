#include "text/read/word.h"

#include "base/field.h"
#include "text/line.h"
#include "text/read/lexicon.h"
#include "text/spaceless.h"

enum {
    FIRST_PUNCTUATION = 0x2000,
    LAST_DINGBAT = 0x2BFF,
    MAX_SMILEY_BYTES = 4,
    SHORT_WORD = 3, /* letters */
    /* Longer than any German compound; such a run of letters is data. */
    MAX_ASCII_LETTERS = 40,
};

typedef enum {
    FOREIGN = 1 << 0, /* a byte of a character outside ASCII */
    DIGIT = 1 << 1,
    JOINER = 1 << 2, /* may stand inside a plain word: isn't, well-known */
    SLASH = 1 << 3,
    DOT = 1 << 4,
    OPERATOR = 1 << 5,
    OTHER = 1 << 6,
    CONTROL = 1 << 7,
    LOWER = 1 << 8,
    UPPER = 1 << 9,
    LETTER = LOWER | UPPER | FOREIGN,
    SPECIAL = SLASH | OPERATOR | OTHER | CONTROL,
    PUNCTUATION = JOINER | DOT | SPECIAL,
} ByteClass;

/* Bytes without a blank, and the classes that occur among them. */
typedef struct {
    MjSpan text;
    unsigned classes;
} Token;

/* Only a blank has no class. The controls are those that move a terminal's cursor, change its state
 * or end a line for some reader. `?` joins, because list archives put it for each character that
 * they cannot show. */
/* clang-format off */
static const uint16_t byte_classes[UCHAR_MAX + 1] = {
    ['a' ... 'z'] = LOWER, ['A' ... 'Z'] = UPPER, ['0' ... '9'] = DIGIT, [0x80 ... 0xFF] = FOREIGN,
    ['/'] = SLASH, ['\\'] = SLASH, ['.'] = DOT,
    ['-'] = JOINER, ['\''] = JOINER, ['?'] = JOINER, [','] = JOINER, ['!'] = JOINER,
    ['('] = OPERATOR, [')'] = OPERATOR, ['['] = OPERATOR, [']'] = OPERATOR, ['{'] = OPERATOR,
    ['}'] = OPERATOR, [';' ... '>'] = OPERATOR, ['|'] = OPERATOR, ['^'] = OPERATOR,
    ['"' ... '&'] = OTHER, ['*'] = OTHER, ['+'] = OTHER, [':'] = OTHER, ['@'] = OTHER, ['_'] = OTHER,
    ['`'] = OTHER, ['~'] = OTHER, [0 ... 7] = OTHER, [0x10 ... 0x1A] = OTHER, [0x1F] = OTHER,
    [0x7F] = OTHER, ['\b'] = CONTROL, ['\v' ... 0x0F] = CONTROL, [0x1B ... 0x1E] = CONTROL,
};
/* clang-format on */

static unsigned
class_of(char byte)
{
    return byte_classes[(unsigned char)byte];
}

static Token
first_token(MjSpan text)
{
    unsigned classes = 0;
    size_t len = 0;

    for (; len < text.len && class_of(text.data[len]) != 0; len++)
        classes |= class_of(text.data[len]);
    return (Token){ mj_span_head(text, len), classes };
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

/* TAIL is all that follows the core, so `late.")` ends in a stop too. */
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

bool
mj_is_year(MjSpan number)
{
    return number.len == strlen("2000") &&
           (mj_span_starts(number, "19") || mj_span_starts(number, "20"));
}

static MjTraits
kind_of_number(MjSpan core)
{
    const bool has_year = mj_is_year(mj_span_head(core, mj_span_digits(core)));
    const bool is_date = has_year || mj_span_count(core, '/') == 2;

    return MJ_WORD_NUMBER | (is_date ? MJ_WORD_DATE : 0) |
           (mj_has_clock_time(core) ? MJ_WORD_TIME : 0);
}

static bool
is_address(MjSpan text)
{
    return mj_span_has(mj_span_find(mj_span_skip(text, 1), "@"), ".");
}

/* Arrows, dingbats, emoji and the like. */
static bool
is_symbol(gunichar c)
{
    return (c >= FIRST_PUNCTUATION && c <= LAST_DINGBAT) ||
           g_unichar_type(c) == G_UNICODE_OTHER_SYMBOL;
}

/* The cores of `boat(s)` and of `flush()`, which is how a sentence names a function. */
static MjTraits
kind_with_operator(MjSpan core)
{
    if (mj_span_ends(core, "(s"))
        return MJ_WORD_PLAIN;
    return mj_span_find(core, "(").len == 1 ? MJ_WORD_IDENTIFIER : MJ_WORD_CODE;
}

/* and/or is no path, and e.g. no file name. */
static MjTraits
kind_of_compound(MjSpan text, unsigned classes)
{
    const size_t slashes = mj_span_count(text, '/') + mj_span_count(text, '\\');

    if (mj_span_has(text, "://") || mj_span_has(mj_span_head(text, strlen("<www.")), "www."))
        return MJ_WORD_LINK;
    if (is_address(text))
        return MJ_WORD_ADDRESS;
    if (text.data[0] == '-')
        return MJ_WORD_OPTION;
    if (classes & OPERATOR)
        return kind_with_operator(text);
    if (slashes > 1 || (slashes == 1 && (classes & DOT || text.data[0] == '/')))
        return MJ_WORD_PATH;
    if (classes & (DIGIT | OTHER))
        return mj_span_digits(text) > 0 ? kind_of_number(text) : MJ_WORD_IDENTIFIER;
    return slashes > 0 || mj_span_at(text, 1) == '.' || mj_span_has(text, "..")
               ? MJ_WORD_PLAIN
               : MJ_WORD_IDENTIFIER;
}

static MjTraits
case_of(gunichar c)
{
    if (c <= G_MAXINT8)
        return g_ascii_islower(c) ? MJ_WORD_LOWER : g_ascii_isupper(c) ? MJ_WORD_CAPITAL : 0;
    return g_unichar_islower(c) ? MJ_WORD_LOWER : g_unichar_isupper(c) ? MJ_WORD_CAPITAL : 0;
}

static bool
is_compound(Token core)
{
    return core.classes & ~(unsigned)(LETTER | JOINER) || core.text.data[0] == '-';
}

/* maxGap, or a run of letters that is too long for a word. */
static bool
is_made_up(Token core)
{
    const bool is_camel_case = core.classes & UPPER && g_ascii_islower(core.text.data[0]);

    return !(core.classes & FOREIGN) && (is_camel_case || core.text.len > MAX_ASCII_LETTERS);
}

/* `KeyError`, `UserWarning` */
static MjTraits
meaning_of_name(MjSpan name)
{
    return mj_span_ends(name, "Error") || mj_span_ends(name, "Warning") ||
                   mj_span_ends(name, "Exception")
               ? MJ_WORD_DIAGNOSTIC
               : 0;
}

static MjTraits
kind_of(Token core)
{
    if (!(core.classes & LETTER))
        return core.classes & DIGIT ? kind_of_number(core.text) : MJ_WORD_SYMBOL;
    if (is_compound(core))
        return kind_of_compound(core.text, core.classes) | meaning_of_name(core.text);
    if (is_made_up(core))
        return MJ_WORD_IDENTIFIER | meaning_of_name(core.text);
    return MJ_WORD_PLAIN | mj_lexicon_find(core.text) | meaning_of_name(core.text) |
           (core.classes == UPPER && core.text.len > 1 ? MJ_WORD_SHOUTED : 0);
}

/* Chinese and Japanese put no space around a date, a time or an address. */
static MjTraits
kind_of_spaceless(MjSpan core)
{
    const bool has_date = mj_span_has(core, "年") && mj_span_has(core, "月");

    return MJ_WORD_PLAIN | MJ_WORD_COMMON | (has_date ? MJ_WORD_DATE : 0) |
           (mj_has_clock_time(core) ? MJ_WORD_TIME : 0) | (is_address(core) ? MJ_WORD_ADDRESS : 0);
}

/* Programs seldom speak anything but English, so a word with other letters is a person's. In any
 * language the shortest words are the common ones. A capital may mark a name. */
static MjTraits
guess_meaning(Token core)
{
    const bool is_short = g_utf8_strlen(core.text.data, (gssize)core.text.len) <= SHORT_WORD;

    if (g_unichar_isupper(mj_first_char(core.text)))
        return 0;
    return is_short ? MJ_WORD_COMMON : MJ_WORD_EVERYDAY;
}

static MjTraits
kind_of_foreign(Token core)
{
    const MjTraits kind = kind_of(core);

    if (mj_count_spaceless(core.text) > 0 && !(kind & MJ_WORD_LINK))
        return kind_of_spaceless(core.text);
    if (is_symbol(mj_first_char(core.text)))
        return MJ_WORD_SYMBOL;
    return kind == MJ_WORD_PLAIN ? kind | guess_meaning(core) : kind;
}

static MjTraits
traits_of_core(Token core)
{
    return (core.classes & FOREIGN ? kind_of_foreign(core) : kind_of(core)) |
           case_of(mj_first_char(core.text));
}

static MjTraits
traits_of(Token word)
{
    const MjSpan core = mj_word_core(word.text);
    const MjSpan tail = mj_span_between(mj_span_end(core), mj_span_end(word.text));

    if (is_smiley(word.text))
        return MJ_WORD_PLAIN | MJ_WORD_PERSONAL | MJ_WORD_STOP;
    return traits_of_core(core.len < word.text.len ? first_token(core) : word) |
           ending_of(core.len > 0 ? tail : word.text) |
           (word.classes & CONTROL ? MJ_WORD_CONTROL : 0) |
           (word.classes & FOREIGN && mj_count_spaceless(word.text) > 0 ? MJ_WORD_SPACELESS : 0);
}

/* Reads the word that TEXT starts with. */
G_GNUC_NO_INLINE static void
read_any_word(MjWord *word, MjSpan text, bool is_shown)
{
    const Token token = first_token(text);
    g_autoptr(GString) shown = is_shown && token.classes & CONTROL ? mj_as_shown(token.text) : NULL;
    const Token seen = shown != NULL ? first_token(mj_span_of_string(shown)) : token;

    word->text = token.text;
    word->width = (uint32_t)(seen.classes & FOREIGN ? mj_text_width(seen.text) : seen.text.len);
    word->traits = traits_of(seen) | (token.classes & PUNCTUATION ? MJ_WORD_PUNCTUATED : 0) |
                   (token.classes & SPECIAL ? MJ_WORD_SPECIAL : 0) |
                   (token.classes & FOREIGN ? MJ_WORD_NON_ASCII : 0);
}

/* The length of the letter at AT and of the small ones after it. HEAD has the first eight bytes. */
static inline size_t
count_letters(MjSpan text, size_t at, MjPacked head)
{
    size_t len = mj_count_small_letters(head);

    for (size_t read = sizeof head; len == read && at + len < text.len; read += sizeof head)
        len += mj_count_small_letters(mj_pack(text, at + len));
    return len;
}

/* Reads the word at AT if it is as simple as most are: `ferry`, `Ferry` or `ferry,`. */
static inline bool
read_simple_word(MjWord *word, MjSpan text, size_t at)
{
    const MjPacked head = mj_pack(text, at) | MJ_CASE_BIT;
    const MjSpan core = { text.data + at, count_letters(text, at, head) };
    const MjSpan rest = mj_span_between(mj_span_end(core), mj_span_end(text));
    const MjSpan tail = mj_span_head(rest, mj_is_one_of(mj_span_at(rest, 0), ",."));

    if (core.len == 0 || core.len > MAX_ASCII_LETTERS ||
        (tail.len < rest.len && !mj_is_blank(rest.data[tail.len])))
        return false;
    word->text = mj_span_between(core.data, mj_span_end(tail));
    word->width = (uint32_t)word->text.len;
    word->traits = MJ_WORD_PLAIN | (core.data[0] & MJ_CASE_BIT ? MJ_WORD_LOWER : MJ_WORD_CAPITAL) |
                   mj_lexicon_find_packed(core, mj_packed_head(head, core.len));
    if (tail.len > 0)
        word->traits |= MJ_WORD_PUNCTUATED | ending_of(tail);
    return true;
}

size_t
mj_words_read(MjWord *words, MjSpan text, size_t column, bool is_shown)
{
    MjWord *word = words;

    for (size_t at = 0; at < text.len; word++) {
        if (!read_simple_word(word, text, at))
            read_any_word(word, mj_span_skip(text, at), is_shown);
        word->column = (uint32_t)column;
        column += word->width;
        for (at += word->text.len; at < text.len && mj_is_blank(text.data[at]); at++)
            column = mj_next_column(column, text.data[at]);
    }
    return (size_t)(word - words);
}

bool
mj_is_abbreviation(const MjWord *word)
{
    if (mj_span_last(word->text) != '.' || !(word->traits & MJ_WORD_PLAIN))
        return false;

    const MjSpan after_first = mj_without_first_char(mj_word_core(word->text));
    const bool is_initial = after_first.len == 0 && word->traits & MJ_WORD_CAPITAL &&
                            !(word->traits & MJ_WORD_PERSONAL);

    return word->traits & MJ_WORD_TITLE || mj_span_at(after_first, 0) == '.' || is_initial;
}
