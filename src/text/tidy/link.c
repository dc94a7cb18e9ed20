#include "text/tidy/link.h"

#include "text/set/breaks.h"
#include "text/unicode.h"

/* How far to look back from a link's text. The bounds keep the time linear. */
enum { MAX_LABEL_BYTES = 64, MAX_CLOSING_BYTES = 8 };

static const struct {
    const char *name;
    MjTargetKind kind;
} schemes[] = {
    { "https://", MJ_TARGET_WEB },   { "http://", MJ_TARGET_WEB }, { "ftp://", MJ_TARGET_WEB },
    { MJ_MAILTO, MJ_TARGET_MAILTO }, { "tel:", MJ_TARGET_PHONE },  { "cid:", MJ_TARGET_PICTURE },
};

/* Moves TEXT past its scheme, if it has one. */
static MjTargetKind
take_scheme(MjSpan *text)
{
    for (size_t i = 0; i < G_N_ELEMENTS(schemes); i++) {
        if (mj_span_starts_caseless(*text, schemes[i].name)) {
            *text = mj_span_skip(*text, strlen(schemes[i].name));
            return schemes[i].kind;
        }
    }
    return MJ_TARGET_NONE;
}

/* Chinese and Japanese put no space between a link and the comma after it. */
static bool
can_be_in_link(gunichar c)
{
    return g_unichar_isgraph(c) && !g_unichar_isspace(c) && c != '<' && c != '>' &&
           !(g_unichar_iswide(c) && g_unichar_ispunct(c));
}

static MjSpan
skip_link_characters(MjSpan text)
{
    while (can_be_in_link(mj_first_char(text)))
        text = mj_without_first_char(text);
    return text;
}

bool
mj_starts_with_spelt_at(MjSpan text)
{
    const MjSpan word = mj_span_first_word(text);

    return mj_span_is(word, "at") || mj_span_is(word, "en");
}

MjTargetKind
mj_target_kind(MjSpan inside)
{
    const MjTargetKind kind = take_scheme(&inside);
    MjSpan rest = skip_link_characters(inside);
    const bool spells_at =
        mj_span_at(rest, 0) == ' ' && mj_starts_with_spelt_at(mj_span_skip(rest, 1)) &&
        rest.len < inside.len && (kind == MJ_TARGET_MAILTO || kind == MJ_TARGET_NONE);

    if (spells_at)
        rest = skip_link_characters(mj_span_skip(rest, strlen(" at ")));
    if (inside.len == 0 || rest.len > 0)
        return MJ_TARGET_NONE;
    if (kind == MJ_TARGET_NONE && (spells_at || mj_span_has_byte(inside, '@')))
        return MJ_TARGET_ADDRESS;
    return kind;
}

char
mj_closer_of(char opener)
{
    if (opener == '<')
        return '>';
    return opener == '[' ? ']' : '\0';
}

MjSpan
mj_bracketed(MjSpan text)
{
    const char opener = mj_span_at(text, 0);
    const char closer = mj_closer_of(opener);
    const MjSpan rest = mj_span_skip(text, 1);

    for (size_t len = 0; closer != '\0' && len < rest.len && rest.data[len] != opener; len++) {
        if (rest.data[len] == closer)
            return mj_span_head(rest, len);
    }
    return mj_span_head(rest, 0);
}

MjSpan
mj_open_bracket(MjSpan text)
{
    size_t len = text.len;

    while (len > 0 && !mj_is_one_of(text.data[len - 1], "<>[]"))
        len--;
    return mj_span_skip(text, len > 0 && mj_closer_of(text.data[len - 1]) ? len - 1 : text.len);
}

/* The link that TEXT starts with ends at a bracket that it did not open, and before another link
 * in brackets. */
