#include "store/maildir/name.h"
#include "support/support.h"

/* The message has 10 bytes, or 12 with CRLF. */
static const struct {
    const char *why, *name, *anew;
} names[] = {
    { "a size is added", "1.host", "1.host,S=10" },
    { "before the flags", "1.host:2,FS", "1.host,S=10:2,FS" },
    { "both sizes are made true", "1.host,S=9,W=100:2,", "1.host,S=10,W=12:2," },
    { "true sizes need a count", "1.host,S=10,W=12:2,S", "1.host,S=10,W=12,J=1:2,S" },
    { "a count goes on", "1.host,J=9,S=7:2,", "1.host,J=10,S=10:2," },
    { "mbsync's field stays", "1.host,U=7:2,S", "1.host,U=7,S=10:2,S" },
    { "offlineimap's too", "1_0.2.host,U=7,FMD5=7e33:2,", "1_0.2.host,U=7,FMD5=7e33,S=10:2," },
    { "a semicolon", "1.host,U=1;2,F", "1.host,U=1,S=10;2,F" },
    { "an exclamation mark", "1.host!2,", "1.host,S=10!2," },
    { "a comma", "1.host,U=1,2,Fa", "1.host,U=1,S=10,2,Fa" },
    { "a file server's colon", "1.host\uF03A2,S", "1.host,S=10\uF03A2,S" },
    { "a field that ends in 2", "1.host,U=2,S=3", "1.host,U=2,S=10" },
    { "a host that ends in 2", "1.mx-2,U=3", "1.mx-2,U=3,S=10" },
    { "other data after a colon", "1.host:1,x=1", "1.host,S=10:1,x=1" },
    { "a size after the flags is none", "1.host:2,S,S=3", "1.host,S=10:2,S,S=3" },
    { "no UTF-8", "1.h\xFC", "1.h\xFC,S=10" },
};

START_TEST(names_anew)
{
    g_autofree char *path = g_strconcat("a:2,/b,S=1/cur/", names[_i].name, NULL);
    g_autofree char *want = g_strconcat("a:2,/b,S=1/cur/", names[_i].anew, NULL);
    g_autofree char *got = mj_name_anew(path, (MjSizes){ 10, 12 }, false);

    ck_assert_msg(strcmp(got, want) == 0, "%s: got %s", names[_i].why, got);
    ck_assert(mj_span_equal(mj_unique_name(got), mj_unique_name(path)));
}
END_TEST

START_TEST(measures_a_line_end_that_lies_in_two_spans)
{
    const MjSpan spans[] = { mj_span_of("a\nb\r"), mj_span_of("\nc") };
    const MjSizes sizes = mj_measure_message(spans, G_N_ELEMENTS(spans));

    ck_assert(sizes.stored == 6 && sizes.sent == 7);
}
END_TEST

void
name_tests(TCase *tests)
{
    add_table(tests, names_anew, names);
    tcase_add_test(tests, measures_a_line_end_that_lies_in_two_spans);
}
