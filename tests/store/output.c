#include <fcntl.h>
#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "store/input.h"
#include "store/output.h"
#include "support/support.h"

static void
ignore(G_GNUC_UNUSED int number)
{
}

/* Without SA_RESTART, each tick cuts a read or a write short. */
static void
interrupt_often(void)
{
    const struct itimerval often = { { 0, 200 }, { 0, 200 } };

    ck_assert(sigaction(SIGALRM, &(struct sigaction){ .sa_handler = ignore }, NULL) == 0);
    ck_assert(setitimer(ITIMER_REAL, &often, NULL) == 0);
}

static const int pipe_flags[] = { 0, O_NONBLOCK };

/* Each end keeps the other waiting, so that both meet EINTR, or EAGAIN, and short counts. */
START_TEST(survives_interruptions)
{
    g_autofree char *text = repeat(PROSE, 20000);
    int ends[2];
    MjChunk chunk;

    ck_assert(pipe2(ends, pipe_flags[_i]) == 0);
    if (fork() == 0) {
        interrupt_often();
        for (int i = 0; i < 2; i++) {
            if (!mj_write_all(ends[1], mj_span_of(text), NULL))
                _exit(1);
            g_usleep(20000);
        }
        _exit(0);
    }
    close(ends[1]);
    g_usleep(20000);
    interrupt_often();

    g_auto(MjInput) input = mj_input_open(ends[0], false);

    ck_assert(mj_input_take(&input, &chunk, NULL));
    ck_assert(setitimer(ITIMER_REAL, &(struct itimerval){ 0 }, NULL) == 0);
    ck_assert(mj_span_starts(chunk.bytes, text) &&
              mj_span_is(mj_span_skip(chunk.bytes, strlen(text)), text));
    ck_assert_int_gt(wait(NULL), 0);
}
END_TEST

START_TEST(reports_a_full_disk)
{
    g_auto(MjOutput) output = mj_output_open(open("/dev/full", O_WRONLY));
    g_autoptr(GError) error = NULL;

    ck_assert(
        !(mj_output_write(&output, mj_span_of(PROSE), &error) && mj_output_flush(&output, &error)));
    assert_error(error, MJ_ERROR_WRITE, "No space left");
}
END_TEST

void
output_tests(TCase *tests)
{
    add_table(tests, survives_interruptions, pipe_flags);
    tcase_add_test(tests, reports_a_full_disk);
}
