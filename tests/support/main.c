/* unit NAME: run one Check suite and report in TAP. The build defines SUITES. */
#include <stdlib.h>

#include "support/support.h"

#define SUITE(name) void name##_tests(TCase *tests);
SUITES
#undef SUITE

static const struct {
    const char *name;
    void (*add_tests)(TCase *tests);
} suites[] = {
#define SUITE(name) { #name, name##_tests },
    SUITES
#undef SUITE
};

static bool
run_suite(const char *name, void (*add_tests)(TCase *tests))
{
    Suite *suite = suite_create(name);
    TCase *tests = tcase_create(name);
    SRunner *runner = srunner_create(suite);

    tcase_set_timeout(tests, 0); /* Meson has the clock */
    add_tests(tests);
    suite_add_tcase(suite, tests);
    srunner_set_tap(runner, "-");
    srunner_run_all(runner, CK_SILENT);

    const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;

    srunner_free(runner);
    return passed;
}

int
main(int argc, char **argv)
{
    for (size_t i = 0; argc == 2 && i < G_N_ELEMENTS(suites); i++) {
        if (strcmp(argv[1], suites[i].name) == 0)
            return run_suite(suites[i].name, suites[i].add_tests) ? EXIT_SUCCESS : EXIT_FAILURE;
    }
    g_printerr("usage: unit SUITE\n");
    return EXIT_FAILURE;
}
