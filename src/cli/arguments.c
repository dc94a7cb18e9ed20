#include "cli/arguments.h"

#include "base/error.h"
#include "cli/command_line.h"
#include "cli/config.h"
#include "cli/environment.h"

/* Of two forms or two actions, the one that --help lists first excludes the other. */
static bool
excludes(const MjOptionSpec *a, const MjOptionSpec *b)
{
    const bool takes_one = a->group == MJ_OPTION_FORM || a->group == MJ_OPTION_ACTION;

    return (takes_one && a->group == b->group && a < b) ||
           (a->excludes != NULL && g_strv_contains(a->excludes, b->name));
}

static bool
check_exclusions(const GPtrArray *given, GError **error)
{
    for (size_t i = 0; i < given->len; i++) {
        for (size_t j = 0; j < given->len; j++) {
            const MjChoice *a = given->pdata[i];
            const MjChoice *b = given->pdata[j];

            if (!a->is_off && !b->is_off && excludes(a->option, b->option))
                return MJ_FAIL(error, MJ_ERROR_USAGE, "--%s and --%s do not go together",
                               a->option->name, b->option->name);
        }
    }
    return true;
}

static bool
check_combination(const GPtrArray *given, char **files, GError **error)
{
    if (mj_choices_have(given, "in-place") &&
        (files[0] == NULL || g_strv_contains((const char *const *)files, "-")))
        return MJ_FAIL(error, MJ_ERROR_USAGE, "--in-place needs a FILE, not standard input");
    if (mj_choices_have(given, "tidy") && !mj_choices_have(given, "display"))
        return MJ_FAIL(error, MJ_ERROR_USAGE, "--tidy goes only with --display");
    return check_exclusions(given, error);
}

/* Applies all but the settings, which must wait for the config that they override. */
static bool
take_given(const GPtrArray *given, MjOptions *options, GError **error)
{
    for (size_t i = 0; i < given->len; i++) {
        const MjChoice *choice = given->pdata[i];

        if (!mj_choice_check(choice, error)) {
            g_prefix_error(error, "--%s: '%s' is not ", choice->option->name, choice->value);
            return false;
        }
        if (choice->option->group != MJ_OPTION_SETTING)
            choice->option->set(options, choice, NULL);
    }
    return true;
}

static void
choose_for_form(MjOptions *options)
{
    if (mj_is_only_shown(options))
        mj_choices_add(options->choices, mj_option_named("mend"), NULL, false);
    /* A reply should not rewrite what was fine in someone else's words. */
    if (options->form == MJ_FORM_DRAFT)
        mj_choices_add(options->choices, mj_option_named("quotes"), "minimal", false);
}

static void
turn_off(MjOptions *options, const char *flag)
{
    mj_choices_add(options->choices, mj_option_named(flag), NULL, true);
}

/* A config is for every run, so a setting in it that does not suit this one is no mistake. */
static void
overrule_config(const GPtrArray *given, MjOptions *options)
{
    /* These write no message that could be made reversible. */
    static const char *const others[] = { "text", "draft", "display", "box", "contest", "restore" };

    for (size_t i = 0; i < G_N_ELEMENTS(others); i++) {
        if (mj_choices_have(given, others[i]))
            turn_off(options, "reversible");
    }
    /* Tidying changes words, which must not be stored, and which a summary cannot follow. */
    if (!mj_is_only_shown(options) || mj_choices_have(given, "summary"))
        turn_off(options, "tidy");
}

/* From the weakest to the strongest: the form's defaults, the config, the command line. */
static bool
choose_settings(const GPtrArray *given, MjOptions *options, GError **error)
{
    choose_for_form(options);
    if (!options->no_config && !mj_config_read(options, error))
        return false;
    overrule_config(given, options);
    for (size_t i = 0; i < given->len; i++) {
        const MjChoice *choice = given->pdata[i];

        if (choice->option->group == MJ_OPTION_SETTING)
            mj_choices_add(options->choices, choice->option, choice->value, choice->is_off);
    }
    mj_choices_apply(options->choices, NULL, options);
    if (mj_choices_have(given, "mend") && options->settings.reversible)
        g_ptr_array_add(options->warnings, g_strdup("--mend is ignored, since the config says "
                                                    "reversible; give --no-reversible to mend"));
    return true;
}

char **
mj_read_arguments(int argc, char **argv, MjOptions *options, GError **error)
{
    g_autoptr(GPtrArray) given = mj_choices_new();
    char **files = mj_split_command_line(argc, argv, given, error);

    *options = mj_options_default();
    options->choices = mj_choices_new();
    options->warnings = g_ptr_array_new_with_free_func(g_free);
    if (files == NULL || !take_given(given, options, error))
        return NULL;
    /* Help must be at hand when the options clash, or the config file is broken. */
    if (options->wants_help || options->wants_version)
        return files;
    if (!check_combination(given, files, error) || !choose_settings(given, options, error))
        return NULL;
    mj_read_environment(options);
    return files;
}
