#include "text/mend/mend.h"
#include "support/support.h"
#include "text/set/roles.h"
#include "text/set/set.h"

#define FERRY "The ferry leaves from the north pier in the winter months, because the"
#define REBUILT "pier is being rebuilt, and will not be open again until the spring."
#define CHAPTER "Could you also have a look at the second chapter before the end of May"
#define WINTER "It is a long way round by the road, and there is no bus in the winter."

/* One letter for each line: Torn, or not. */
static const struct {
    const char *why, *text, *expected;
} texts[] = {
    { "one word", "> " FERRY "\nsouth\n> " REBUILT "\n", ".T." },
    { "the last word", "> " WINTER "\n> " FERRY "\nother.\n\n", "..T." },
    { "a name", "> " FERRY "\nHarbour\n> " REBUILT "\n", ".T." },
    { "quoted again", "> > " FERRY "\n> south\n> > " REBUILT "\n", ".T." },
    { "tight marks", ">>> " FERRY "\n> south\n>>> " REBUILT "\n", ".T." },
    { "indented marks", "  > " FERRY "\n  south\n  > " REBUILT "\n", ".T." },
    { "the end of a paragraph", "> > " WINTER "\n> > " FERRY "\n> other is shut.\n> >\n", "..T." },
    { "several lines",
      "> > " WINTER "\n> > " FERRY
      "\n> south pier, where it lies in the summer, was damaged in the "
      "storm and\n> the\n> > " REBUILT "\n",
      "..TT." },
    { "several unquoted lines",
      "> " FERRY
      "\nsouth pier, where it lies in the summer, was damaged in the storm and\nthe\n> " REBUILT
      "\n",
      ".TT." },
    { "unquoted code",
      "> static int find_ferry(struct pier *pier, const char *timetable, size_t\nlength)\n> {\n",
      ".T." },
    { "torn twice", ">>> " FERRY "\n> old\n>> south\n>>> " REBUILT "\n", ".TT." },
    { "a reply below a tear", "> " FERRY "\nsouth\n> " REBUILT "\nI did not know that.\n", ".T.." },
    { "code",
      "> > ferry = find_ferry(pier, timetable, season, weather, passengers,\n> cars);\n"
      "> > book(ferry);\n",
      ".T." },

    { "a reply", "> " WINTER "\nThen we had better take the ferry.\n> " WINTER "\n", "..." },
    { "a reply without capitals", "> " WINTER "\nthen we had better take the ferry\n\n", "..." },
    { "one word of an answer", "> Does the ferry run in the winter?\nyes\n> And the bus?\n",
      "..." },
    { "an answer to an open question",
      "> Shall we take the ferry from the north pier in the winter months or not\nyes please\n> "
      "And the bus?\n",
      "..." },
    { "an answer without capitals", "> " CHAPTER "\nwill do\n> And send the figures.\n", "..." },
    { "a question back", "> " CHAPTER "\nwhy?\n\n", "..." },
    { "a checklist", "> 1. " CHAPTER "\ndone\n> 2. " CHAPTER "\nnot yet\n> 3. " CHAPTER "\nlater\n",
      "......" },
    { "a cut", "> " FERRY "\n[...]\n> " REBUILT "\n", "..." },
    { "a snip", "> " FERRY "\nsnip\n> " REBUILT "\n", "..." },
    { "a pointer", "> " FERRY "\n^^^^\n> " REBUILT "\n", "..." },
    { "a correction", "> " FERRY "\ns/north/south/\n> " REBUILT "\n", "..." },
    { "a remark below a word", "> " FERRY "\n          south\n> " REBUILT "\n", "..." },
    { "a prompt", "> summary(ferry)\n[1] 12 18\n> plot(ferry)\n", "..." },
    { "a mailbox's escape", ">From " FERRY "\nsouth\n> " REBUILT "\n", "..." },
    { "a redirection", "> >&2 " FERRY "\n> south\n> > " REBUILT "\n", "..." },
    { "a table", "| " FERRY "\nsouth\n| " REBUILT "\n", "..." },
    { "a fence", "```\n> " FERRY "\nsouth\n> " REBUILT "\n```\n", "....." },
    { "armour", "-----BEGIN PGP SIGNED MESSAGE-----\n> " FERRY "\nsouth\n> " REBUILT "\n", "...." },
    { "a line after a short one", "> > " FERRY "\n> south\n> and the\n> > " REBUILT "\n", ".T.." },
};

START_TEST(finds_tears)
{
    g_auto(MjLines) lines = read_lines(texts[_i].text);
    g_autoptr(GArray) tears = mj_find_tears(&lines, &(MjStyle){ 0 });
    g_autofree char *got = g_strnfill(lines.count, '.');

    for (size_t i = 0; i < tears->len; i++)
        got[g_array_index(tears, MjTear, i).line - lines.all] = 'T';
    ck_assert_msg(strcmp(got, texts[_i].expected) == 0, "%s: %s", texts[_i].why, got);
}
END_TEST

