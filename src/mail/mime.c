#include "mail/mime.h"

#include "base/error.h"
#include "mail/frame.h"
#include "mail/head.h"
#include "mail/limits.h"
#include "mail/parameters.h"
#include "mail/parser.h"

typedef struct {
    MjMessage *message;
    MjSpan parsed; /* what GMime's offsets count from */
    size_t parent;
    size_t depth;
} Walk;

static bool add_message(Walk walk, MjSpan bytes, GError **error);

/* GMime would read "charset=utf-8 (Unicode)" as one value, so a field with a comment is parsed
 * again without it. */
static GMimeContentType *
type_without_comments(GMimeObject *entity)
{
    const char *value = g_mime_object_get_header(entity, "Content-Type");

    if (value == NULL || strchr(value, '(') == NULL)
        return g_object_ref(g_mime_object_get_content_type(entity));

    g_autofree char *bare = mj_without_comments(mj_span_of(value));

    return g_mime_content_type_parse(NULL, bare);
}

static bool
parameter_is(GMimeContentType *type, const char *name, const char *value)
{
    const char *found = g_mime_content_type_get_parameter(type, name);

    return found != NULL && g_ascii_strcasecmp(found, value) == 0;
}

static bool
type_is(GMimeObject *entity, const char *type, const char *subtype)
{
    return g_mime_content_type_is_type(g_mime_object_get_content_type(entity), type, subtype);
}

/* RFC 2183, 2.8: a disposition that is not understood counts as an attachment. */
static bool
is_attached(GMimeObject *entity)
{
    const char *disposition = g_mime_object_get_disposition(entity);

    return (disposition != NULL && g_ascii_strcasecmp(disposition, "inline") != 0) ||
           g_mime_object_get_content_disposition_parameter(entity, "filename") != NULL ||
           g_mime_object_get_content_type_parameter(entity, "name") != NULL;
}

static MjTransfer
transfer_of(GMimeObject *entity)
{
    if (!GMIME_IS_PART(entity) || !g_mime_object_get_header(entity, "Content-Transfer-Encoding"))
        return MJ_TRANSFER_IDENTITY;
    switch (g_mime_part_get_content_encoding(GMIME_PART(entity))) {
    case GMIME_CONTENT_ENCODING_7BIT:
    case GMIME_CONTENT_ENCODING_8BIT:
    case GMIME_CONTENT_ENCODING_BINARY:
        return MJ_TRANSFER_IDENTITY;
    case GMIME_CONTENT_ENCODING_QUOTEDPRINTABLE:
        return MJ_TRANSFER_QUOTED_PRINTABLE;
    case GMIME_CONTENT_ENCODING_BASE64:
        return MJ_TRANSFER_BASE64;
    default:
        return MJ_TRANSFER_UNKNOWN;
    }
}

/* RFC 2046 allows no angle brackets in a boundary. Some parsers strip them as quotes, and then
 * see no parts at all. */
static bool
has_ambiguous_boundary(GMimeObject *entity)
{
    const char *boundary = g_mime_object_get_content_type_parameter(entity, "boundary");

    return GMIME_IS_MULTIPART(entity) && boundary != NULL && boundary[0] == '<' &&
           g_str_has_suffix(boundary, ">");
}

/* GMime overlooks garbage after the type, such as a parameter that lacks its semicolon. Other
 * parsers take it for part of the name. */
static bool
has_garbled_type(GMimeObject *entity, const char *type)
{
    const char *value = g_mime_object_get_header(entity, "Content-Type");
    const MjSpan all = mj_span_of(value != NULL ? value : type);
    g_autofree char *bare = mj_without_comments(all);

    return !mj_span_is_caseless(mj_span_trim((MjSpan){ bare, strcspn(bare, ";") }), type) ||
           (type_is(entity, "text", "plain") && mj_hides_parameter(all));
}

