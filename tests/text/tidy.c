#include "support/support.h"

#define TIDY "--display --tidy --ragged -w 40"
#define SAFE(url) "https://eur01.safelinks.protection.outlook.com/?url=" url "&data=05&reserved=0"
#define LONG "https://example.org/ferry/timetable/winter/north-pier"
#define GLUED "the pier<https://example.org/p>"
#define LISTED "[1] https://example.org/p\n"
#define RULE "===================="
#define DASHES "----------------------"
#define BANNER DASHES " Forwarded by Annabel Lee on 01/05/2026"
#define SUBJECT "Subject: Re: What is the reason behind the ferry's winter timetable"
#define PEOPLE "annabel@example.org, samuel@example.org, margaret@example.org,"
#define DATED "On 5 Jan 2026 at 09:14, Annabel Harbourmaster of the North Pier"
#define WIDE "This message is meant only for those to whom it was sent.\n"

/* Without `expected`, the text is a near miss and stays as it is. */
static const struct {
    const char *input, *expected;
} views[] = {
    /* A link that repeats its text. */
    { "a@b.org<mailto:a@b.org>\n", "a@b.org\n" },
    { "A@B.org <mailto:a@b.org>, then\n", "A@B.org, then\n" },
    { "Al <a@b.org<mailto:a@b.org>>\n", "Al <a@b.org>\n" },
    { "a at b.org<mailto:a at b.org>\n", "a at b.org\n" },
    { "a en b.org<mailto:a en b.org>\n", "a en b.org\n" },
    { "a@b.org [mailto:a@b.org<mailto:a@b.org>]\n", "a@b.org\n" },
    { "'a@b.org' <a@b.org>\n", "'a@b.org'\n" },
    { "a@b.org<mailto:a@b.org>for\n", "a@b.org for\n" },
    { "*B.org* <http://b.org/>\n", "*B.org*\n" },
    { "http://b.org/x[http://b.org/x]\n", "http://b.org/x\n" },
    { "Up host:b.org<http://b.org>\n", "Up host:b.org\n" },
    { "5550100<tel:5550100>\n", "5550100\n" },
    { "[http://b.org](http://b.org)\n", NULL },
    { "b.org [http://b.org](x)\n", NULL },

    /* A text that only looks like its target. */
    { "myb.org<http://b.org>\n", "myb.org [1]\n\n[1] http://b.org\n" },
    { "a.org.b.org<http://b.org>\n", "a.org.b.org [1]\n\n[1] http://b.org\n" },
    { "a.org/?to=b.org<http://b.org>\n", "a.org/?to=b.org [1]\n\n[1] http://b.org\n" },
    { "b.org<http://b.org.c.org>\n", "b.org [1]\n\n[1] http://b.org.c.org\n" },
    { "b.org/x<http://b.org/X>\n", "b.org/x [1]\n\n[1] http://b.org/X\n" },
    { "https://b.org<http://b.org>\n", "https://b.org [1]\n\n[1] http://b.org\n" },
    { "аb.org<http://b.org>\n", "аb.org [1]\n\n[1] http://b.org\n" },
    { "la@b.org<mailto:a@b.org>\n", "la@b.org <a@b.org>\n" },
    { "a@b.org<mailto:a@b.org?cc=c>\n", "a@b.org <a@b.org?cc=c>\n" },
    { "Al [mailto:a@b.org]\n", "Al <a@b.org>\n" },
    { "Al<mailto:>\n", NULL },
    { "Al<mailto:a or b>\n", NULL },

    /* Pictures. */
    { "Our [cid:1.png@01] logo\n", "Our logo\n" },
    { "Al\n[cid:1.png@01]\nPier 2\n", "Al\nPier 2\n" },
    { "[cid:1.png@01]\n", "\n" },
    { "[cid: see above]\n", NULL },
    { "[cid:1] > no quote\n", NULL },
    { "Al\n[cid:1]--\n", NULL },

    /* Safelinks. */
    { SAFE("https%3A%2F%2Fb.org%2Fa%2520b") "\n", "https://b.org/a%20b\n" },
    { "b.org<" SAFE("https%3A%2F%2Fb.org%2F") ">\n", "b.org\n" },
    { "a.org<" SAFE("https%3A%2F%2Fb.org") ">\n", "a.org [1]\n\n[1] https://b.org\n" },
    { SAFE("https%3A%2F%2Fa.safelinks.protection.outlook.com%2F%3Furl%3Dhttp%253A%252F%252Fb") "\n",
      "http://b\n" },
    { SAFE("http%3A%2F%2Fb.org%1B%5B2J") "\n", NULL },
    { SAFE("http%3A%2F%2Fb.org%0Ax") "\n", NULL },
    { SAFE("http%3A%2F%2Fb.org%20x") "\n", NULL },
    { SAFE("http%3A%2F%2Fb.org%00x") "\n", NULL },
    { SAFE("http%3A%2F%2Fb.org%C2%A0x") "\n", NULL },
    { SAFE("http%3A%2F%2Fb.org%C2%9B") "\n", NULL },
    { SAFE("http%3A%2F%2Fb.org%E2%80%AE") "\n", NULL },
    { SAFE("http%3A%2F%2Fb.org%FF") "\n", NULL },
    { SAFE("http%3A%2F%2Fb.org&url=http%3A%2F%2Fc.org") "\n", NULL },
    { SAFE("words") "\n", NULL },
    { "https://a.safelinks.protection.outlook.com.c.org/?url=http%3A%2F%2Fb.org\n", NULL },
    { "https://a.safelinks.protection.outlook.com@c.org/?url=http%3A%2F%2Fb.org\n", NULL },
    { "<https://a.safelinks.protection.outlook.com/?url=http%3A%2F%2Fb.\norg&data=0>\n", NULL },
    { "https://a.safelinks.protection.outlook.com/?url=http%3A%2F%2Fb.o\nrg%2Fx&data=0\n", NULL },

    /* Links that a mailer has wrapped. */
    { "> a@b.org<mailto:\n> a@b.org>\n", "> a@b.org\n" },
    { "al at b.org<mailto:al at\nb.org>\n", "al at b.org\n" },
    { "> a@b.org\n> <mailto:a@b.org>\n", "> a@b.org\n" },
    { "al at\nb.org<mailto:al at b.org>\n", "al at b.org\n" },
    { "a@b.org\n<a@b.org\n<mailto:a@b.org>>\n", "a@b.org\n" },
    { "the pier<https://\nexample.\norg/p>\n", "the pier [1]\n\n" LISTED },
    { "> a@b.org\n<mailto:a@b.org>\n", "> a@b.org\n<a@b.org>\n" },
    { "AB> a@b.org<mailto:\nCD> a@b.org>\n", NULL },
    { "Pier<https://example.org/a\nlong/way>\n", NULL },

    /* Numbers. */
    { GLUED ", " GLUED "\n", "the pier [1], the pier [1]\n\n" LISTED },
    { GLUED "is shut\n", "the pier [1] is shut\n\n" LISTED },
    { "[1] [2, 3] " GLUED "\n", "[1] [2, 3] the pier [4]\n\n[4] https://example.org/p\n" },
    { "The times are at " LONG ".\n", "The times are at [1].\n\n[1] " LONG "\n" },
    { "The times (see <" LONG ">) hold.\n", "The times (see [1]) hold.\n\n[1] " LONG "\n" },
    { "The times (see " LONG "_(a)) hold.\n", "The times (see [1]) hold.\n\n[1] " LONG "_(a)\n" },
    { "It is at https://example.org/p now.\n", NULL },
    { "The pier <https://example.org/p>\n", NULL },
    { LONG "\n", NULL },
    { "> See the times\n> <" LONG ">.\n", "> See the times [1].\n\nLinks:\n[1] " LONG "\n" },
    { "See the times\n<https://example.org/p>\n", NULL },
    { "See the times --\n<" LONG ">\n", NULL },
    { "See all of the winter times=\n<" LONG ">\n", NULL },
    { "See the times\n<b> " LONG "\n", NULL },
    { "See the times:\n<" LONG ">\n", NULL },
    { "See the times\n" LONG "\n", NULL },
    { "> See the times\n\n<" LONG ">\n", NULL },
    { "See it at http://b.org\n<" LONG ">\n", NULL },
    { "09:14:07 got the times\n<" LONG ">\n", NULL },
    { "URL: <" LONG ">\n", NULL },

    /* The list. */
    { GLUED, "the pier [1]\n\n" LISTED },
    { GLUED "\r\n", "the pier [1]\r\n\r\n[1] https://example.org/p\r\n" },
    { "> " GLUED "\n", "> the pier [1]\n\nLinks:\n" LISTED },
    { "> " GLUED "\n>\n", "> the pier [1]\n\nLinks:\n" LISTED },
    { GLUED "\n-- \nAl\n", "the pier [1]\n-- \nAl\n\nLinks:\n" LISTED },
    { GLUED "\n\n[-- Attachment #2 --]\n", "the pier [1]\n\n" LISTED "\n[-- Attachment #2 --]\n" },

    /* Blank lines. */
    { "A\n\n\n\nB\n", "A\n\nB\n" },
    { "A\n\u00A0\n \n\u200C\u00A0\nB\n", "A\n\nB\n" },
    { "> A\n>\n> \u00A0\n>\n> B\n", "> A\n>\n> B\n" },
    { "> A\n>\n\n>\nB\n", "> A\n\nB\n" },
    { "-- \nA\n\n\nB\n", "-- \nA\n\nB\n" },
    { "A\n\n[cid:1]\n\nB\n", "A\n\nB\n" },
    { "  * A\n\n\n########\n", "  * A\n\n########\n" },
    { "A\n\u00A0\nB\n", NULL },
    { "Al <a@b.\ncom>\n\nB\n", NULL },
    { "    return x\n\n\ndef f(x_1):\n", NULL },

    /* Dividers. */
    { "> " RULE RULE RULE "\n", "> " RULE "==================\n" },
    { RULE " Sent on by Ada " RULE "\n", "============ Sent on by Ada ============\n" },
    { RULE RULE " Sent on by\n", RULE "========= Sent on by\n" },
    { "Sent on by " RULE RULE "\n", "Sent on by " RULE "=========\n" },
    { "====== Sent on by Ada " RULE RULE "\n", "====== Sent on by Ada ==================\n" },
    { DASHES " Forwarded by Al " DASHES "\nFrom:\tAl\n",
      "----------- Forwarded by Al -----------\nFrom:\tAl\n" },
    { "c2VudA" RULE RULE "\n", NULL },
    { RULE RULE "\n", NULL },
    { RULE RULE RULE "+\n", NULL },
    { RULE RULE RULE "\nNorth    open\n", NULL },

    /* Wide lines. */
    { "> On 5 Jan 2026 at 09:14, Ada Byron <ada@example.org> wrote:\n",
      "> On 5 Jan 2026 at 09:14, Ada Byron\n> <ada@example.org> wrote:\n" },
    { "Hi\n\n> To: ada@example.org; sam@example.org; al@example.org\n",
      "Hi\n\n> To: ada@example.org;\n>   sam@example.org; al@example.org\n" },
    { "-- \ncc: Al/HOU/ECT@ECT, Sam/HOU/ECT@ECT, Jo/HOU/ECT@ECT\n",
      "-- \ncc: Al/HOU/ECT@ECT, Sam/HOU/ECT@ECT,\n  Jo/HOU/ECT@ECT\n" },
    { "-- \n" WIDE, "-- \nThis message is meant only for those to\nwhom it was sent.\n" },
    { "-- \nNOTICE: this is meant for you and for no one else.\n",
      "-- \nNOTICE: this is meant for you and for no\none else.\n" },
    { "-- \nError: gate controller timed out, retry count exceeded\n", NULL },
    { "-- \n\u00A0> " WIDE, NULL },
    { "-- \n09:14:07 pier.c:12: the gate was left open after dark\n", NULL },
    { "-- \nPier: north. No errors found. Crossings booked: none.\n",
      "-- \nPier: north. No errors found. Crossings\nbooked: none.\n" },
    { "-- \nGet the winter timetable here:     http://b.org/winter\n",
      "-- \nGet the winter timetable here:\nhttp://b.org/winter\n" },
    { "-- \nPlace:     at the far end of the north pier\n", NULL },
    { "-- \n<<winter timetable.doc>>  <<winter fares.xls>>\n",
      "-- \n<<winter timetable.doc>>\n<<winter fares.xls>>\n" },
    { "-- \nannabel@example.org on 01/05/26 09:14:07 AM\n",
      "-- \nannabel@example.org on 01/05/26 09:14:07\nAM\n" },
    { "-- \nAttached << Final winter timetable draft >> today\n",
      "-- \nAttached << Final winter timetable\ndraft >> today\n" },
    { "-- \n------ > Forwarded by Annabel Lee on 01/05/2026 ------\n", NULL },
    { "-- \nAda Byron, the master      North Pier, Old Town\n", NULL },

    /* What a mailer has wrapped is joined, and wrapped once. */
    { "On 5 Jan 2026 at 09:14, Annabel Harbourmaster <al@example.org>\nwrote:\n",
      "On 5 Jan 2026 at 09:14, Annabel\nHarbourmaster <al@example.org> wrote:\n" },
    { BANNER " 09:14 \nAM " DASHES "\n",
      "------ Forwarded by Annabel Lee on\n       01/05/2026 09:14 AM ------\n" },
    { "\nTo: al@b.org,\n\tsam@b.org\nCc: x\n", "\nTo: al@b.org, sam@b.org\nCc: x\n" },
    { "\nTo:\n\tsam@b.org\nCc: x\n", NULL },
    { "\nTo: Al\n\tSam\n\tJo\nCc: x\n", NULL },
    { "\nTo: al@b.org\nSam\nCc: x\n", NULL },
    { "\nSubject: Boats\n    Hi Sam\n", NULL },

    /* Logs. */
    { "-- \n[WARNING] We could not open the gate of the pier\n", NULL },
    { "-- \n[AB] We could not open the gate of the pier\n",
      "-- \n[AB] We could not open the gate of the\npier\n" },
    { "-- \nTo: Ada Byron <sip:ada@example.org>;tag=0123456789;lr\n", NULL },
    { "-- \n2026-01-05 09:14:07 Opening the gates for these boats:\n", NULL },
    { "-- \n2026-01-05 09:14 GMT Ada Byron <ada at example.org>:\n",
      "-- \n2026-01-05 09:14 GMT Ada Byron\n<ada at example.org>:\n" },
    { "-- \nFile \"gate.py\", line 12, in the opener of the gate\n", NULL },
    { "-- \nValueError: the gate must not be left open at night\n", NULL },
    { "09:14:07 up pier<http://b.org>\n", "09:14:07 up pier <http://b.org>\n" },
    { "09:14:07 up b.org<http://b.org>\n", "09:14:07 up b.org\n" },

    /* What is never touched. */
    { "-- \ncerr << \"Failed to set the clock to the time\" << end\n", NULL },
    { "-- \nthrow failure(\"the gate must not be left open\",\n", NULL },
    { "-- \nWe say hail(\"ahoy\") to all of the boats that pass.\n",
      "-- \nWe say hail(\"ahoy\") to all of the boats\nthat pass.\n" },
    { "```\n" GLUED "\n\n\n" WIDE "```\n", NULL },
    { "-----BEGIN PGP SIGNED MESSAGE-----\n\n\n" GLUED "\n-----END PGP SIGNATURE-----\n", NULL },
    { "@@ -1 +1 @@\n+" GLUED "\n \n \n+" WIDE, NULL },
    { "> @@ -1 +1 @@\n> +" GLUED "\n>\n>\n> +" WIDE, NULL },
    { "$ fetch the times from " LONG "\n", NULL },
    { "git clone --depth 1 " LONG " ferry times here\n", NULL },
    { "link = \"" GLUED "\";\n", NULL },
    { "North    " GLUED "\nSouth    closed\n", NULL },
    { "pier2> fetch the times from " LONG "\n", NULL },
    { "a@b.org<mailto:a@b.org>\rx\n", NULL },
    { "a@b.org<mailto:a@\x1B[1mb.org>\n", NULL },
    { "\x1B[1m" GLUED "\x1B[0m\n", "\x1B[1mthe pier [1]\x1B[0m\n\n" LISTED },
};

