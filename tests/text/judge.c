#include "text/judge/judge.h"

#include "support/support.h"
#include "text/read/region.h"
#include "text/read/scanner.h"

/* The labels of tests/train/examples.txt. */
static const char letters[] = {
    [MJ_ROLE_LAYOUT] = '.', [MJ_ROLE_STARTS_PROSE] = 'P', [MJ_ROLE_CONTINUES_PROSE] = '+'
};

/* A letter for each line of TEXT. */
static GString *
roles_of(MjSpan text, bool force)
{
    const MjStyle style = { .force = force };
    g_auto(MjLines) lines = { 0 };
    GString *roles = g_string_new(NULL);

    ck_assert(mj_lines_read(&lines, text, NULL));
    mj_find_regions(&lines, &style);

    g_auto(MjScanner) scanner = mj_scanner_open(&lines, false);

    memset(g_string_set_size(roles, lines.count)->str, '.', lines.count);
    for (MjBlock *block; (block = mj_scanner_next(&scanner)) != NULL;) {
        mj_judge(block, force);
        for (size_t i = 0; i < block->row_count; i++)
            roles->str[block->lines.first + i - lines.all] = letters[block->rows[i].role];
    }
    return roles;
}

typedef struct {
    size_t labelled, wrong; /* lines that are not blank */
} Score;

/* With TELLS, says on standard error where the judge differs from the labels. */
static void
score_example(MjSpan example, bool tells, Score *score)
{
    const MjSpan name = mj_span_take_line(&example);
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GString) labels = g_string_new(NULL);

    while (example.len > 0) {
        const MjSpan line = mj_span_chomp(mj_span_take_line(&example));

        g_string_append_c(labels, line.len > 2 ? line.data[0] : '?');
        mj_span_append(text, mj_span_skip(line, 2));
        g_string_append_c(text, '\n');
    }

    g_autoptr(GString) roles = roles_of(mj_span_of_string(text), false);

    for (size_t i = 0; i < labels->len; i++) {
        score->labelled += labels->str[i] != '?';
        score->wrong += labels->str[i] != '?' && labels->str[i] != roles->str[i];
    }
    if (tells && !g_pattern_match_simple(labels->str, roles->str))
        g_printerr("# %s, not %s: %.*s", roles->str, labels->str, (int)name.len, name.data);
}

static Score
score_file(const char *name, bool tells)
{
    g_autofree char *path =
        g_build_filename(g_getenv("MAILJUST_SOURCE"), "tests/train", name, NULL);
    g_autofree char *all = NULL;
    Score score = { 0 };

    ck_assert(g_file_get_contents(path, &all, NULL, NULL));

    g_auto(GStrv) examples = g_strsplit(all, "\n= ", -1);

    for (char **example = examples; *example != NULL; example++)
        score_example(mj_span_of(*example), tells, &score);
    ck_assert_uint_gt(score.labelled, 0);
    return score;
}

START_TEST(the_examples_hold)
{
    ck_assert_uint_eq(score_file("examples.txt", true).wrong, 0);
}
END_TEST

/* These are never learnt from. Which lines fail is not told, so that nobody tunes to them. */
START_TEST(unseen_texts_score_above_the_floor)
{
    enum { FLOOR_PERCENT = 95 };
    const Score score = score_file("unseen.txt", false);

    ck_assert_msg(100 * (score.labelled - score.wrong) >= FLOOR_PERCENT * score.labelled,
                  "%zu of %zu lines have the wrong role", score.wrong, score.labelled);
}
END_TEST

static const struct {
    const char *why, *text, *roles;
} forced[] = {
    { "a command", "Try\nsudo make install\n", "P+" },
    { "items", "Bring\n- a coat\n- a hat\nand a map\n", "PPP+" },
    { "a lone item after a colon", "Bring:\n- a coat\n", "PP" },
    { "a dash in a sentence", "Bring a coat\n- or not\n", "P+" },
    { "an item under another", "1. Bring\n   - a coat\n", "PP" },
    { "an ideographic indent", "東京\n\u3000京都\n大阪\n", "PP+" },
    { "a control code", "Bring\na \x1B[1mcoat\nand a map\n", "P.P" },
    { "a quoted hunk", "> @@ -1 +1 @@\n> +Bring a coat\n", "P+" },
};

START_TEST(force_leaves_only_the_rules)
{
    g_autoptr(GString) roles = roles_of(mj_span_of(forced[_i].text), true);

    ck_assert_msg(strcmp(roles->str, forced[_i].roles) == 0, "%s: %s", forced[_i].why, roles->str);
}
END_TEST

static const struct {
    const char *text, *reason;
} reasons[] = {
    { "\x1B[1m" PROSE, "control code" },
    { ">From " PROSE, "mailbox line" },
    { "\u200E> " PROSE, "hidden quote" },
    { "> @@ -1 +1 @@\n> - " PROSE, "diff hunk" },
    { "$ ferry book --pier north --adults two\n", "command" },
    { "north pier      noon    only if the tide is high\n"
      "south pier      one     not on Sundays\n",
      "table" },
    { "2026-01-05 09:14:00 ERROR the pump has stopped\n", "log" },
    { "The Harbour Office\n", "name or title" },
    { "sam@example.org, kit@example.org\n", "address" },
    { "https://example.org/ferries\n", "link" },
    { "Best regards,\n", "greeting" },
    { "On 5 Jan 2026 at 09:14, a friend <a@example.org> wrote:\n", "attribution" },
};

START_TEST(names_why_the_last_row_is_layout)
{
    g_auto(MjLines) lines = read_lines(reasons[_i].text);
    g_auto(MjBlock) block = { 0 };

    mj_find_regions(&lines, &(MjStyle){ 0 });
    mj_block_read(&block, mj_lines_from(&lines, 0), false);

    const MjRow *row = mj_block_end(&block) - 1;

    mj_judge(&block, false);
    ck_assert_int_eq(row->role, MJ_ROLE_LAYOUT);
    ck_assert_str_eq(mj_why_layout(&block, row), reasons[_i].reason);
}
END_TEST

void
judge_tests(TCase *tests)
{
    tcase_add_test(tests, the_examples_hold);
    tcase_add_test(tests, unseen_texts_score_above_the_floor);
    add_table(tests, force_leaves_only_the_rules, forced);
    add_table(tests, names_why_the_last_row_is_layout, reasons);
}
