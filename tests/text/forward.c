#include "text/read/forward.h"
#include "support/support.h"

/* Each stands between a signature and a sentence. */
static const struct {
    const char *lines;
    bool ends_signature;
} openings[] = {
    { "On 4 March 2026 at 09:12 the customer wrote:\n\n", true },
    { "On 3/4/26, Robin wrote:\n", true },
    { "Robin <robin@example.org> wrote:\n\n", true },
    { "Dne 4. 3. 2026 v 9:12 Jan Novák napsal(a):\n\n", true },
    { "在2026年5月14日 下午6:10，张三 写道：\n", true },
    { "Vorstand vom Chor der Nordstadt <chor@example.org> schrieb am Di., 3.\nMärz 2026:\n\n",
      true },
    { "ti 3. maalisk. 2026 klo 9.12 Robin from the harbour office (<\n"
      "robin.ash.and.the.others@the.north.pier.harbour.example.org>)\nkirjoitti:\n\n",
      true },
    { "Von: Robin\nGesendet: 4. März 2026 09:12\nAn: Sam\n\n", true },
    { "De : Robin\nÀ : Sam, Ivy,\nAl\nEnvoyé : 4 mars 2026 09:12\n\n", true },
    { "发件人：张三\n发送时间：2026年3月4日 9:12\n主题：充电器\n\n", true },

    { "Knuth wrote in 1974:\n\n", false },
    { "Open from 9:00, or write to us at:\n\n", false },
    { "Robin <robin@example.org>\nOpen from 9:00\nPlease note:\n\n", false },
    { "Robin Ash, Harbour Office <robin@example.org>, open from 9:00\nDisclaimer:\n", false },
    { "On 4 March 2026 at 09:12 we move.\n\n", false },
    { "Since 4 March 2026 our terms <https://example.org/terms> say:\n\n", false },
    { "Tel: 020 7946 0000 (9:00 to 17:00)\nFax: 020 7946 0001\nWeb: example.org\n\n", false },
};

START_TEST(finds_a_message_below_a_signature)
{
    g_autofree char *head = g_strconcat("-- \nService desk\n\n", openings[_i].lines, NULL);
    g_autofree char *input = g_strconcat(head, PROSE, NULL);
    g_autofree char *expected =
        g_strconcat(head, openings[_i].ends_signature ? PROSE_AT_20 : PROSE, NULL);

    assert_output("--text -w 20", input, expected);
}
END_TEST

static const struct {
    const char *title;
    bool starts_forward;
} titles[] = {
    { "Forwarded message from Bea on Mon Jan 5, 2026 at 9:14 AM:\n", true },
    { "Forwarded message from Bea, as I promised:\n", false },
};

START_TEST(knows_the_title_of_aerc)
{
    g_auto(MjLines) lines = read_lines(titles[_i].title);

    ck_assert(mj_starts_forward(lines.all) == titles[_i].starts_forward);
}
END_TEST

void
forward_tests(TCase *tests)
{
    add_table(tests, finds_a_message_below_a_signature, openings);
    add_table(tests, knows_the_title_of_aerc, titles);
}
