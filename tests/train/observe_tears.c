/* observe_tears: the trainer's way to the signs of a tear.
 *
 * Each text on standard input ends in NUL, and its first line has a letter for each of the others:
 * `T` if that is torn. For each line that could be torn, this prints the number of the text and of
 * the line, whether it is the first below its anchor, and its signs.
 */
#include <stdio.h>
#include <stdlib.h>

#include "text/mend/possible.h"
#include "text/mend/tear.h"
#include "text/read/region.h"

static void
print_tear(int text_number, MjTear tear, const MjWraps *wraps)
{
    int values[MJ_SIGN_COUNT];

    mj_observe_tear(tear, wraps, values);
    printf("%d %td %d", text_number, tear.line - tear.text->all, tear.line == tear.anchor + 1);
    for (MjSign sign = 0; sign < MJ_SIGN_COUNT; sign++)
        printf(" %d", values[sign]);
    putchar('\n');
}

static void
print_tears(int text_number, MjSpan text)
{
    const MjSpan labels = mj_span_take_line(&text);
    g_auto(MjLines) lines = { 0 };
    MjWraps wraps = { 0 };

    if (!mj_lines_read(&lines, text, NULL))
        return;
    mj_find_regions(&lines, &(MjStyle){ 0 });
    mj_count_wraps(&wraps, &lines);
    for (MjTear tear = { &lines, lines.all, .line = lines.all }; !mj_is_past_end(tear.line);) {
        const bool may_be_torn = mj_may_be_torn(tear.anchor, tear.line);

        if (may_be_torn)
            print_tear(text_number, tear, &wraps);
        mj_tear_advance(&tear, may_be_torn && mj_span_at(labels, tear.line - lines.all) == 'T');
    }
}

int
main(void)
{
    g_autofree char *text = NULL;
    size_t capacity = 0;

    for (int number = 0; getdelim(&text, &capacity, '\0', stdin) > 0; number++)
        print_tears(number, mj_span_of(text));
    return fflush(stdout) == 0 && !ferror(stdout) ? EXIT_SUCCESS : EXIT_FAILURE;
}
