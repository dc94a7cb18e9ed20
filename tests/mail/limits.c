#include "base/bounds.h"
#include "support/support.h"

#define MULTIPART "Content-Type: multipart/mixed; boundary=b\n\n"

static const struct {
    const char *start, *repeated;
    size_t times;
    const char *end, *cause;
} excesses[] = {
    { "", "Content-Type: message/rfc822\n\n", MJ_MAX_NESTING + 1, "To: x\n\n" PROSE,
      "levels of nesting" },
    { MULTIPART, "--b\n\n", MJ_MAX_PARTS + 1, PROSE "--b--\n", "parts" },
    { "Subject: x\n", "A: b\n", MJ_MAX_HEADERS, "\n" PROSE, "header fields" },
    { "Content-Type: text/plain\n", "A: b\n", MJ_MAX_HEADERS, "\n" PROSE, "header fields" },
    { "Content-Type: text/plain", "; a=b", MJ_MAX_CONTENT_FIELD_BYTES / 4, "\n\n" PROSE,
      "Content- field" },
};

START_TEST(names_the_limit)
{
    g_autofree char *middle = repeat(excesses[_i].repeated, excesses[_i].times);
    g_autofree char *input = g_strconcat(excesses[_i].start, middle, excesses[_i].end, NULL);

    assert_passed_over("-w 20", input, excesses[_i].cause);
}
END_TEST

START_TEST(formats_at_the_limit_of_nesting)
{
    g_autofree char *heads = repeat("Content-Type: message/rfc822\n\n", MJ_MAX_NESTING);
    g_autofree char *input = g_strconcat(heads, "To: x\n\n" PROSE, NULL);
    g_autofree char *expected = g_strconcat(heads, "To: x\n\n" PROSE_AT_20, NULL);

    assert_output("-w 20", input, expected);
}
END_TEST

void
limits_tests(TCase *tests)
{
    add_table(tests, names_the_limit, excesses);
    tcase_add_test(tests, formats_at_the_limit_of_nesting);
}
