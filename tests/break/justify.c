#include "break/justify.h"
#include "support/exhaustive.h"
#include "support/support.h"

enum { ROUNDS = 6000 };

/* Deals the slack out one space at a time, from the right. */
static int64_t
gap_at(LineShape line, int64_t index)
{
    int64_t gap = 1;

    for (int64_t space = 0; space < line.slack; space++)
        gap += line.gaps - 1 - space % line.gaps == index;
    return gap;
}

static int64_t
contest_cost(G_GNUC_UNUSED const Problem *problem, LineShape line)
{
    int64_t cost = line.gaps == 0 && line.slack > 0 ? 500 : 0;

    for (int64_t i = 0; i < line.gaps; i++)
        cost += (gap_at(line, i) - 1) * (gap_at(line, i) - 1);
    return cost;
}

static size_t
list_gaps(const Problem *problem, const Layout *layout, unsigned char *gaps)
{
    size_t count = 0;

    for (size_t i = 0; i < layout->line_count; i++) {
        const LineShape line = line_shape(problem, layout, i);

        for (int64_t g = 0; g < line.gaps; g++)
            gaps[count++] = gap_at(line, g);
    }
    return count;
}

static int
compare_gaps(const Problem *problem, const Layout *a, const Layout *b)
{
    unsigned char first[MOST_ITEMS];
    unsigned char second[MOST_ITEMS];
    const size_t first_count = list_gaps(problem, a, first);
    const size_t second_count = list_gaps(problem, b, second);

    return memcmp(first, second, MIN(first_count, second_count));
}

static const Rule contest_rule = { contest_cost, NULL, compare_gaps };

static bool
can_fill(const Problem *problem, LineShape line)
{
    return line.slack <= 0 || (line.gaps > 0 && gap_at(line, line.gaps - 1) <= problem->parameter);
}

static int64_t
filled_cost(const Problem *problem, LineShape line)
{
    if (can_fill(problem, line))
        return contest_cost(problem, line);
    return (line.is_stub ? 700 : 0) +
           (line.is_last || line.is_full ? 50 : 500 + 2 * line.slack * line.slack / problem->width);
}

static int64_t
natural_cost(const Problem *problem, LineShape line)
{
    return line.is_last ? 0 : filled_cost(problem, line);
}

static bool
fills_every_line(const Problem *problem, const Layout *layout)
{
    for (size_t i = 0; i < layout->line_count; i++) {
        if (!can_fill(problem, line_shape(problem, layout, i)))
            return false;
    }
    return true;
}

START_TEST(contest_rule_matches_exhaustive_search)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    g_autoptr(MjSolver) solver = mj_solver_new();

    for (int round = 0; round < ROUNDS; round++) {
        const Problem problem = random_problem(random, _i % 2);
        const Layout best = best_layout(&problem, contest_rule);

        load_problem(solver, &problem);
        ck_assert_msg(mj_justify_contest(solver) == best.cost, "cost, round %d", round);
        ck_assert_msg(has_layout(solver, &best), "breaks, round %d", round);
    }
}
END_TEST

static Layout
best_for_mail(const Problem *problem, MjLastLine last_line, bool *fills_last)
{
    *fills_last = last_line == MJ_LAST_LINE_JUSTIFY;

    const Layout plain =
        best_layout(problem, (Rule){ .line_cost = *fills_last ? filled_cost : natural_cost });

    if (last_line != MJ_LAST_LINE_AUTO)
        return plain;

    const Layout contest = best_layout(problem, contest_rule);

    *fills_last = fills_every_line(problem, &contest) && contest.cost <= plain.cost + 12;
    return *fills_last ? contest : plain;
}

START_TEST(mail_rule_matches_exhaustive_search)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    g_autoptr(MjSolver) solver = mj_solver_new();

    for (int round = 0; round < ROUNDS; round++) {
        Problem problem = random_problem(random, round % 2);
        bool fills_last = false;

        problem.parameter = g_rand_int_range(random, 1, 6);

        const Layout best = best_for_mail(&problem, _i, &fills_last);

        load_problem(solver, &problem);
        ck_assert_msg(mj_justify(solver, _i, problem.parameter) == best.cost, "cost, round %d",
                      round);
        ck_assert_msg(has_layout(solver, &best), "breaks, round %d", round);
        for (size_t i = 0; i < best.line_count; i++) {
            const LineShape line = line_shape(&problem, &best, i);
            const bool is_filled = can_fill(&problem, line) && (fills_last || !line.is_last);

            ck_assert_int_eq(solver->lines[i].padding, is_filled ? MAX(line.slack, 0) : 0);
        }
    }
}
END_TEST

/* The recurrence with no short cuts, for paragraphs that are too long to try in every way. */
static int64_t
plain_optimum(const MjItem *items, size_t count, int64_t width)
{
    g_autofree int64_t *cost = g_new0(int64_t, count + 1);

    for (size_t start = count; start-- > 0;) {
        LineShape line = { .slack = width + 1, .gaps = -1 };

        cost[start] = MJ_IMPOSSIBLE;
        for (size_t end = start + 1; end <= count; end++) {
            line.slack -= items[end - 1].width + 1;
            line.gaps++;
            if (line.slack >= 0)
                cost[start] = MIN(cost[start], contest_cost(NULL, line) + cost[end]);
        }
    }
    return cost[0];
}

START_TEST(long_paragraphs_cost_the_least)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(MjSolver) solver = mj_solver_new();
    MjItem items[150] = { 0 };

    for (int round = 0; round < 300; round++) {
        const size_t count = g_rand_int_range(random, 20, G_N_ELEMENTS(items));
        const int width = g_rand_int_range(random, 16, 81);

        for (size_t i = 0; i < count; i++)
            items[i] = (MjItem){ g_rand_int_range(random, 1, 8 + round % 9), .space = 1 };
        mj_solver_load(solver, items, count, width, 0);
        ck_assert_int_eq(mj_justify_contest(solver), plain_optimum(items, count, width));
    }
}
END_TEST

START_TEST(wider_gaps_stand_at_the_right)
{
    const MjSpread spread = mj_spread(5, 3);

    ck_assert_uint_eq(mj_gap_width(spread, 0), 2);
    ck_assert_uint_eq(mj_gap_width(spread, 1), 3);
    ck_assert_uint_eq(mj_gap_width(spread, 2), 3);
}
END_TEST

void
justify_tests(TCase *tests)
{
    tcase_add_loop_test(tests, contest_rule_matches_exhaustive_search, 0, 4);
    tcase_add_loop_test(tests, mail_rule_matches_exhaustive_search, MJ_LAST_LINE_AUTO,
                        MJ_LAST_LINE_NATURAL + 1);
    tcase_add_test(tests, long_paragraphs_cost_the_least);
    tcase_add_test(tests, wider_gaps_stand_at_the_right);
}
