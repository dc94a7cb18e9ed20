#include "support/support.h"

static const struct {
    const char *why, *input, *expected; /* NULL if the break stays */
} breaks[] = {
    { "no spaces elsewhere", "请把自己的PPT\n发给行政部，已经有\n28人报名。\n",
      "请把自己的PPT发给行政部，已经有28人报名。\n" },
    { "spaces elsewhere", "请把自己的 PPT\n发给行政部，已经有\n28 人报名。\n",
      "请把自己的 PPT 发给行政部，已经有 28 人报名。\n" },
    { "Japanese", "会議の資料はPDF\nで送ってください。\n", "会議の資料はPDFで送ってください。\n" },
    { "a narrow comma", "各位同事,培训改期了,\n请大家注意。\n",
      "各位同事,培训改期了,请大家注意。\n" },
    { "a wide comma", "请把 PPT 发给行政部，\nPDF 也可以。\n",
      "请把 PPT 发给行政部，PDF 也可以。\n" },
    { "nothing to go by", "到目前为止已经报名的有\n28\n", NULL },
    { "both ways", "请把自己的PPT 发给行政部，已经有\n28\n", NULL },
    { "a link", "请把自己的PPT传到这里\nhttps://example.org/\n", NULL },
    { "a link among spaces", "请把自己的 PPT 传到这里\nhttps://example.org/\n",
      "请把自己的 PPT 传到这里 https://example.org/\n" },
    { "a name in English", "Please send it all to\n张三\nby noon.\n",
      "Please send it all to 张三 by noon.\n" },
    { "Gmail's bracket", "Please write to Robin <\nrobin@example.org> today.\n", NULL },
    { "the same in an archive", "Write to Robin (<\nrobin at example.org>) today.\n", NULL },
    { "a shift", "The value is a <<\nb in the end.\n", "The value is a << b in the end.\n" },
};

START_TEST(joins_as_the_writer_would)
{
    g_autofree char *output = run("--text --force -w 72", breaks[_i].input);

    ck_assert_msg(g_str_equal(output, breaks[_i].expected ? breaks[_i].expected : breaks[_i].input),
                  "%s:\n%s", breaks[_i].why, output);
}
END_TEST

/* A break at one of these spaces would not be read back as a space. */
static const struct {
    const char *text, *words;
} spaces[] = {
    { "请大家提前把自己的 PPT 发给行政部，另外报名截止的时间是本周五下午。\n", "的 PPT 发" },
    { "We walked on until we saw that a < b and then we went home to our tea.\n", "< b" },
};

START_TEST(keeps_a_space_in_sight)
{
    for (int width = 20; width < 50; width++) {
        g_autofree char *arguments = g_strdup_printf("--text --force --ragged -w %d", width);
        g_autofree char *output = run(arguments, spaces[_i].text);

        ck_assert_str_ne(output, spaces[_i].text);
        ck_assert_ptr_nonnull(strstr(output, spaces[_i].words));
    }
}
END_TEST

/* The signature is kept, so its soft breaks become hard ones, which might stand for no space. */
START_TEST(a_soft_break_keeps_its_space)
{
    g_autofree char *output =
        run("-w 20", "Content-Type: text/plain; charset=utf-8; format=flowed\n\n" PROSE
                     "-- \n请把自己的PPT和PDF \n发给行政部, by Friday \nat noon.\n");

    ck_assert_ptr_nonnull(strstr(output, "Friday\nat"));
    ck_assert_ptr_nonnull(strstr(output, "PDF 发"));
}
END_TEST

void
borders_tests(TCase *tests)
{
    add_table(tests, joins_as_the_writer_would, breaks);
    add_table(tests, keeps_a_space_in_sight, spaces);
    tcase_add_test(tests, a_soft_break_keeps_its_space);
}