static MjSpan
link_at(MjSpan text)
{
    MjSpan rest = text;

    for (size_t open = 0; can_be_in_link(mj_first_char(rest)) && rest.data[0] != '"';) {
        const char byte = rest.data[0];
        MjSpan next = mj_without_first_char(rest);

        if ((mj_is_one_of(byte, ")]") && open == 0) ||
            (byte == '[' && take_scheme(&next) != MJ_TARGET_NONE))
            break;
        open = open + mj_is_one_of(byte, "([") - mj_is_one_of(byte, ")]");
        rest = next;
    }

    MjSpan link = mj_span_between(text.data, rest.data);

    while (!mj_is_one_of(mj_span_at(rest, 0), ">]") &&
           mj_char_is_among(mj_last_char(link), ".,;:!?'*", "’”»…"))
        link = mj_without_last_char(link);
    return link;
}

MjSpan
mj_find_link(MjSpan text)
{
    for (char before = ' '; text.len > 0; before = text.data[0], text = mj_span_skip(text, 1)) {
        MjSpan rest = text;
        const MjTargetKind kind = g_ascii_isalnum(before) ? MJ_TARGET_NONE : take_scheme(&rest);

        if (kind == MJ_TARGET_WEB || (kind == MJ_TARGET_PHONE && before == '<'))
            return link_at(text);
    }
    return text;
}

bool
mj_link_is_cut(const MjLine *line, MjSpan link)
{
    const MjLine *below = line + 1;
    const MjSpan after = mj_span_between(mj_span_end(link), mj_span_end(line->text));
    MjWord words[2];

    if (mj_span_run(after, ".,;:!?") < after.len || below->text.len == 0)
        return false;
    if (link.data > line->text.data && link.data[-1] == '<')
        return true;
    mj_words_read(&words[0], mj_span_between(link.data, mj_span_end(after)), 0, true);
    mj_words_read(&words[1], mj_span_first_word(below->text), 0, true);
    return mj_break_must_stay(&words[0], &words[1]);
}

static MjSpan
without_final_slash(MjSpan text)
{
    return mj_span_head(text, text.len - (mj_span_last(text) == '/'));
}

/* Whether a link's text can start after BEFORE, which may end with a label such as `host=`. It
 * cannot start within a name or another link: `bank.example/?to=` would hide where it leads. */
static bool
can_start_text(MjSpan before)
{
    const gunichar last = mj_last_char(before);
    const MjSpan label = mj_span_skip(before, before.len - MIN(before.len, MAX_LABEL_BYTES));

    if (before.len == 0 || g_unichar_isspace(last) || g_unichar_iswide(last))
        return true;
    if (!mj_char_is_among(last, "<>[(\"'*:=,;", "“‘„«"))
        return false;
    for (size_t i = label.len; i-- > 0;) {
        if (mj_is_one_of(label.data[i], " \t<>[./"))
            return !mj_is_one_of(label.data[i], "./");
    }
    return label.len == before.len;
}

/* The first CASELESS bytes of NAME may differ in letter case. */
static bool
ends_with_name(MjSpan text, MjSpan name, size_t caseless)
{
    if (name.len == 0 || name.len > text.len)
        return false;

    const MjSpan end = mj_span_skip(text, text.len - name.len);

    return g_ascii_strncasecmp(end.data, name.data, caseless) == 0 &&
           mj_span_equal(mj_span_skip(end, caseless), mj_span_skip(name, caseless)) &&
           can_start_text(mj_span_between(text.data, end.data));
}

static bool
ends_with_target(MjSpan text, MjSpan target)
{
    MjSpan name = target;

    if (take_scheme(&name) != MJ_TARGET_WEB)
        return ends_with_name(text, name, name.len);

    const size_t scheme = target.len - name.len;
    const size_t host = name.len - mj_span_find(name, "/").len;

    text = without_final_slash(text);
    return ends_with_name(text, without_final_slash(name), host) ||
           ends_with_name(text, without_final_slash(target), scheme + host);
}

bool
mj_repeats_text(MjSpan before, MjSpan target)
{
    /* The text may stand in quotes, in brackets or between stars. */
    for (size_t i = 0; i < MAX_CLOSING_BYTES && !ends_with_target(before, target); i++) {
        if (!mj_char_is_among(mj_last_char(before), " \t*\"'>])", "\u00A0”’»"))
            return false;
        before = mj_without_last_char(before);
    }
    return ends_with_target(before, target);
}
