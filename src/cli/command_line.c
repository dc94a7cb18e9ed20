#include "cli/command_line.h"

#include <getopt.h>

#include "base/error.h"

/* What getopt_long() returns for the first long option: past every letter. */
enum { FIRST_CODE = 256 };

/* The table of options as getopt_long() wants it. */
typedef struct {
    GString *letters;
    GArray *names;         /* struct option */
    GStringChunk *storage; /* of the names */
} Syntax;

/* Each row has two codes. The second is for its --no- form. */
static int
code_of(const MjOptionSpec *option, bool is_off)
{
    return FIRST_CODE + 2 * (int)(option - mj_option_table()) + is_off;
}

static bool
is_no_form(int code)
{
    return code >= FIRST_CODE && (code - FIRST_CODE) % 2 == 1;
}

/* CODE is a letter, or comes from code_of(). NULL if it is no option's. */
static const MjOptionSpec *
option_of(int code)
{
    for (const MjOptionSpec *option = mj_option_table(); option->name != NULL; option++) {
        if (code == code_of(option, is_no_form(code)) || (code != 0 && code == option->letter))
            return option;
    }
    return NULL;
}

static void
add_name(const Syntax *syntax, const char *name, const MjOptionSpec *option, bool is_off)
{
    g_autofree char *whole = g_strconcat(is_off ? "no-" : "", name, NULL);
    const struct option entry = {
        .name = g_string_chunk_insert(syntax->storage, whole),
        .has_arg = option->value != NULL ? required_argument : no_argument,
        .val = code_of(option, is_off),
    };

    g_array_append_val(syntax->names, entry);
}

static void
add_option(const Syntax *syntax, const MjOptionSpec *option)
{
    add_name(syntax, option->name, option, false);
    if (mj_option_can_be_negated(option))
        add_name(syntax, option->name, option, true);
    for (const char *const *name = option->abbreviations; name != NULL && *name != NULL; name++)
        add_name(syntax, *name, option, false);
    if (option->letter != '\0')
        g_string_append_printf(syntax->letters, "%c%s", option->letter,
                               option->value != NULL ? ":" : "");
}

/* Whether ARGUMENT, such as --re or --re=x, is the start of some option's name. */
static bool
starts_a_name(const Syntax *syntax, const char *argument)
{
    const char *start = argument + strlen("--");

    for (size_t i = 0; i < syntax->names->len; i++) {
        const char *name = g_array_index(syntax->names, struct option, i).name;

        if (strncmp(name, start, strcspn(start, "=")) == 0)
            return true;
    }
    return false;
}

/* Says why getopt_long() returned CODE for ARGUMENT. */
static bool
reject(const Syntax *syntax, int code, const char *argument, GError **error)
{
    const MjOptionSpec *option = option_of(optopt);

    if (option != NULL)
        return MJ_FAIL(error, MJ_ERROR_USAGE, "--%s%s %s", is_no_form(optopt) ? "no-" : "",
                       option->name, code == ':' ? "needs a value" : "takes no value");
    if (optopt != 0)
        return MJ_FAIL(error, MJ_ERROR_USAGE, "unknown option -%c; try --help", optopt);
    return MJ_FAIL(error, MJ_ERROR_USAGE, "%s option %s; try --help",
                   starts_a_name(syntax, argument) ? "ambiguous" : "unknown", argument);
}

static void
forget(GPtrArray *choices, const MjOptionSpec *option)
{
    for (guint i = choices->len; i-- > 0;) {
        const MjChoice *choice = choices->pdata[i];

        if (choice->option == option)
            g_ptr_array_remove_index(choices, i);
    }
}

static bool
collect(const Syntax *syntax, int argc, char **argv, GPtrArray *choices, GError **error)
{
    const struct option *names = &g_array_index(syntax->names, struct option, 0);

    optind = 0;
    for (int code; (code = getopt_long(argc, argv, syntax->letters->str, names, NULL)) != -1;) {
        const MjOptionSpec *option = option_of(code);

        if (option == NULL)
            return reject(syntax, code, argv[optind - 1], error);
        if (!option->adds)
            forget(choices, option);
        mj_choices_add(choices, option, option->value != NULL ? optarg : NULL, is_no_form(code));
    }
    return true;
}

/* `--diff --check` means --diff, in either order. */
static void
forget_included(GPtrArray *choices)
{
    for (const MjOptionSpec *option = mj_option_table(); option->name != NULL; option++) {
        if (option->includes != NULL && mj_choices_have(choices, option->name))
            forget(choices, mj_option_named(option->includes));
    }
}

char **
mj_split_command_line(int argc, char **argv, GPtrArray *choices, GError **error)
{
    /* The colon keeps getopt_long() from printing messages of its own. */
    g_autoptr(GString) letters = g_string_new(":");
    g_autoptr(GArray) names = g_array_new(TRUE, FALSE, sizeof(struct option));
    g_autoptr(GStringChunk) storage = g_string_chunk_new(0);
    const Syntax syntax = { letters, names, storage };

    for (const MjOptionSpec *option = mj_option_table(); option->name != NULL; option++)
        add_option(&syntax, option);
    if (!collect(&syntax, argc, argv, choices, error))
        return NULL;
    forget_included(choices);
    return argv + MIN(optind, argc);
}