#define TORN "> > " FERRY "\n> south\n> > " REBUILT "\n"
#define MENDED                                                                                     \
    "> > The ferry leaves from the north pier in the winter\n"                                     \
    "> > months, because the south pier is being rebuilt, and\n"                                   \
    "> > will not be open again until the spring.\n"
#define FLOWED "Content-Type: text/plain; format=flowed\n\n"
#define CODE "> > ferry = find_ferry(pier, timetable, season, weather, passengers,\n"

static const struct {
    const char *arguments, *input, *expected;
} runs[] = {
    { "--text --mend", TORN, MENDED },
    { "--text --mend --minimal", TORN, MENDED },
    { "--draft --mend", TORN, MENDED },
    { "--draft --mend --force", TORN, MENDED },
    { "--display", "Subject: x\n\n" TORN, "Subject: x\n\n" MENDED },
    { "--text --mend --quotes keep", TORN, TORN },
    { "--text --mend", CODE "> cars);\n> > book(ferry);\n", CODE "> > cars);\n> > book(ferry);\n" },
    { "--mend", FLOWED ">> It is \n>> late.\n>>\n>> " FERRY "\n> south\n>> " REBUILT "\n",
      "Content-Type: text/plain\n\n>> It is late.\n>>\n"
      ">> The ferry leaves from the north pier in the winter\n"
      ">> months, because the south pier is being rebuilt, and will\n"
      ">> not be open again until the spring.\n" },
};

START_TEST(mends_and_sets)
{
    g_autofree char *arguments = g_strconcat("--ragged -w 60 ", runs[_i].arguments, NULL);

    assert_output(arguments, runs[_i].input, runs[_i].expected);
    assert_output(arguments, runs[_i].expected, runs[_i].expected);
}
END_TEST

START_TEST(nothing_is_mended_unasked)
{
    g_autofree char *output = run("--text", TORN);

    ck_assert_ptr_nonnull(strstr(output, "\n> south\n"));
}
END_TEST

/* Set, the quote would make the reply look like its end. The rest of the text does not suffer. */
START_TEST(setting_makes_no_reply_look_torn)
{
    const char *quote = ">>> the key, and\n>>> me know\n> anyone has\n\n";
    g_autofree char *text = g_strconcat(quote, WINTER " " WINTER "\n", NULL);
    g_autofree char *once = run("--text --mend --ragged", text);

    ck_assert(g_str_has_prefix(once, quote));
    ck_assert_str_ne(once, text);
    assert_output("--text --mend --ragged", once, once);
}
END_TEST

START_TEST(joining_makes_no_reply_look_torn)
{
    const char *message = FLOWED "> The ferry leaves from the north pier in the winter months, \n"
                                 "> because the\nother.\n";

    assert_output("--mend -w 76", message, message);
}
END_TEST

/* Once its tears are mended, a second run would not hold the block that this one holds. */
START_TEST(a_block_that_is_held_only_once_keeps_the_text_whole)
{
    const char *text = ">> leaves to it but we the it ferry spring bus\n"
                       "> open wait\n"
                       "> bus winter be then and and a walk pier rains. will it it\n"
                       "pier not walk\n"
                       ">> rebuilt but the open in winter we being walk harbour\n"
                       "> then wait again\n"
                       "will leaves ferry\n";

    assert_output("--text --mend", text, text);
}
END_TEST

START_TEST(a_mended_row_shares_the_fate_of_the_row_above)
{
    g_auto(MjBlock) block = read_block("> " WINTER "\n> Best regards,\n");

    block.heeds_mending = block.rows[1].line.is_mended = true;
    mj_assign_roles(&block, &(MjStyle){ 0 });
    ck_assert_int_eq(block.rows[1].role, MJ_ROLE_CONTINUES_PROSE);
}
END_TEST

/* As the end of a line that must stay the prose would stay too, but a second run would set it. */
START_TEST(what_only_mending_would_keep_is_set)
{
    const MjStyle style = { .width = 22, .max_gap = 3, .force = true };
    g_auto(MjLines) lines = read_lines("> \x1B[1mbold\n> " PROSE);
    g_auto(MjLines) set = { 0 };

    lines.all[1].is_mended = true;
    ck_assert(mj_set_lines(&lines, &style, &set, NULL));
    ck_assert_uint_eq(set.count, 4);
}
END_TEST

void
mend_tests(TCase *tests)
{
    tcase_add_test(tests, setting_makes_no_reply_look_torn);
    tcase_add_test(tests, joining_makes_no_reply_look_torn);
    tcase_add_test(tests, a_block_that_is_held_only_once_keeps_the_text_whole);
    tcase_add_test(tests, a_mended_row_shares_the_fate_of_the_row_above);
    tcase_add_test(tests, what_only_mending_would_keep_is_set);
    add_table(tests, finds_tears, texts);
    add_table(tests, mends_and_sets, runs);
    tcase_add_test(tests, nothing_is_mended_unasked);
}
