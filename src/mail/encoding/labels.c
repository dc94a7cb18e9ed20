#include "mail/encoding/labels.h"

#include "base/ascii.h"

#define LATIN_1_LABELS "iso-8859-1 iso8859-1 latin1 windows-1252 cp1252"

static size_t
count_utf16_blanks(MjSpan bytes, size_t low_byte)
{
    size_t count = 0;

    for (size_t i = 0; i + 1 < bytes.len; i += 2)
        count +=
            bytes.data[i + 1 - low_byte] == '\0' && mj_is_one_of(bytes.data[i + low_byte], " \n\r");
    return count;
}

/* By the byte-order mark, or else by which way round the spaces and line ends are. */
static const char *
utf16_or_32_charset(MjSpan bytes)
{
    if (mj_span_equal(mj_span_head(bytes, 4), (MjSpan){ "\xFF\xFE\0\0", 4 }))
        return "UTF-32LE";
    if (mj_span_equal(mj_span_head(bytes, 4), (MjSpan){ "\0\0\xFE\xFF", 4 }))
        return "UTF-32BE";
    if (mj_span_starts(bytes, "\xFF\xFE"))
        return "UTF-16LE";
    if (mj_span_starts(bytes, "\xFE\xFF"))
        return "UTF-16BE";
    if (!mj_span_has_byte(bytes, '\0'))
        return NULL;

    const size_t little = count_utf16_blanks(bytes, 0);
    const size_t big = count_utf16_blanks(bytes, 1);

    if (little > 2 * big)
        return "UTF-16LE";
    return big > 2 * little ? "UTF-16BE" : NULL;
}

/* Trying each converter would not do: it passes the escapes of the others through. */
static MjCandidates
recognise_iso_2022(MjSpan bytes)
{
    const char *failure = "the text does not decode exactly as ISO 2022";

    if (mj_span_has(bytes, "\x1B$)C"))
        return (MjCandidates){ { "ISO-2022-KR" }, .failure = failure };
    if (mj_span_has(bytes, "\x1B$)"))
        return (MjCandidates){ { "ISO-2022-CN" }, .failure = failure };
    return (MjCandidates){ { "ISO-2022-JP", "ISO-2022-JP-3" }, .failure = failure };
}

/* UTF-8 and ISO 2022 can be told from their bytes alone. */
static MjCandidates
recognise_ascii_superset(MjSpan bytes)
{
    if (mj_span_has(bytes, "\x1B$") && mj_ascii_length(bytes) == bytes.len)
        return recognise_iso_2022(bytes);
    return (MjCandidates){ .is_utf8 = mj_is_utf8(bytes),
                           .failure = "the input is binary data, not text" };
}

/* Without a byte-order mark, most spaces and line ends must have a NUL beside them. ASCII with one
 * stray NUL would otherwise be read as UTF-16, look Chinese, and be broken inside its words. */
static bool
is_surely_utf16_or_32(MjSpan bytes)
{
    const size_t paired = MAX(count_utf16_blanks(bytes, 0), count_utf16_blanks(bytes, 1));
    const size_t all =
        mj_span_count(bytes, ' ') + mj_span_count(bytes, '\n') + mj_span_count(bytes, '\r');

    return mj_span_starts(bytes, "\xFF\xFE") || mj_span_starts(bytes, "\xFE\xFF") ||
           (paired > 1 && 2 * paired > all);
}

static MjCandidates
recognise(MjSpan bytes)
{
    const char *wide = utf16_or_32_charset(bytes);

    if (wide != NULL && is_surely_utf16_or_32(bytes))
        return (MjCandidates){ { wide }, .failure = "the input is binary data or broken UTF-16" };
    return recognise_ascii_superset(bytes);
}

static bool
is_among(const char *label, const char *labels)
{
    for (MjSpan rest = mj_span_of(labels); rest.len > 0;) {
        const MjSpan name = mj_span_head(rest, strcspn(rest.data, " "));

        if (mj_span_is_caseless(name, label))
            return true;
        rest = mj_span_skip(rest, name.len + 1);
    }
    return false;
}

/* Senders name a charset and use its vendor's superset, or use names that iconv lacks. */
static const struct {
    const char *labels;
    MjCandidates candidates;
} aliases[] = {
    { LATIN_1_LABELS, { .names = { "CP1252", "ISO-8859-1" } } },
    { "koi8-r", { .names = { "KOI8-U" } } },
    { "iso-8859-8-i", { .names = { "ISO-8859-8" } } },
    { "iso-8859-11 tis-620 windows-874", { .names = { "CP874" } } },
    { "gb2312 gbk x-gbk", { .names = { "GB18030", "GBK" } } },
    { "big5 cn-big5 x-x-big5", { .names = { "BIG5", "BIG5-HKSCS" } } },
    { "big5-hkscs", { .names = { "BIG5-HKSCS", "BIG5" } } },
    { "ks_c_5601-1987 euc-kr", { .names = { "CP949" } } },
    { "shift_jis shift-jis x-sjis", { .names = { "CP932", "SHIFT_JIS" } } },
    { "euc-jp x-euc-jp", { .names = { "EUC-JP", "EUC-JP-MS" } } },
    { "iso-2022-jp", { .names = { "ISO-2022-JP", "ISO-2022-JP-3" } } },
    { "unicode-1-1-utf-7", { .names = { "UTF-7" } } },
    { "x-mac-roman", { .names = { "MACINTOSH" } } },
};

MjCandidates
mj_charsets_for_label(const char *label, MjSpan bytes)
{
    if (label == NULL)
        return recognise(bytes);
    if (*label == '\0' || is_among(label, "us-ascii ascii ansi_x3.4-1968 unknown-8bit x-unknown"))
        return recognise_ascii_superset(bytes);
    /* iconv would take what follows a slash as an order, such as to drop bad bytes. */
    if (strchr(label, '/') != NULL)
        return (MjCandidates){ 0 };
    if (is_among(label, "utf-16 utf16 utf-32")) {
        const char *wide = utf16_or_32_charset(bytes);

        return (MjCandidates){ .names = { wide != NULL ? wide : "UTF-16BE" } };
    }
    if (is_among(label, "utf-8 utf8"))
        return (MjCandidates){ .is_utf8 = mj_is_utf8(bytes) };
    /* Spares loading a converter for the plain ASCII that most such mail is. */
    if (is_among(label, LATIN_1_LABELS " iso-8859-2 iso-8859-15") &&
        mj_ascii_length(bytes) == bytes.len)
        return (MjCandidates){ .is_utf8 = true };
    for (size_t i = 0; i < G_N_ELEMENTS(aliases); i++) {
        if (is_among(label, aliases[i].labels))
            return aliases[i].candidates;
    }
    return (MjCandidates){ .names = { label } };
}

bool
mj_is_latin_1_label(const char *label)
{
    return label != NULL && is_among(label, LATIN_1_LABELS);
}

bool
mj_is_visual_label(const char *label)
{
    return label != NULL &&
           is_among(label, "iso-8859-8 iso8859-8 iso_8859-8 iso_8859-8:1988 iso88598 iso-ir-138 "
                           "hebrew csisolatinhebrew");
}
