#include "cli/arguments.h"

#include <fcntl.h>
#include <getopt.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "base/error.h"
#include "cli/config.h"

/* What getopt_long() returns for the first long option: past every letter. */
enum { FIRST_CODE = 256, DECIMAL = 10 };

/* The last value given for each option. A flag's is the empty string. */
typedef struct {
    const char *values[MJ_OPTION_COUNT];
} Given;

static MjOption
option_of(int code)
{
    MjOption option = 0;

    while (option < MJ_OPTION_COUNT && code != FIRST_CODE + (int)option &&
           (code == 0 || code != mj_option_spec(option)->letter))
        option++;
    return option;
}

/* Whether ARGUMENT, such as --re or --re=x, is the start of some option's name. */
static bool
starts_an_option(const char *argument)
{
    const char *name = argument + strlen("--");

    for (MjOption option = 0; option < MJ_OPTION_COUNT; option++) {
        if (strncmp(mj_option_spec(option)->name, name, strcspn(name, "=")) == 0)
            return true;
    }
    return false;
}

static bool
reject(int code, const char *argument, GError **error)
{
    const MjOption option = option_of(optopt);

    if (option < MJ_OPTION_COUNT)
        return MJ_FAIL(error, MJ_ERROR_USAGE, "--%s %s", mj_option_spec(option)->name,
                       code == ':' ? "needs a value" : "takes no value");
    if (optopt != 0)
        return MJ_FAIL(error, MJ_ERROR_USAGE, "unknown option -%c; try --help", optopt);
    return MJ_FAIL(error, MJ_ERROR_USAGE, "%s option %s; try --help",
                   starts_an_option(argument) ? "ambiguous" : "unknown", argument);
}

static struct option
long_option(const char *name, MjOption option)
{
    return (struct option){ name, mj_option_spec(option)->value != NULL, NULL,
                            FIRST_CODE + (int)option };
}

static bool
collect(int argc, char **argv, Given *given, GError **error)
{
    /* Scripts use these abbreviations, which getopt would find ambiguous. */
    const struct option pinned[] = {
        long_option("q", MJ_OPTION_QUIET),
        long_option("qu", MJ_OPTION_QUIET),
        long_option("r", MJ_OPTION_RAGGED),
    };
    struct option table[MJ_OPTION_COUNT + G_N_ELEMENTS(pinned) + 1] = { 0 };

    for (MjOption option = 0; option < MJ_OPTION_COUNT; option++)
        table[option] = long_option(mj_option_spec(option)->name, option);
    memcpy(table + MJ_OPTION_COUNT, pinned, sizeof pinned);
    optind = 0;
    for (int code; (code = getopt_long(argc, argv, ":w:qih", table, NULL)) != -1;) {
        const MjOption option = option_of(code);

        if (option == MJ_OPTION_COUNT)
            return reject(code, argv[optind - 1], error);
        given->values[option] = mj_option_spec(option)->value != NULL ? optarg : "";
    }
    return true;
}

static bool
exclude(const Given *given, MjOption a, MjOption b, GError **error)
{
    return given->values[a] == NULL || given->values[b] == NULL ||
           MJ_FAIL(error, MJ_ERROR_USAGE, "--%s and --%s do not go together",
                   mj_option_spec(a)->name, mj_option_spec(b)->name);
}

static bool
allow_one_of(const Given *given, MjOption first, MjOption last, GError **error)
{
    for (MjOption a = first; a < last; a++) {
        for (MjOption b = a + 1; b <= last; b++) {
            const bool implied = (a == MJ_OPTION_CHECK && b == MJ_OPTION_DIFF) ||
                                 (a == MJ_OPTION_RAGGED && b == MJ_OPTION_SOFT_BREAKS);

            if (!implied && !exclude(given, a, b, error))
                return false;
        }
    }
    return true;
}

/* The first of the options given that leaves no message to restore or to make reversible, or
 * MJ_OPTION_COUNT. */
static MjOption
find_messageless(const Given *given)
{
    static const MjOption messageless[] = {
        MJ_OPTION_DRAFT, MJ_OPTION_DISPLAY, MJ_OPTION_BOX, MJ_OPTION_CONTEST, MJ_OPTION_TEXT,
    };

    for (size_t i = 0; i < G_N_ELEMENTS(messageless); i++) {
        if (given->values[messageless[i]] != NULL)
            return messageless[i];
    }
    return MJ_OPTION_COUNT;
}

static bool
check_reversing(const Given *given, GError **error)
{
    const MjOption other = find_messageless(given);

    if (other == MJ_OPTION_COUNT)
        return exclude(given, MJ_OPTION_RESTORE, MJ_OPTION_REVERSIBLE, error);
    /* Bare text that is to be reversible passes with a warning, as it does without --text. */
    return exclude(given, MJ_OPTION_RESTORE, other, error) &&
           (other == MJ_OPTION_TEXT || exclude(given, MJ_OPTION_REVERSIBLE, other, error));
}

