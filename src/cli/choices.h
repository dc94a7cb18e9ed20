/* choices: the options that the user gave, as a list in which a later one overrides an earlier.
 *
 * The list outlives the reading of the options, because some choices count only for certain
 * messages, and the command line must still override those.
 */
#pragma once

#include "cli/table.h"
#include "mail/parties.h"

struct MjChoice {
    const MjOptionSpec *option;
    char *value; /* of no use to a flag */
    bool is_off; /* --no-FLAG, or FLAG = no */

    /* For a group such as [from TEXT]: the party, and TEXT with its case folded. The text is NULL
     * if the choice counts for every message. */
    MjParty party;
    char *party_text;
};

/* An empty array of MjChoice, which owns them. */
GPtrArray *mj_choices_new(void);

/* Appends a choice that counts for every message, and returns it. VALUE is copied. */
MjChoice *mj_choices_add(GPtrArray *choices, const MjOptionSpec *option, const char *value,
                         bool is_off);

/* Whether one of CHOICES turns on, or gives a value to, the option called NAME. */
bool mj_choices_have(const GPtrArray *choices, const char *name);

bool mj_choices_depend_on_parties(const GPtrArray *choices);

/* Fails as its option's setter does. */
bool mj_choice_check(const MjChoice *choice, GError **error);

/* Applies those that count for a message with PARTIES, or for every message if that is NULL. They
 * have all been checked. */
void mj_choices_apply(const GPtrArray *choices, const MjParties *parties, MjOptions *options);
