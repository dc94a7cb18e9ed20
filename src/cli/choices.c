#include "cli/choices.h"

static void
free_choice(void *element)
{
    MjChoice *choice = element;

    g_free(choice->value);
    g_free(choice->party_text);
    g_free(choice);
}

GPtrArray *
mj_choices_new(void)
{
    return g_ptr_array_new_with_free_func(free_choice);
}

MjChoice *
mj_choices_add(GPtrArray *choices, const MjOptionSpec *option, const char *value, bool is_off)
{
    MjChoice *choice = g_new(MjChoice, 1);

    *choice = (MjChoice){ option, g_strdup(value), .is_off = is_off };
    g_ptr_array_add(choices, choice);
    return choice;
}

bool
mj_choices_have(const GPtrArray *choices, const char *name)
{
    for (size_t i = 0; i < choices->len; i++) {
        const MjChoice *choice = choices->pdata[i];

        if (!choice->is_off && strcmp(choice->option->name, name) == 0)
            return true;
    }
    return false;
}

bool
mj_choices_depend_on_parties(const GPtrArray *choices)
{
    for (size_t i = 0; i < choices->len; i++) {
        const MjChoice *choice = choices->pdata[i];

        if (choice->party_text != NULL)
            return true;
    }
    return false;
}

bool
mj_choice_check(const MjChoice *choice, GError **error)
{
    g_auto(MjOptions) scratch = mj_options_default();

    return choice->option->set(&scratch, choice, error);
}

static bool
counts_for(const MjChoice *choice, const MjParties *parties)
{
    return choice->party_text == NULL ||
           (parties != NULL && mj_party_holds(parties, choice->party, choice->party_text));
}

void
mj_choices_apply(const GPtrArray *choices, const MjParties *parties, MjOptions *options)
{
    for (size_t i = 0; i < choices->len; i++) {
        const MjChoice *choice = choices->pdata[i];

        if (counts_for(choice, parties))
            choice->option->set(options, choice, NULL);
    }
}