static bool
check_combination(const Given *given, char **files, GError **error)
{
    if (given->values[MJ_OPTION_IN_PLACE] != NULL &&
        (files[0] == NULL || g_strv_contains((const char *const *)files, "-")))
        return MJ_FAIL(error, MJ_ERROR_USAGE, "--in-place needs a FILE, not standard input");
    return allow_one_of(given, MJ_OPTION_STRICT, MJ_OPTION_SOFT_BREAKS, error) &&
           allow_one_of(given, MJ_OPTION_MESSAGE, MJ_OPTION_DISPLAY, error) &&
           allow_one_of(given, MJ_OPTION_IN_PLACE, MJ_OPTION_CONTEST, error) &&
           check_reversing(given, error) &&
           exclude(given, MJ_OPTION_CONFIG, MJ_OPTION_NO_CONFIG, error);
}

static bool
apply(const Given *given, MjOptions *options, GError **error)
{
    for (MjOption option = 0; option < MJ_OPTION_COUNT; option++) {
        const char *value = given->values[option];

        if (value != NULL && !mj_options_apply(options, option, value, error)) {
            g_prefix_error(error, "--%s: '%s' is not ", mj_option_spec(option)->name, value);
            return false;
        }
    }
    return true;
}

static bool
read_config(const Given *given, MjOptions *options, GError **error)
{
    for (MjOption form = MJ_OPTION_MESSAGE; form <= MJ_OPTION_DISPLAY; form++) {
        if (given->values[form] != NULL)
            mj_options_apply(options, form, NULL, NULL);
    }
    if (!mj_config_read(given->values[MJ_OPTION_CONFIG], options, error))
        return false;
    /* A standing `reversible` is meant for the messages that are rewritten. */
    if (given->values[MJ_OPTION_RESTORE] != NULL || find_messageless(given) < MJ_OPTION_COUNT)
        options->settings.reversible = false;
    return true;
}

static bool
is_set(const char *variable)
{
    const char *value = g_getenv(variable);

    return value != NULL && *value != '\0';
}

/* A filter's own streams are pipes, but its pager shares the terminal with it. */
static size_t
terminal_columns(void)
{
    const int terminal = open("/dev/tty", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    struct winsize size = { 0 };

    if (terminal < 0)
        return 0;

    const bool is_known = ioctl(terminal, TIOCGWINSZ, &size) == 0;

    close(terminal);
    return is_known ? size.ws_col : 0;
}

/* 0 if nobody knows. */
static size_t
window_columns(void)
{
    guint64 columns = 0;

    if (is_set("COLUMNS") &&
        g_ascii_string_to_unsigned(g_getenv("COLUMNS"), DECIMAL, 1, G_MAXSIZE, &columns, NULL))
        return (size_t)columns;
    return terminal_columns();
}

static void
read_pager(MjOptions *options)
{
    const size_t columns = window_columns();

    if (columns > 0)
        options->settings.style.width = MIN(options->settings.style.width, columns);
    options->viewed = (MjViewedPart){
        .type = is_set("AERC_MIME_TYPE") ? g_getenv("AERC_MIME_TYPE") : NULL,
        .subject = g_getenv("AERC_SUBJECT"),
        .flowed =
            is_set("AERC_FORMAT") && g_ascii_strcasecmp(g_getenv("AERC_FORMAT"), "flowed") == 0,
        .named = is_set("AERC_FILENAME"),
    };
}

static void
read_environment(MjOptions *options)
{
    if (options->form == MJ_FORM_DISPLAY)
        read_pager(options);
    options->colour =
        !is_set("NO_COLOR") && g_strcmp0(g_getenv("TERM"), "dumb") != 0 && isatty(STDOUT_FILENO);
}

char **
mj_read_arguments(int argc, char **argv, MjOptions *options, GError **error)
{
    Given given = { 0 };

    *options = mj_options_default();
    if (!collect(argc, argv, &given, error))
        return NULL;

    char **files = argv + MIN(optind, argc);
    /* Help must be at hand when the config file is broken. */
    const bool asks =
        given.values[MJ_OPTION_HELP] != NULL || given.values[MJ_OPTION_VERSION] != NULL;
    const bool reads_config = !asks && given.values[MJ_OPTION_NO_CONFIG] == NULL;

    if ((!asks && !check_combination(&given, files, error)) ||
        (reads_config && !read_config(&given, options, error)) || !apply(&given, options, error))
        return NULL;
    read_environment(options);
    return files;
}
