#include "mail/parser.h"

#include <pthread.h>

#include "base/bounds.h"
#include "base/error.h"
#include "mail/leaks.h"
#include "mail/limits.h"

static void
set_up_gmime(void)
{
    static const char *const message_types[] = { "rfc822", "rfc2822", "news", "global" };

    /* Registering a type again makes GMime lose its first 16-byte record. */
    MJ_EXCUSE_LEAKS(g_mime_init());
    /* A parsed inner message has no range of its own, and its addresses are slow to parse. */
    for (size_t i = 0; i < G_N_ELEMENTS(message_types); i++)
        g_mime_object_register_type("message", message_types[i], GMIME_TYPE_PART);
}

/* Starting GMime takes longer than the rest of a short message, so it waits until it is needed.
 * Its table of types has no lock, but is only read from then on. */
static void
start_gmime(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;

    pthread_once(&once, set_up_gmime);
}

static bool
is_structural_field(const char *name)
{
    return g_ascii_strcasecmp(name, "Content-Type") == 0 ||
           g_ascii_strcasecmp(name, "Content-Transfer-Encoding") == 0 ||
           g_ascii_strcasecmp(name, "Content-Disposition") == 0;
}

static const char *
describe_damage(GMimeParserWarning warning, const char *item)
{
    switch (warning) {
    case GMIME_WARN_TRUNCATED_MESSAGE:
    case GMIME_WARN_MALFORMED_MULTIPART:
        return "a multipart is not closed";
    case GMIME_CRIT_MULTIPART_WITHOUT_BOUNDARY:
        return "a multipart has no boundary";
    case GMIME_WARN_MALFORMED_MESSAGE:
    case GMIME_CRIT_INVALID_HEADER_NAME:
        return "a part's header is malformed";
    case GMIME_CRIT_CONFLICTING_HEADER:
        return is_structural_field(item) ? "its Content- fields contradict each other" : NULL;
    case GMIME_CRIT_CONFLICTING_PARAMETER:
        return "a parameter has two values";
    default:
        return NULL;
    }
}

static void
note_damage(G_GNUC_UNUSED gint64 offset, GMimeParserWarning warning, const char *item, void *data)
{
    GError **damage = data;

    if (*damage == NULL && warning == GMIME_CRIT_NESTING_OVERFLOW)
        mj_check_nesting(G_MAXSIZE, damage);
    else if (*damage == NULL && describe_damage(warning, item) != NULL)
        g_set_error(damage, MJ_ERROR, MJ_ERROR_UNDECODABLE, "the message is broken: %s",
                    describe_damage(warning, item));
}

static void
free_view(void *view)
{
    g_byte_array_free(view, FALSE);
}

static GMimeStream *
open_stream(MjSpan bytes)
{
    /* The parser only reads. */
    GByteArray *view = g_byte_array_new_take((guint8 *)bytes.data, bytes.len);
    GMimeStream *stream = g_mime_stream_mem_new_with_byte_array(view);

    g_mime_stream_mem_set_owner(GMIME_STREAM_MEM(stream), FALSE);
    g_object_set_data_full(G_OBJECT(stream), "view", view, free_view);
    return stream;
}

GMimeObject *
mj_parse_entity(MjSpan bytes, GError **error)
{
    if (!mj_check_entity(bytes, error))
        return NULL;
    start_gmime();

    g_autoptr(GMimeStream) stream = open_stream(bytes);
    g_autoptr(GMimeParser) parser = g_mime_parser_new_with_stream(stream);
    g_autoptr(GMimeParserOptions) options = g_mime_parser_options_new();
    GError *damage = NULL;

    g_mime_parser_set_persist_stream(parser, TRUE);
    g_mime_parser_options_set_warning_callback(options, note_damage, &damage);

    g_autoptr(GMimeObject) entity = g_mime_parser_construct_part(parser, options);

    if (entity == NULL)
        note_damage(0, GMIME_WARN_MALFORMED_MESSAGE, NULL, &damage);
    if (damage == NULL)
        return g_steal_pointer(&entity);
    g_propagate_error(error, damage);
    return NULL;
}

char *
mj_decode_field(MjSpan value)
{
    g_autofree char *raw = g_strndup(value.data, MIN(value.len, MJ_MAX_LINE_BYTES));

    if (!mj_span_has(value, "=?"))
        return g_steal_pointer(&raw);
    start_gmime();
    return g_mime_utils_header_decode_text(NULL, raw);
}
