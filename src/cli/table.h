/* table: every option, as one row. The command line, the config file and --help all read it.
 *
 * The order of the rows matters only to --help.
 */
#pragma once

#include "cli/options.h"

typedef enum {
    /* The config file may hold these and no others: a stored `check` or `text` would make a
     * delivery filter lose or wreck mail. A flag among them also has a --no- form. */
    MJ_OPTION_SETTING,
    MJ_OPTION_FORM,   /* at most one of these is given */
    MJ_OPTION_ACTION, /* likewise */
    MJ_OPTION_OTHER,
} MjOptionGroup;

typedef struct MjChoice MjChoice;

typedef struct {
    MjOptionGroup group;
    const char *name;
    const char *value; /* what --help calls it; NULL for a flag */
    const char *help;
    /* A bad value fails with MJ_ERROR_USAGE, and a message that says what was expected. */
    bool (*set)(MjOptions *options, const MjChoice *choice, GError **error);
    size_t field; /* for the setter of plain flags: the offset of the bool in MjOptions */
    int constant; /* for a setter of shapes, forms or actions: which one */

    char letter;
    bool adds; /* each use counts, not only the last */
    /* Those that a release accepted and a later option has made ambiguous. Scripts use them. */
    const char *const *abbreviations;
    const char *const *excludes; /* the options that it cannot be given with */
    const char *includes;        /* an option that adds nothing to this one, and so gives way */
} MjOptionSpec;

/* The rows. The name of the one after the last is NULL. */
const MjOptionSpec *mj_option_table(void);

/* NULL if there is none. */
const MjOptionSpec *mj_option_named(const char *name);

static inline bool
mj_option_can_be_negated(const MjOptionSpec *option)
{
    return option->group == MJ_OPTION_SETTING && option->value == NULL;
}
