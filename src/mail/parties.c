#include "mail/parties.h"

#include "base/bounds.h"
#include "base/field.h"
#include "mail/head.h"
#include "mail/parser.h"

char *
mj_party_fold(const char *text)
{
    /* Raw bytes in a header that are not UTF-8 are most often Latin-1. */
    g_autofree char *utf8 = g_utf8_validate(text, -1, NULL)
                                ? g_strdup(text)
                                : g_convert(text, -1, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
    char *folded = g_utf8_casefold(utf8 != NULL ? utf8 : "", -1);
    size_t len = 0;

    for (const char *p = folded; *p != '\0'; p++) {
        if (!g_ascii_isspace(*p))
            folded[len++] = *p;
        else if (len == 0 || folded[len - 1] != ' ')
            folded[len++] = ' ';
    }
    folded[len] = '\0';
    return folded;
}

/* Moves REST past as many whole addresses as mj_decode_field() reads at once, and returns them. */
static MjSpan
take_addresses(MjSpan *rest)
{
    MjSpan taken = mj_span_head(*rest, MJ_MAX_LINE_BYTES);

    if (taken.len < rest->len && mj_span_has_byte(taken, ',')) {
        while (mj_span_last(taken) != ',')
            taken.len--;
    }
    *rest = mj_span_skip(*rest, taken.len);
    return taken;
}

static void
add_value(GString *values, MjSpan value)
{
    while (value.len > 0) {
        g_autofree char *decoded = mj_decode_field(take_addresses(&value));
        g_autofree char *folded = mj_party_fold(decoded);

        g_string_append(values, folded);
    }
    g_string_append_c(values, '\n');
}

static void
add_field(MjParties *parties, MjSpan field)
{
    static const struct {
        const char *name;
        MjParty party;
    } names[] = {
        { "From", MJ_PARTY_FROM },
        { "To", MJ_PARTY_TO },
        { "Cc", MJ_PARTY_TO },
        { "List-Id", MJ_PARTY_LIST },
    };
    const MjSpan name = mj_field_name(field);

    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        if (mj_span_is_caseless(name, names[i].name))
            add_value(parties->values[names[i].party], mj_field_value(field));
    }
}

MjParties
mj_parties_read(MjSpan fields)
{
    MjParties parties;

    for (size_t i = 0; i < MJ_PARTY_COUNT; i++)
        parties.values[i] = g_string_new(NULL);
    while (fields.len > 0)
        add_field(&parties, mj_head_take_field(&fields));
    return parties;
}

void
mj_parties_clear(MjParties *parties)
{
    for (size_t i = 0; i < MJ_PARTY_COUNT; i++)
        mj_string_clear(&parties->values[i]);
}

bool
mj_party_holds(const MjParties *parties, MjParty party, const char *folded)
{
    return strstr(parties->values[party]->str, folded) != NULL;
}
