#include "store/signals.h"

#include "base/error.h"

static const int stop_signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };

/* A blocked signal counts as waiting even if it is ignored, as under nohup: do not block those. */
MjSignalHold
mj_signals_hold(void)
{
    MjSignalHold hold;
    sigset_t held;
    struct sigaction action;

    sigemptyset(&held);
    for (size_t i = 0; i < G_N_ELEMENTS(stop_signals); i++) {
        if (sigaction(stop_signals[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN)
            sigaddset(&held, stop_signals[i]);
    }
    pthread_sigmask(SIG_BLOCK, &held, &hold.old_mask);
    return hold;
}

void
mj_signals_release(const MjSignalHold *hold)
{
    pthread_sigmask(SIG_SETMASK, &hold->old_mask, NULL);
}

bool
mj_signals_check(const MjSignalHold *hold, GError **error)
{
    sigset_t pending;

    sigpending(&pending);
    for (size_t i = 0; i < G_N_ELEMENTS(stop_signals); i++) {
        if (sigismember(&pending, stop_signals[i]) &&
            !sigismember(&hold->old_mask, stop_signals[i]))
            return MJ_FAIL(error, MJ_ERROR_WRITE, "interrupted");
    }
    return true;
}
