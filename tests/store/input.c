#include "store/input.h"
#include "support/support.h"

#define MESSAGE ENVELOPE "To: x\n\n" PROSE "\n"

/* Counts the chunks of each kind. They must add up to BYTES. */
static void
read_all(const char *bytes, bool is_mailbox, size_t limit, size_t *counts)
{
    g_auto(MjInput) input = mj_input_open(open_bytes(mj_span_of(bytes)), is_mailbox);
    g_autoptr(GString) all = g_string_new(NULL);
    MjChunk chunk;

    input.limit = limit;
    while (mj_input_take(&input, &chunk, NULL) && chunk.kind != MJ_CHUNK_END) {
        ck_assert_uint_eq(chunk.offset, all->len);
        mj_span_append(all, chunk.bytes);
        counts[chunk.kind]++;
    }
    ck_assert(strcmp(all->str, bytes) == 0);
    ck_assert_uint_lt(input.capacity, 2 * limit);
}

START_TEST(streams_a_mailbox)
{
    g_autofree char *mailbox = repeat(MESSAGE, 3000);
    size_t counts[MJ_CHUNK_END] = { 0 };

    read_all(mailbox, true, 50000, counts);
    ck_assert(counts[MJ_CHUNK_WHOLE] == 3000 && counts[MJ_CHUNK_OVERSIZE] == 0);
}
END_TEST

START_TEST(streams_past_an_oversize_message)
{
    g_autofree char *body = repeat(PROSE, 3000);
    g_autofree char *mailbox = g_strconcat(MESSAGE MESSAGE, body, MESSAGE, NULL);
    size_t counts[MJ_CHUNK_END] = { 0 };

    read_all(mailbox, true, 10000, counts);
    ck_assert(counts[MJ_CHUNK_WHOLE] == 2 && counts[MJ_CHUNK_OVERSIZE] == 1);
}
END_TEST

START_TEST(reports_a_failed_read)
{
    g_auto(MjInput) input = mj_input_open(-1, false);
    g_autoptr(GError) error = NULL;
    MjChunk chunk;

    ck_assert(!mj_input_take(&input, &chunk, &error));
    assert_error(error, MJ_ERROR_READ, "cannot read");
}
END_TEST

void
input_tests(TCase *tests)
{
    tcase_add_test(tests, streams_a_mailbox);
    tcase_add_test(tests, streams_past_an_oversize_message);
    tcase_add_test(tests, reports_a_failed_read);
}
