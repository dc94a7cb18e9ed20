#include "break/box.h"
#include "support/exhaustive.h"
#include "support/support.h"

static int64_t
cube_of_slack(G_GNUC_UNUSED const Problem *problem, LineShape line)
{
    return line.slack * line.slack * line.slack;
}

static int64_t
empty_lines(const Problem *problem, size_t line_count)
{
    const int64_t empty = problem->parameter - (int64_t)line_count;

    return empty < 0 ? FORBIDDEN : empty * problem->width * problem->width * problem->width;
}

/* The second run has lines so wide that the totals pass 32 bits. */
START_TEST(matches_exhaustive_search)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    g_autoptr(MjSolver) solver = mj_solver_new();
    int64_t greatest = 0;

    for (int round = 0; round < 4000; round++) {
        Problem problem = random_problem(random, false);

        problem.parameter = g_rand_int_range(random, 1, _i == 0 ? 9 : 101);
        problem.width *= _i == 0 ? 1 : 34;

        const Layout best = best_layout(&problem, (Rule){ cube_of_slack, empty_lines, NULL });

        load_problem(solver, &problem);
        ck_assert_int_eq(mj_box(solver, problem.parameter).unbalance, best.cost);
        ck_assert_msg(best.cost == FORBIDDEN || has_layout(solver, &best), "round %d", round);
        greatest = MAX(greatest, best.cost);
    }
    ck_assert(_i == 0 || greatest > UINT32_MAX);
}
END_TEST

START_TEST(says_what_a_misfit_needs)
{
    const MjItem items[] = { { 3, .space = 1 }, { 9, .space = 1 }, { 4, .space = 1 } };
    g_autoptr(MjSolver) solver = mj_solver_new();

    mj_solver_load(solver, items, 3, 8, 0);
    ck_assert_int_eq(mj_box(solver, 5).unbalance, -1);
    ck_assert_uint_eq(mj_box(solver, 5).columns_needed, 9);
    mj_solver_load(solver, items, 3, 9, 0);
    ck_assert_int_eq(mj_box(solver, 2).unbalance, -1);
    ck_assert_uint_eq(mj_box(solver, 2).lines_needed, 3);
}
END_TEST

void
box_tests(TCase *tests)
{
    tcase_add_loop_test(tests, matches_exhaustive_search, 0, 2);
    tcase_add_test(tests, says_what_a_misfit_needs);
}
