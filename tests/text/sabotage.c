/* The self-check can only be seen at work in a program with a bug. This suite is linked on its own,
 * and its mj_glue() takes the place of the real one. */
#include "support/support.h"
#include "text/set/glue.h"

void
mj_glue(MjPieces *pieces, G_GNUC_UNUSED size_t width, G_GNUC_UNUSED bool abbreviations)
{
    if (mj_span_is(pieces->all[pieces->count - 1].word.text, "six."))
        pieces->count--;
}

void
mj_widen_sentence_gaps(G_GNUC_UNUSED MjPieces *pieces)
{
}

static const char *const modes[] = { "--message", "--mend", "--display", "--display --tidy" };

START_TEST(a_lost_word_never_gets_out)
{
    g_autofree char *arguments = g_strconcat("-w 20 ", modes[_i], NULL);

    assert_passed_over(arguments, "Subject: x\n\n" PROSE, "a bug in mailjust");
}
END_TEST

void
sabotage_tests(TCase *tests)
{
    add_table(tests, a_lost_word_never_gets_out, modes);
}
