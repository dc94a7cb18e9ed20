/* options: what the user wants of one run. arguments.h fills this in. */
#pragma once

#include "engine/request.h"
#include "report/changes.h"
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
} MjAction;

static inline bool
mj_action_writes_text(MjAction action)
{
    return action == MJ_ACTION_FORMAT || action == MJ_ACTION_IN_PLACE;
}

typedef struct {
    /* The settings, for a message that no [from], [to] or [list] group of the config is about. */
    MjSettings settings;
    GPtrArray *patterns; /* GRegex: the owner of the style's `keep` */
    size_t jobs;         /* 0 for one to a core */
    bool quiet;
    GPtrArray *choices; /* MjChoice: all that the settings were made from; see choices.h */

    /* The rest of the command line. */
    MjForm form;
    MjAction action;
    MjChangesAs changes_as; /* for MJ_ACTION_DIFF */
    MjBox box;
    bool restore;      /* undo a reversible rewriting instead of setting the text */
    char *config_path; /* NULL for the user's own file */
    bool no_config;
    bool wants_help, wants_version;

    /* From the environment. */
    bool colour;
    size_t window_columns; /* of the pager; 0 if there is none, or nobody knows */
    MjViewedPart viewed;

    GPtrArray *warnings; /* strings about the options, to be shown before the work starts */
} MjOptions;

/* Whether the output is for a pager, and not to be stored. */
static inline bool
mj_is_only_shown(const MjOptions *options)
{
    return options->form == MJ_FORM_DISPLAY && options->action != MJ_ACTION_IN_PLACE;
}

/* These own no memory yet. */
MjOptions mj_options_default(void);

void mj_options_clear(MjOptions *options);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjOptions, mj_options_clear)
