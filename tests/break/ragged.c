#include "break/ragged.h"
#include "support/exhaustive.h"
#include "support/support.h"

static int64_t
square_of_slack(G_GNUC_UNUSED const Problem *problem, LineShape line)
{
    return line.is_last ? 0 : line.slack * line.slack;
}

START_TEST(matches_exhaustive_search)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(_i);
    g_autoptr(MjSolver) solver = mj_solver_new();

    for (int round = 0; round < 6000; round++) {
        Problem problem = random_problem(random, _i > 0);

        for (size_t i = 1; _i == 2 && i < problem.count; i++)
            problem.items[i].space -= g_rand_boolean(random);

        const Layout best = best_layout(&problem, (Rule){ .line_cost = square_of_slack });

        load_problem(solver, &problem);
        ck_assert_msg(mj_ragged(solver) == best.cost, "cost, round %d", round);
        ck_assert_msg(has_layout(solver, &best), "breaks, round %d", round);
    }
}
END_TEST

void
ragged_tests(TCase *tests)
{
    tcase_add_loop_test(tests, matches_exhaustive_search, 0, 3);
}
