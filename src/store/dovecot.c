#include "store/dovecot.h"

#include "base/field.h"
#include "mail/frame.h"
#include "mail/head.h"

bool
mj_dovecot_indexes_maildir(const char *folder)
{
    static const char *const names[] = { "dovecot-uidlist", "dovecot.index.log" };

    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *path = g_build_filename(folder, names[i], NULL);

        if (g_file_test(path, G_FILE_TEST_EXISTS))
            return true;
    }
    return false;
}

bool
mj_is_dovecot_field(MjSpan field)
{
    static const char *const names[] = {
        "Content-Length", "Status", "X-IMAP", "X-IMAPbase", "X-Keywords", "X-Status", "X-UID",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        if (mj_span_is_caseless(mj_field_name(field), names[i]))
            return true;
    }
    return false;
}

static bool
has_field(MjSpan message, const char *name)
{
    return mj_head_has(mj_skip_prelude(message), name);
}

bool
mj_dovecot_has_marked_message(MjSpan message)
{
    return has_field(message, "X-UID");
}

/* X-IMAP is in a message of Dovecot's own, which it puts into an empty mailbox. */
bool
mj_dovecot_has_marked_mailbox(MjSpan first)
{
    return has_field(first, "X-IMAPbase") || has_field(first, "X-IMAP");
}

/* ROOT is a folder of mailboxes, and NAME is what Dovecot calls one of them. */
static char *
cache_under(const char *root, const char *name)
{
    g_autofree char *path = g_build_filename(root, ".imap", name, "dovecot.index.cache", NULL);

    return g_file_test(path, G_FILE_TEST_EXISTS) ? g_steal_pointer(&path) : NULL;
}

/* An inbox may lie anywhere, as in /var/mail, while its cache is with the user's other mail. */
static char *
cache_of_inbox(const char *folder)
{
    g_autofree char *lower = g_build_filename(g_get_home_dir(), "mail", NULL);
    g_autofree char *upper = g_build_filename(g_get_home_dir(), "Mail", NULL);
    const char *const roots[] = { folder, lower, upper };
    char *cache = NULL;

    for (size_t i = 0; i < G_N_ELEMENTS(roots) && cache == NULL; i++)
        cache = cache_under(roots[i], "INBOX");
    return cache;
}

char *
mj_dovecot_find_cache(const char *mailbox, bool is_marked)
{
    g_autofree char *folder = g_path_get_dirname(mailbox);
    g_autofree char *name = g_path_get_basename(mailbox);
    char *cache = cache_under(folder, name);
    const bool is_named_like_inbox =
        g_ascii_strcasecmp(name, "inbox") == 0 || g_strcmp0(name, g_getenv("USER")) == 0;

    return cache == NULL && (is_marked || is_named_like_inbox) ? cache_of_inbox(folder) : cache;
}