static MjPartRole
role_of(GMimeObject *entity)
{
    if (is_attached(entity))
        return MJ_PART_ATTACHED;
    if (type_is(entity, "multipart", "signed") || type_is(entity, "multipart", "encrypted") ||
        type_is(entity, "multipart", "report"))
        return MJ_PART_SEALED;
    if (has_ambiguous_boundary(entity))
        return MJ_PART_BROKEN;
    if (GMIME_IS_MULTIPART(entity) ||
        (type_is(entity, "message", "rfc822") && transfer_of(entity) == MJ_TRANSFER_IDENTITY))
        /* RFC 1864 allows a digest on a leaf only, so nobody could say what this one covers. */
        return g_mime_object_get_header(entity, "Content-MD5") ? MJ_PART_SEALED : MJ_PART_CONTAINER;
    return type_is(entity, "text", "plain") ? MJ_PART_TEXT : MJ_PART_NOT_TEXT;
}

static void
describe(MjMessage *message, GMimeObject *entity, MjPart *part)
{
    g_autofree char *type =
        g_mime_content_type_get_mime_type(g_mime_object_get_content_type(entity));
    g_autoptr(GMimeContentType) plain = type_without_comments(entity);

    part->role = role_of(entity);
    if (mj_part_is_open(part) && has_garbled_type(entity, type))
        part->role = MJ_PART_BROKEN;
    part->type = mj_message_keep(message, type);
    part->charset = mj_message_keep(message, g_mime_content_type_get_parameter(plain, "charset"));
    if (GMIME_IS_MULTIPART(entity))
        part->boundary =
            mj_message_keep(message, g_mime_object_get_content_type_parameter(entity, "boundary"));
    part->transfer = transfer_of(entity);
    part->flowed = parameter_is(plain, "format", "flowed");
    part->delsp = parameter_is(plain, "delsp", "yes");
}

static MjSpan
content_of(Walk walk, GMimeObject *entity)
{
    GMimeDataWrapper *content =
        GMIME_IS_PART(entity) ? g_mime_part_get_content(GMIME_PART(entity)) : NULL;
    const GMimeStream *stream = content != NULL ? g_mime_data_wrapper_get_stream(content) : NULL;

    if (stream == NULL || stream->bound_end <= stream->bound_start)
        return mj_span_head(walk.parsed, 0);
    return mj_span_head(mj_span_skip(walk.parsed, (size_t)stream->bound_start),
                        (size_t)(stream->bound_end - stream->bound_start));
}

/* Finds a part of a multipart in the input. False if a stricter parser would find it elsewhere:
 * GMime skips bad header lines, and miscounts where line ends are mixed. */
static bool
locate(Walk walk, GMimeObject *entity, MjPart *part)
{
    GMimeHeaderList *headers = g_mime_object_get_header_list(entity);
    const MjSpan body = content_of(walk, entity);
    const MjSpan before = mj_span_between(walk.parsed.data, body.data);
    size_t start = before.len - MIN(before.len, mj_span_ends(before, "\r\n") ? 2 : 1);

    if (g_mime_header_list_get_count(headers) > 0)
        start = (size_t)g_mime_header_get_offset(g_mime_header_list_get_header_at(headers, 0));
    if (body.len == 0 && !GMIME_IS_MULTIPART(entity)) {
        part->head = part->body = body;
        return true;
    }

    const MjHead head = mj_head_read(mj_span_skip(walk.parsed, start));
    const MjSpan after = mj_span_skip(head.body, body.len);

    part->head = head.fields;
    part->body = mj_span_head(head.body, body.len);
    return head.is_sound &&
           (body.len == 0 || (body.data == head.body.data &&
                              (mj_span_starts(after, "\n--") || mj_span_starts(after, "\r\n--"))));
}

static bool
add_inner_message(Walk walk, MjSpan bytes, GError **error)
{
    g_autoptr(GError) failure = NULL;

    if (bytes.len == 0 || add_message(walk, bytes, &failure))
        return true;
    if (failure->code == MJ_ERROR_LIMIT) {
        g_propagate_error(error, g_steal_pointer(&failure));
        return false;
    }
    mj_message_part(walk.message, walk.parent)->role = MJ_PART_BROKEN;
    return true;
}

/* RFC 2387, 3.2: the part that the parameter start names, or else the first. The others are
 * resources that it refers to. NULL if there is no such part. */
