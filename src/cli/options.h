/* options: the settings of one run, and the table of names that the command line and the
 * config file share. */
#pragma once

#include "engine/request.h"
#include "report/preview.h"

typedef enum {
    MJ_ACTION_FORMAT,
    MJ_ACTION_IN_PLACE,
    MJ_ACTION_CHECK,
    MJ_ACTION_DIFF,
    MJ_ACTION_EXPLAIN,
    MJ_ACTION_BOX,
    MJ_ACTION_CONTEST_JUSTIFY,
    MJ_ACTION_CONTEST_BOX,
    MJ_ACTION_HELP,
    MJ_ACTION_VERSION,
} MjAction;

static inline bool
mj_action_writes_text(MjAction action)
{
    return action == MJ_ACTION_FORMAT || action == MJ_ACTION_IN_PLACE;
}

typedef struct {
    MjAction action;
    MjForm form;
    MjSettings settings;
    MjBox box;
    bool restore; /* undo a reversible rewriting instead of setting the text */
    size_t jobs;  /* 0 for one to a core */
    bool quiet;
    bool colour;
    MjViewedPart viewed;
} MjOptions;

typedef enum {
    /* Settings, which the config file may hold too. */
    MJ_OPTION_WIDTH,
    MJ_OPTION_LAST_LINE,
    MJ_OPTION_MAX_GAP,
    MJ_OPTION_SENTENCE_GAP,
    MJ_OPTION_STRICT,
    MJ_OPTION_RAGGED,
    MJ_OPTION_SOFT_BREAKS,
    MJ_OPTION_FORCE,
    MJ_OPTION_QUOTES,
    MJ_OPTION_FLOWED,
    MJ_OPTION_CHARSET,
    MJ_OPTION_REVERSIBLE,
    MJ_OPTION_JOBS,
    MJ_OPTION_QUIET,
    /* Forms of input. */
    MJ_OPTION_MESSAGE,
    MJ_OPTION_TEXT,
    MJ_OPTION_MBOX,
    MJ_OPTION_DRAFT,
    MJ_OPTION_DISPLAY,
    /* Actions. */
    MJ_OPTION_IN_PLACE,
    MJ_OPTION_CHECK,
    MJ_OPTION_DIFF,
    MJ_OPTION_EXPLAIN,
    MJ_OPTION_BOX,
    MJ_OPTION_CONTEST,
    /* Other. */
    MJ_OPTION_RESTORE,
    MJ_OPTION_CONFIG,
    MJ_OPTION_NO_CONFIG,
    MJ_OPTION_HELP,
    MJ_OPTION_VERSION,
    MJ_OPTION_COUNT,
} MjOption;

typedef struct {
    const char *name;
    char letter;
    const char *value; /* what --help calls it; NULL for a flag */
    const char *help;
} MjOptionSpec;

const MjOptionSpec *mj_option_spec(MjOption option);

MjOptions mj_options_default(void);

/* A flag has no use for VALUE. A bad one fails with MJ_ERROR_USAGE, and a message that says what
 * was expected. */
bool mj_options_apply(MjOptions *options, MjOption option, const char *value, GError **error);

/* Takes back a FLAG that is one of the settings. */
void mj_options_turn_off(MjOptions *options, MjOption flag);
