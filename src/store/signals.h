/* signals: make a request to stop wait until the files are in order. */
#pragma once

#include <glib.h>
#include <signal.h>
#include <stdbool.h>

typedef struct {
    sigset_t old_mask;
} MjSignalHold;

/* Holds SIGHUP, SIGINT, SIGQUIT and SIGTERM back from this thread and those that it starts. */
MjSignalHold mj_signals_hold(void);

/* A signal that came meanwhile now takes effect. */
void mj_signals_release(const MjSignalHold *hold);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjSignalHold, mj_signals_release)

/* Fails with MJ_ERROR_WRITE if such a signal is waiting. */
bool mj_signals_check(const MjSignalHold *hold, GError **error);
