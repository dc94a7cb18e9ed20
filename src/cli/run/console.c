#include "cli/run/console.h"

#include <inttypes.h>
#include <unistd.h>

#include "report/report.h"

#define ERASE_LINE "\r\x1B[K"

enum { FIRST_DRAW_MICROSECONDS = 500 * 1000, REDRAW_MICROSECONDS = 100 * 1000, PERCENT = 100 };

/* A terminal that cannot be written to gets no more progress, and there is nobody to tell. */
static void
emit(MjConsole *console, MjSpan text)
{
    console->shows_progress &= mj_write_all(STDERR_FILENO, text, NULL);
}

MjConsole
mj_console_open(bool wanted)
{
    return (MjConsole){
        .shows_progress = wanted && isatty(STDERR_FILENO),
        .next_draw = g_get_monotonic_time() + FIRST_DRAW_MICROSECONDS,
    };
}

void
mj_console_clear(MjConsole *console)
{
    if (console->is_drawn)
        emit(console, mj_span_of(ERASE_LINE));
    console->is_drawn = false;
}

void
mj_console_say(MjConsole *console, const char *subject, const char *text)
{
    g_autoptr(GString) line = g_string_new("mailjust: ");

    if (subject != NULL) {
        mj_append_printable(line, mj_span_of(subject));
        g_string_append(line, ": ");
    }
    mj_append_printable(line, mj_span_of(text));
    mj_console_clear(console);
    emit(console, mj_span_of_string(g_string_append_c(line, '\n')));
}

void
mj_console_progress(MjConsole *console, MjProgress progress)
{
    if (!console->shows_progress || g_get_monotonic_time() < console->next_draw)
        return;

    g_autoptr(GString) line = g_string_new(ERASE_LINE "mailjust:");
    const MjPosition within = progress.within;

    if (progress.files > 1)
        g_string_append_printf(line, " file %zu of %zu", progress.file, progress.files);
    if (within.folders > 1)
        g_string_append_printf(line, " folder %zu of %zu", within.folder, within.folders);
    if (within.messages > 1)
        g_string_append_printf(line, " message %zu", within.messages);
    if (within.messages > 1 && within.total > 0)
        g_string_append_printf(line, " (%" PRIu64 "%%)", PERCENT * within.done / within.total);
    if (progress.files > 1 || within.messages > 1) {
        emit(console, mj_span_of_string(line));
        console->is_drawn = console->has_drawn = true;
    }
    console->next_draw = g_get_monotonic_time() + REDRAW_MICROSECONDS;
}
