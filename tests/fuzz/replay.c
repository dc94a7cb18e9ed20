/* The inputs in found/ once broke a promise. With the other seeds, they go through every target. */
#include "fuzz/targets.h"
#include "support/support.h"

static const char *const folders[] = { "fuzz/found", "fuzz/forged", "mail/stored", "cases" };

START_TEST(keeps_its_promises)
{
    g_autofree char *path =
        g_build_filename(g_getenv("MAILJUST_SOURCE"), "tests", folders[_i], NULL);
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    size_t count = 0;

    ck_assert_ptr_nonnull(folder);
    for (const char *name; (name = g_dir_read_name(folder)) != NULL; count++) {
        g_autofree char *file = g_build_filename(path, name, NULL);
        g_autofree char *data = NULL;
        gsize len = 0;

        ck_assert(g_file_get_contents(file, &data, &len, NULL));
        g_printerr("%s\n", name);
        fuzz_message((MjSpan){ data, len });
        fuzz_text((MjSpan){ data, len });
        fuzz_flowed((MjSpan){ data, len });
        fuzz_restore((MjSpan){ data, len });
        fuzz_contest((MjSpan){ data, len });
        fuzz_mend((MjSpan){ data, len });
        fuzz_tidy((MjSpan){ data, len });
    }
    ck_assert_uint_gt(count, 0);
}
END_TEST

void
replay_tests(TCase *tests)
{
    add_table(tests, keeps_its_promises, folders);
}
