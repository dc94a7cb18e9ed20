#include "cli/environment.h"

#include <fcntl.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { DECIMAL = 10 };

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
    options->window_columns = window_columns();
    options->viewed = (MjViewedPart){
        .type = is_set("AERC_MIME_TYPE") ? g_getenv("AERC_MIME_TYPE") : NULL,
        .from = g_getenv("AERC_FROM"),
        .flowed =
            is_set("AERC_FORMAT") && g_ascii_strcasecmp(g_getenv("AERC_FORMAT"), "flowed") == 0,
        .named = is_set("AERC_FILENAME"),
    };
}

void
mj_read_environment(MjOptions *options)
{
    if (options->form == MJ_FORM_DISPLAY)
        read_pager(options);
    options->colour =
        !is_set("NO_COLOR") && g_strcmp0(g_getenv("TERM"), "dumb") != 0 && isatty(STDOUT_FILENO);
}
