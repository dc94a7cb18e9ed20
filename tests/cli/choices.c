#include "support/support.h"

#define FROM_ADA "From: Ada <ada@example.org>\n"

static const struct {
    const char *why, *group, *words, *header;
    bool counts;
} parties[] = {
    { "address", "[from ada@example]", "", FROM_ADA "\n", true },
    { "other sender", "[from bob]", "", FROM_ADA "To: bob\n\n", false },
    { "letter case", "[from ADA@]", "", "FROM: aDa@example.org\n\n", true },
    { "blanks", "[from \x20 Ada  King ]", "", "From: Ada\r\n\tKing\r\n\r\n", true },
    { "encoded words", "[from ZOË STRAUSS]", "",
      "From: =?iso-8859-1?q?Zo=EB_Stra?=\n =?utf-8?b?dcOf?= <z@example.org>\n\n", true },
    { "raw UTF-8", "[from ZOË]", "", "From: Zoë\n\n", true },
    { "raw Latin-1", "[from Zoë]", "", "From: Zo\xEB\n\n", true },
    { "To", "[to bob]", "", "To: ada, bob\n\n", true },
    { "Cc", "[to bob]", "", "To: ada\nCc: bob\n\n", true },
    { "a second To", "[to bob]", "", "To: ada\nTo: bob\n\n", true },
    { "across two fields", "[to ada bob]", "", "To: ada\nCc: bob\n\n", false },
    { "Reply-To", "[to bob]", "", FROM_ADA "Reply-To: bob\n\n", false },
    { "List-Id", "[list ferry.example]", "", FROM_ADA "List-ID: <ferry.example.org>\n\n", true },
    { "only sent to a list", "[list ferry]", "", "To: ferry@example.org\n\n", false },
    { "below an envelope", "[from ada]", "--mbox", ENVELOPE FROM_ADA "\n", true },
    { "the envelope", "[from a@example]", "", ENVELOPE "To: bob\n\n", false },
    { "in the body", "[from ada]", "", "To: bob\n\n" FROM_ADA "\nHello.\n\n", false },
    { "forwarded", "[from ada]", "", "Content-Type: message/rfc822\n\n" FROM_ADA "\n", false },
    { "bare text", "[from ada]", "--text", FROM_ADA "\n", false },
    { "draft", "[to bob]", "--draft", FROM_ADA "To: bob\nCc: \n\n", true },
    { "draft of Emacs", "[to bob]", "--draft", "To: bob\n--text follows this line--\n", true },
    { "draft without a header", "[to bob]", "--draft", "Hello.\n\nTo: bob\n\n", false },
    { "pager", "[from ada]", "--display", FROM_ADA "\n", true },
    { "pager's status line", "[from ada]", "--display", "-*- 1/9: Ferries\n\n" FROM_ADA "\n",
      true },
    { "pager's body", "[from ada]", "--display", "To: bob\n\n" FROM_ADA "\n", false },
};

static void
assert_width(const char *why, const char *config, const char *words, const char *header,
             const char *width)
{
    g_autofree char *input = g_strconcat(header, PROSE, NULL);
    g_autofree char *plain = g_strconcat(words, " -w ", width, NULL);
    g_autofree char *configured = with_config(config, words);
    g_autofree char *expected = run(plain, input);
    g_autofree char *output = run(configured, input);

    ck_assert_str_ne(expected, input);
    ck_assert_msg(strcmp(output, expected) == 0, "%s: got %s", why, output);
}

START_TEST(a_group_counts_for_its_party)
{
    g_autofree char *config =
        g_strconcat("width = 30\n", parties[_i].group, "\nwidth = 20\n", NULL);

    g_setenv("COLUMNS", "80", TRUE);
    assert_width(parties[_i].why, config, parties[_i].words, parties[_i].header,
                 parties[_i].counts ? "20" : "30");
}
END_TEST

START_TEST(finds_the_last_of_many_recipients)
{
    g_autofree char *others = repeat(" =?utf-8?q?Zo=C3=AB?= <z@example.org>,\n", 200);
    g_autofree char *header = g_strconcat("To:", others, " =?utf-8?q?Ren=C3=A9?=\n\n", NULL);

    assert_width("many", "[to rené]\nwidth = 20\n", "", header, "20");
}
END_TEST

