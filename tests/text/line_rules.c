#include "text/line_rules.h"
#include "support/support.h"

/* A full line in the middle of a sentence. */
#define OPEN "We walked the length of the harbour wall on Sunday and there we found\n"

/* The verdict is on the last line, or on the first if that is said. */
typedef enum { LAST, FIRST } Which;

static const struct {
    const char *why;
    MjReason expected;
    Which which;
    const char *text;
} lines[] = {
    { "an escape sequence", MJ_REASON_CONTROL, LAST, "some \x1B[1mbold words\n" },
    { "an escaped From", MJ_REASON_ENVELOPE, LAST, ">From the pier we saw it\n" },
    { "a quoted From", MJ_REASON_PROSE, LAST, "> From the pier we saw it\n" },

    { "a quoted hunk", MJ_REASON_HUNK, LAST, "> @@ -1,2 +1,2 @@\n>  words of context\n" },
    { "a piece of a hunk", MJ_REASON_HUNK, FIRST, "> -the old words\n> +the new words\n" },
    { "an indented diff header", MJ_REASON_HUNK, LAST, OPEN "  diff --git one two\n" },
    { "a vote", MJ_REASON_PROSE, LAST, "+1 from me as well\n" },
    { "a list with dashes", MJ_REASON_PROSE, FIRST, "> - bring some rope\n> - take a coat\n" },

    { "a command's output", MJ_REASON_TRANSCRIPT, LAST, "$ make\nnothing to be done\n" },
    { "a price in a sentence", MJ_REASON_PROSE, LAST, OPEN "$ 20 lying on the ground.\n" },

    { "a rule", MJ_REASON_DRAWING, LAST, "==== the news ====\n" },
    { "a frame", MJ_REASON_DRAWING, LAST, "│ pier │\n" },
    { "dashes as punctuation", MJ_REASON_PROSE, LAST, "it was late -- very late\n" },

    { "a trailer", MJ_REASON_FIELD, LAST, "Tested-by: The Office\n" },
    { "a record", MJ_REASON_FIELD, FIRST, "Place: the north pier\nTime: after lunch\n" },
    { "a lone key", MJ_REASON_PROSE, LAST, "Note: the pier is closed today.\n" },

    { "a tab", MJ_REASON_COLUMNS, LAST, "north\tpier\n" },
    { "aligned gaps", MJ_REASON_COLUMNS, LAST, "pier    leaves  back\nnorth   noon    six\n" },
    { "two spaces after a stop", MJ_REASON_PROSE, LAST, "It left.  We did not.\n" },
    { "justified text", MJ_REASON_PROSE, FIRST,
      "noon   and   the  last\nbus   is  at  six  now\n" },

    { "an underlined title", MJ_REASON_HEADING, FIRST, "Winter fares\n------------\n" },
    { "a line above a longer rule", MJ_REASON_PROSE, FIRST,
      "Winter fares\n--------------------\n" },

    { "a comment", MJ_REASON_COMMENT, LAST, "# close the gate first\n" },
    { "a number sign in a sentence", MJ_REASON_PROSE, LAST, OPEN "# 4 was missing from it.\n" },

    { "a footnote", MJ_REASON_FOOTNOTE, LAST, "[1] the winter timetable\n" },
    { "a reference in a sentence", MJ_REASON_PROSE, LAST, OPEN "[1] to be quite wrong.\n" },

    { "an attribution", MJ_REASON_ATTRIBUTION, LAST, "Am 3. Mai um 09:14 schrieb das Büro:\n" },
    { "an introduction", MJ_REASON_PROSE, LAST, "This is what the office wrote:\n" },

    { "a time stamp", MJ_REASON_LOG, LAST, "2026-01-05 09:14:00 the pump has stopped\n" },
    { "a compiler's message", MJ_REASON_LOG, LAST, "main.c:12:3: this is never used\n" },
    { "a year", MJ_REASON_PROSE, LAST, "2025 was a very wet year.\n" },

    { "a statement", MJ_REASON_CODE, LAST, "return count(rope);\n" },
    { "an assignment", MJ_REASON_CODE, LAST, "fare = base times two\n" },
    { "a clause", MJ_REASON_PROSE, LAST, "the boat was late again;\n" },

    { "definitions", MJ_REASON_ENTRY, FIRST, "north - the old pier\nsouth - the new one\n" },
    { "an aside", MJ_REASON_PROSE, FIRST, "well - it was late\nand we were tired\n" },

    { "symbols", MJ_REASON_SYMBOLS, LAST, "cat a[i] f(x) done\n" },
    { "a named function", MJ_REASON_PROSE, LAST, "we should call open() before that\n" },
};

START_TEST(judges_a_line)
{
    g_autoptr(MjBlock) block = mj_block_new();

    mj_block_read(block, mj_span_of(lines[_i].text), (MjContext){ 0 });
    for (size_t i = 0; i < block->row_count; i++)
        block->rows[i].reason = mj_judge_line(block, i);

    const MjReason got = block->rows[lines[_i].which == FIRST ? 0 : block->row_count - 1].reason;

    ck_assert_msg(got == lines[_i].expected, "%s: %s", lines[_i].why, mj_reason_name(got));
}
END_TEST

void
line_rules_tests(TCase *tests)
{
    add_table(tests, judges_a_line, lines);
}