static GMimeObject *
root_of(GMimeObject *entity)
{
    GMimeMultipart *multipart = GMIME_MULTIPART(entity);
    g_autoptr(GMimeContentType) type = type_without_comments(entity);
    const char *start = g_mime_content_type_get_parameter(type, "start");
    g_autofree char *id = start != NULL ? g_mime_utils_decode_message_id(start) : NULL;

    for (int i = 0; i < g_mime_multipart_get_count(multipart); i++) {
        GMimeObject *child = g_mime_multipart_get_part(multipart, i);

        if (id == NULL || g_strcmp0(g_mime_object_get_content_id(child), id) == 0)
            return child;
    }
    return NULL;
}

/* Adds PART, whose place is known, and all that it holds. */
static bool
add_entity(Walk walk, GMimeObject *entity, MjPart part, GError **error)
{
    const Walk inside = { walk.message, walk.parsed, walk.message->parts->len, walk.depth + 1 };

    g_array_append_val(walk.message->parts, part);
    if (part.role != MJ_PART_CONTAINER)
        return true;
    if (!mj_check_nesting(inside.depth, error))
        return false;
    if (!GMIME_IS_MULTIPART(entity))
        return add_inner_message(inside, part.body, error);

    const bool is_related = type_is(entity, "multipart", "related");
    const GMimeObject *root = is_related ? root_of(entity) : NULL;

    for (int i = 0; i < g_mime_multipart_get_count(GMIME_MULTIPART(entity)); i++) {
        GMimeObject *child = g_mime_multipart_get_part(GMIME_MULTIPART(entity), i);
        MjPart inner = { .parent = inside.parent };

        describe(walk.message, child, &inner);
        if (mj_part_is_open(&inner) && is_related && child != root)
            inner.role = MJ_PART_ATTACHED;
        if (mj_part_is_open(&inner) && !locate(walk, child, &inner))
            inner.role = MJ_PART_BROKEN;
        if (!add_entity(inside, child, inner, error))
            return false;
    }
    return true;
}

/* Only the Content- fields say anything about the parts, and GMime is slow to read the others.
 * A multipart is read in place all the same, since its offsets are needed. */
static bool
add_parsed(Walk walk, MjHead head, MjPart part, GError **error)
{
    const MjSpan fields = mj_span_between(head.first_content, head.body.data);
    g_autoptr(GString) content_head = mj_head_of_content(fields);

    walk.parsed = mj_span_of_string(content_head);
    if (mj_head_mentions_multipart(walk.parsed))
        walk.parsed = mj_span_between(fields.data, mj_span_end(head.body));

    g_autoptr(GMimeObject) entity = mj_parse_entity(walk.parsed, error);

    if (entity == NULL)
        return false;
    describe(walk.message, entity, &part);
    return add_entity(walk, entity, part, error);
}

static bool
add_message(Walk walk, MjSpan bytes, GError **error)
{
    const MjHead head = mj_head_read(mj_skip_prelude(bytes));
    g_autofree char *subject = mj_decode_field(mj_head_find(head.fields, "Subject"));
    MjPart part = {
        .head = head.fields,
        .body = head.body,
        .parent = walk.parent,
        .type = "text/plain",
        .subject = mj_message_keep(walk.message, subject),
        .transfer = MJ_TRANSFER_IDENTITY,
    };

    if (!head.is_sound ||
        (head.line_count == 0 && (mj_envelope(bytes).len > 0 || mj_is_message(head.body))))
        return MJ_FAIL(error, MJ_ERROR_UNDECODABLE,
                       "the message is broken: its header is malformed");
    if (!mj_check_head(head.fields, error))
        return false;
    if (head.first_content == NULL || head.body.len == 0) {
        g_array_append_val(walk.message->parts, part);
        return true;
    }
    return add_parsed(walk, head, part, error);
}

bool
mj_find_mime_parts(MjMessage *message, size_t length, GError **error)
{
    const Walk walk = { .message = message, .parent = MJ_NO_PARENT };

    if (add_message(walk, mj_span_head(message->bytes, length), error))
        return true;
    g_array_set_size(message->parts, 0);
    return false;
}