START_TEST(reads_a_header_with_cr_line_ends)
{
    g_autofree char *arguments = with_config("width = 20\n[from ada]\nskip = yes\n", "");
    g_autofree char *input = g_strdelimit(g_strdup("To: bob\n" FROM_ADA "\n" PROSE), "\n", '\r');

    assert_output(arguments, input, input);
}
END_TEST

START_TEST(takes_the_sender_from_aerc)
{
    const char *config = "width = 30\n[from ada]\nwidth = 20\n";

    g_setenv("COLUMNS", "80", TRUE);
    g_setenv("AERC_MIME_TYPE", "text/plain", TRUE);
    assert_width("text that looks like a header", config, "--display", FROM_ADA "\n", "30");
    g_setenv("AERC_FROM", "Ada <a@example.org>", TRUE);
    assert_width("AERC_FROM", config, "--display", "", "20");
}
END_TEST

static const struct {
    const char *config, *words, *width;
} ranks[] = {
    { "[from ada]\nwidth=20\n[draft]\nwidth=30\n[mailjust]\nwidth=40\n", "--draft", "20" },
    { "[from ada]\nwidth=20\n[to bob]\nwidth=30\n", "", "30" },
    { "[from ada]\nwidth=20\n", "-w 30", "30" },
    { "[from ada]\nwidth=20\n[mailjust]\nragged=yes\n[to bob]\nragged=no\n", "", "20" },
    { "[draft]\nwidth=20\n[from ada]\nquiet=yes\n", "--draft", "20" },
    { "[from ada]\nwidth=20\nskip=yes\n", "--no-skip", "20" },
    { "skip=yes\nwidth=20\n[to bob]\nskip=no\n", "", "20" },
    { "[from ada]\nwidth=20\nreversible=yes\n", "--draft", "20" },
};

START_TEST(a_party_beats_the_mode_but_not_the_command_line)
{
    assert_width(ranks[_i].config, ranks[_i].config, ranks[_i].words, FROM_ADA "To: bob\n\n",
                 ranks[_i].width);
}
END_TEST

START_TEST(a_group_keeps_within_the_window)
{
    g_autofree char *arguments = with_config("[from ada]\nwidth = 60\n", "--display");

    g_setenv("COLUMNS", "20", TRUE);
    assert_output(arguments, FROM_ADA "\n" PROSE, FROM_ADA "\n" PROSE_AT_20);
}
END_TEST

static const struct {
    const char *config, *words;
    bool keeps;
} patterns[] = {
    { "keep = ^The \\w+\\sleaves\nkeep = tram\n", "", true },
    { "keep = ^ferry\n", "", false },
    { "keep = ferry\n[from ada]\nkeep = tram\n", "--keep train", true },
    { "[from ada]\nkeep = ferry\n", "", true },
    { "[from bob]\nkeep = ferry\n", "", false },
    { "[draft]\nkeep = ferry\n", "", false },
    { "", "--keep ferry --keep tram", true },
};

START_TEST(patterns_add_up)
{
    g_autofree char *config = g_strconcat("width = 20\n", patterns[_i].config, NULL);
    g_autofree char *arguments = with_config(config, patterns[_i].words);

    assert_output(arguments, FROM_ADA "\n" PROSE,
                  patterns[_i].keeps ? FROM_ADA "\n" PROSE : FROM_ADA "\n" PROSE_AT_20);
}
END_TEST

START_TEST(a_group_can_be_quiet)
{
    g_autofree char *arguments = with_config("[from ada]\nquiet = yes\n", "");
    const char *broken = FROM_ADA "Content-Transfer-Encoding: rot13\n\n" PROSE;

    assert_output(arguments, broken, broken);
    assert_passed_over(arguments, broken + strlen(FROM_ADA), "transfer encoding");
}
END_TEST

void
choices_tests(TCase *tests)
{
    add_table(tests, a_group_counts_for_its_party, parties);
    tcase_add_test(tests, finds_the_last_of_many_recipients);
    tcase_add_test(tests, reads_a_header_with_cr_line_ends);
    tcase_add_test(tests, takes_the_sender_from_aerc);
    add_table(tests, a_party_beats_the_mode_but_not_the_command_line, ranks);
    tcase_add_test(tests, a_group_keeps_within_the_window);
    add_table(tests, patterns_add_up, patterns);
    tcase_add_test(tests, a_group_can_be_quiet);
}