START_TEST(tidies_the_view)
{
    const char *expected = views[_i].expected != NULL ? views[_i].expected : views[_i].input;

    g_setenv("COLUMNS", "40", TRUE);
    assert_output(TIDY, views[_i].input, expected);
    assert_output(TIDY, expected, expected);
}
END_TEST

/* The window is wide and these stand in a signature, so neither wrapping nor setting hides a join.
 */
static const struct {
    const char *input, *expected;
} joins[] = {
    { DATED "\n<al@b.org> wrote:\n", DATED " <al@b.org> wrote:\n" },
    { "We shall all meet at the north pier as before, if it does not rain\nat 09:14, al@b.org <al> "
      "wrote:\n",
      NULL },
    { "We shall all meet at the north pier in June 2026, if it is not wet\nOn 5 Jan 2026 at 09:14, "
      "Al <al@b.org> wrote:\n",
      NULL },
    { "2026-01-05 09:14:07 The gate of the north pier was opened for <ferry>\nwith these boats:\n",
      NULL },
    { BANNER " 09:14 AM \n" DASHES "\n", BANNER " 09:14 AM " DASHES "\n" },
    { "----- Boats\n" DASHES "\n", NULL },
    { BANNER " -----\n" DASHES "\n", NULL },
    { SUBJECT "\nthis year?\n", SUBJECT " this year?\n" },
    { SUBJECT "\nHello Sam,\n", NULL },
    { SUBJECT "\nHello Sam\nIt is ice.\n", NULL },
    { SUBJECT "\n" SUBJECT "\n", NULL },
    { SUBJECT "\n" DASHES "\n", NULL },
    { SUBJECT "\n> this year?\n", NULL },
    { SUBJECT "\nhttps://example.org/p\n", NULL },
    { SUBJECT " at the north pier\nThank you\n", NULL },
    { SUBJECT
      "\nThere is ice in the harbour from December until the middle of March\nor so\nPS: Hi\n",
      NULL },
    { "cc: " PEOPLE "\n" PEOPLE "\nal@b.org\nSubject: x\n",
      "cc: " PEOPLE " " PEOPLE " al@b.org\nSubject: x\n" },
    { "Von: Al\nAn: " PEOPLE "\nal@b.org\nDatum: 5.1.2026 09:14\nBetreff: x\n",
      "Von: Al\nAn: " PEOPLE " al@b.org\nDatum: 5.1.2026 09:14\nBetreff: x\n" },
    { "From: annabel@example.org\n[mailto:annabel@example.org] On Behalf Of the Harbourmaster, "
      "Annabel\nLee\nTo: x\n",
      "From: annabel@example.org On Behalf Of the Harbourmaster, Annabel Lee\nTo: x\n" },
    { "To: annabel@example.org<mailto:annabel@example.org>; Samuel Lee; Margaret\nByron\nCc: x\n",
      "To: annabel@example.org; Samuel Lee; Margaret Byron\nCc: x\n" },
    { "To: " PEOPLE "\n" PEOPLE "\nGreetings Sam\n", NULL },
    { SUBJECT " http://b\nthis year?\n", NULL },
    { "An: " PEOPLE "\nal@b.org\nOrt: x\n", NULL },
};

