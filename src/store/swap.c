#include "store/swap.h"

#include <fcntl.h>
#include <stdio.h>

#include "store/fault.h"
#include "store/temporary.h"

typedef struct {
    size_t stored; /* S= */
    size_t sent;   /* W=: with CRLF for every line end */
} Sizes;

static Sizes
measure(const GArray *pieces)
{
    Sizes sizes = { 0 };
    char previous = '\0';

    for (size_t i = 0; i < pieces->len; i++) {
        const MjSpan piece = g_array_index(pieces, MjSpan, i);

        sizes.stored += piece.len;
        for (size_t at = 0; at < piece.len; previous = piece.data[at++])
            sizes.sent += piece.data[at] == '\n' && previous != '\r' ? 2 : 1;
    }
    return sizes;
}

/* A name is UNIQUE[,FIELD]...[:2,FLAGS]. */
static char *
with_sizes(const char *path, Sizes sizes, bool adds_size)
{
    const char *rest = mj_span_end(mj_maildir_unique_name(path));
    GString *result = g_string_new_len(path, rest - path);

    while (*rest == ',') {
        const MjSpan field = { rest, 1 + strcspn(rest + 1, ",:") };

        if (mj_span_starts(field, ",S="))
            g_string_append_printf(result, ",S=%zu", sizes.stored);
        else if (mj_span_starts(field, ",W="))
            g_string_append_printf(result, ",W=%zu", sizes.sent);
        else
            mj_span_append(result, field);
        adds_size &= !mj_span_starts(field, ",S=");
        rest = mj_span_end(field);
    }
    if (adds_size)
        g_string_append_printf(result, ",S=%zu", sizes.stored);
    return g_string_free(g_string_append(result, rest), FALSE);
}

static MjSwap
fail(const char *doing, GError **error)
{
    mj_cannot(error, MJ_ERROR_WRITE, doing);
    return MJ_SWAP_FAILED;
}

/* Whether PATH, which may be the message's own, can be its name. If not, errno says why. */
static bool
is_free_for(const MjMaildirEntry *entry, const char *path)
{
    struct stat status;

    if (strcmp(entry->path, path) == 0)
        return true;
    if (lstat(path, &status) == 0)
        errno = EEXIST;
    return errno == ENOENT;
}

static MjSwap
give_name(const MjMaildirEntry *entry, const char *path, MjSwap if_gone, GError **error)
{
    if (rename(entry->path, path) == 0)
        return MJ_SWAP_DONE;
    return errno == ENOENT ? if_gone : fail("rename it", error);
}

static bool
exchange(const char *a, const char *b)
{
    return renameat2(AT_FDCWD, a, AT_FDCWD, b, RENAME_EXCHANGE) == 0;
}

/* Where the file system cannot exchange, the message is first claimed under its new name, which
 * no client knows yet. */
static MjSwap
claim_and_replace(const MjMaildirEntry *entry, MjTemporary *temporary, const char *path,
                  GError **error)
{
    const MjSwap claim = give_name(entry, path, MJ_SWAP_MISSED, error);

    if (claim != MJ_SWAP_DONE)
        return claim;
    if (!mj_is_undisturbed(path, &entry->status))
        return rename(path, entry->path) == 0 || errno == ENOENT ? MJ_SWAP_MISSED
                                                                 : fail("rename it", error);
    return mj_temporary_move(temporary, path, error) ? MJ_SWAP_DONE : MJ_SWAP_FAILED;
}

static MjSwap
put_in_place(const MjMaildirEntry *entry, MjTemporary *temporary, const char *path, GError **error)
{
    if (!mj_is_undisturbed(entry->path, &entry->status))
        return MJ_SWAP_MISSED;
    if (!is_free_for(entry, path))
        return fail("give it a new name", error);
    if (!exchange(temporary->path, entry->path)) {
        if (errno == EINVAL || errno == ENOSYS)
            return claim_and_replace(entry, temporary, path, error);
        return errno == ENOENT ? MJ_SWAP_MISSED : fail("replace it", error);
    }
    /* Only now that no client can reach the old message is it sure that none has touched it. */
    if (mj_is_undisturbed(temporary->path, &entry->status))
        return give_name(entry, path, MJ_SWAP_MISNAMED, error);
    return exchange(temporary->path, entry->path) || errno == ENOENT ? MJ_SWAP_MISSED
                                                                     : fail("put it back", error);
}

MjSwap
mj_swap_message(const MjMaildirEntry *entry, const GArray *pieces, GError **error)
{
    g_autofree char *part = g_path_get_dirname(entry->path);
    g_autofree char *folder = g_path_get_dirname(part);
    g_autofree char *scratch = g_build_filename(folder, "tmp", NULL);
    g_autofree char *path = with_sizes(entry->path, measure(pieces), true);
    g_autoptr(MjTemporary) temporary = mj_temporary_new(scratch, error);

    if (temporary == NULL || !mj_output_write_pieces(&temporary->output, pieces, error) ||
        !mj_temporary_complete(temporary, &entry->status, true, error))
        return MJ_SWAP_FAILED;
    return put_in_place(entry, temporary, path, error);
}

MjSwap
mj_mend_name(const MjMaildirEntry *entry, const GArray *pieces, GError **error)
{
    g_autofree char *path = with_sizes(entry->path, measure(pieces), false);

    if (!is_free_for(entry, path))
        return fail("give it a new name", error);
    return give_name(entry, path, MJ_SWAP_MISSED, error);
}
