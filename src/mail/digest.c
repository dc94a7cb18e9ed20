#include "mail/digest.h"

#include "mail/head.h"

enum { MD5_BYTES = 16 };

static char *
digest_of(MjSpan bytes, bool with_crlf)
{
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_MD5);
    guint8 digest[MD5_BYTES];
    gsize len = sizeof digest;

    while (bytes.len > 0) {
        const MjSpan line = mj_span_take_line(&bytes);
        const MjSpan text = with_crlf ? mj_span_chomp(line) : line;

        g_checksum_update(checksum, (const guchar *)text.data, (gssize)text.len);
        if (text.len < line.len)
            g_checksum_update(checksum, (const guchar *)"\r\n", 2);
    }
    g_checksum_get_digest(checksum, digest, &len);
    return g_base64_encode(digest, len);
}

char *
mj_renew_digest(MjSpan head, MjSpan old, MjSpan new)
{
    if (!mj_head_has(head, "Content-MD5"))
        return NULL;

    g_autofree char *as_it_stood = digest_of(old, false);
    const bool sender_kept_line_ends = mj_span_has(mj_head_find(head, "Content-MD5"), as_it_stood);

    return digest_of(new, !sender_kept_line_ends);
}