START_TEST(joins_what_a_mailer_wrapped)
{
    const char *result = joins[_i].expected != NULL ? joins[_i].expected : joins[_i].input;
    g_autofree char *input = g_strconcat("-- \n", joins[_i].input, NULL);
    g_autofree char *expected = g_strconcat("-- \n", result, NULL);

    g_setenv("COLUMNS", "200", TRUE);
    assert_output(TIDY " --no-mend", input, expected);
}
END_TEST

START_TEST(leaves_what_the_user_keeps)
{
    assert_output(TIDY " --keep pier", GLUED "\n", GLUED "\n");
    assert_output(TIDY " --quotes keep", "> " GLUED "\n", "> " GLUED "\n");
    assert_output("--display", GLUED "\n\n\nAl\n", GLUED "\n\n\nAl\n");
}
END_TEST

START_TEST(wraps_only_what_passes_the_window)
{
    g_setenv("COLUMNS", "60", TRUE);
    assert_output(TIDY, "-- \n" WIDE RULE RULE RULE "\n", "-- \n" WIDE RULE RULE RULE "\n");
}
END_TEST

START_TEST(sets_what_it_has_tidied)
{
    assert_output("--display --tidy -w 20",
                  "The ferry [cid:1] leaves at noon and the last bus is at six.\n", PROSE_AT_20);
}
END_TEST

void
tidy_tests(TCase *tests)
{
    add_table(tests, tidies_the_view, views);
    add_table(tests, joins_what_a_mailer_wrapped, joins);
    tcase_add_test(tests, leaves_what_the_user_keeps);
    tcase_add_test(tests, wraps_only_what_passes_the_window);
    tcase_add_test(tests, sets_what_it_has_tidied);
}
