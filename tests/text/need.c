#include "support/support.h"
#include "text/text.h"

#define FINE "The ferry leaves at noon and the\nlast bus is at six, so we had better\nhurry.\n"
#define QUOTED                                                                                     \
    "> The ferry leaves at noon and the last\n> bus is at six, so we had better go now.\n"
#define SOFT "The ferry leaves at noon and the \nlast bus is at six.\n"

static const MjStyle minimal = { .width = 40, .max_gap = 3, .minimal = true };
static const MjStyle quotes = { .width = 40, .max_gap = 3, .quotes = MJ_QUOTES_MINIMAL };
static const MjStyle reply = {
    .width = 40, .max_gap = 3, .quotes = MJ_QUOTES_MINIMAL, .is_draft = true
};
static const MjStyle order = { .width = 40, .max_gap = 3, .minimal = true, .force = true };

static const struct {
    const char *why, *text;
    const MjStyle *style;
    bool is_set;
    MjTextFormat format;
} texts[] = {
    { "fine", FINE, &minimal, false, MJ_FORMAT_BARE },
    { "too wide", PROSE, &minimal, true, MJ_FORMAT_BARE },
    { "long and short",
      "The ferry leaves at noon and the last\nbus is\nat six, so we had better "
      "hurry, or we\nwill miss it.\n",
      &minimal, true, MJ_FORMAT_BARE },
    { "fine, and flowed", SOFT, &minimal, false, MJ_FORMAT_FLOWED },
    { "joined, it would fit", "It is \nlate.\n", &minimal, false, MJ_FORMAT_FLOWED },
    { "no quote", FINE, &quotes, true, MJ_FORMAT_BARE },
    { "a quote that is too wide", QUOTED, &quotes, true, MJ_FORMAT_BARE },
    { "only by the reply's own mark", QUOTED, &reply, false, MJ_FORMAT_BARE },
    { "an order", FINE, &order, true, MJ_FORMAT_BARE },
};

START_TEST(sets_only_what_needs_it)
{
    g_auto(MjSetText) set = { 0 };

    ck_assert(
        mj_set_text(&set, mj_span_of(texts[_i].text), texts[_i].format, texts[_i].style, NULL));
    ck_assert_msg((set.result != NULL) == texts[_i].is_set, "%s", texts[_i].why);
}
END_TEST

START_TEST(a_fine_flowed_paragraph_keeps_its_breaks_beside_one_that_is_set)
{
    g_auto(MjSetText) set = { 0 };

    ck_assert(mj_set_text(&set, mj_span_of(SOFT "\n" PROSE), MJ_FORMAT_FLOWED, &minimal, NULL));
    ck_assert(g_str_has_prefix(set.result->str,
                               "The ferry leaves at noon and the\nlast bus is at six.\n\n"));
}
END_TEST

void
need_tests(TCase *tests)
{
    add_table(tests, sets_only_what_needs_it, texts);
    tcase_add_test(tests, a_fine_flowed_paragraph_keeps_its_breaks_beside_one_that_is_set);
}
