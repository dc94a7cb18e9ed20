#include "support/support.h"
#include "text/judge/weights.h"
#include "text/read/scanner.h"

#define HERE "→"
/* Lines as a wrapper leaves them at 72 columns. */
#define OPEN "We walked the length of the harbour wall on Sunday, and there we found a\n"
#define CLOSED "We walked the length of the harbour wall on Sunday and there we met her.\n"
#define LOWER "rope that somebody had tied to the lamp, which is otherwise quite sound.\n"
#define CAPITAL "Rope had been tied to the lamp, which is otherwise in quite good repair.\n"
#define LONG "We walked the length of the harbour wall on Sunday, and there we found a rope that "

/* The feature is greater in the hit than in the miss: in the row that HERE marks, or the first. */
static const struct {
    const char *name, *hit, *miss;
} features[] = {
    { "any row", "x", NULL },
    { "few plain words", "red green blue", "red a_b c_d" },
    { "common share", "the red one", "red green blue" },
    { "personal words", "we sail", "boats sail" },
    { "no common word", "red green blue pink grey", "red green blue pink" },
    { "a common word", "the boat", "red boat" },
    { "two common", "of the boat", "the red boat" },
    { "names, title", "Harbour Board", "harbour board" },
    { "technical share", "a_b pier", "a_b pier boat rope" },
    { "technical words", "a_b src/c.d", "a_b and/or" },
    { "figures", "pier 12 13", "pier twelve 13" },
    { "lower run", "red green blue", "red Green blue" },
    { "comma inside", "red, green", "red green," },
    { "colon inside", "red: green", "red green:" },
    { "address", "a@example.org", "@example" },
    { "option", "ls -l", "ls - l" },
    { "code", "f(x)", "boat(s)" },
    { "symbol", "a & b", "a&b" },
    { "time of day", "at 09:14", "at 914" },
    { "date", "in 2026", "in 3026" },
    { "capitals", "FERRY", "Ferry" },
    { "keyword", "struct", "strict" },
    { "impersonal", "fatal error", "my error" },
    { "courtesy", "thanks", "tanks" },
    { "greeting", "Hello all", "Hello all who sail the seven seas" },
    { "attribution", "On 5 Jan 2026, <a@example.org>\nwrote:", "On 5 Jan 2026 she wrote it." },
    { "command", "git log -p", "git is fast" },
    { "rule, drawing", "--- Ferries", "Ferries --- late" },
    { "lower case", "- ferry", "- Ferry" },
    { "capital", "(Ferry", "(ferry" },
    { "common start", "The ferry", "Ferry the" },
    { "program name", "sudo reboot", "try sudo" },
    { "error first", "fatal error", "the error" },
    { "common second", "Mind the gap", "The gap" },
    { "numbered entry", "Pier 12", "The 12" },
    { "cold start", "red boats", "Two\n" HERE "red boats" },
    { "key", "Pier: north", "Pier north" },
    { "key: value", "Pier: north", "Pier: north." },
    { "tag", "[ferry] late", "(ferry) late" },
    { "string", "\"late ferry\"", "\"late\" ferry" },
    { "transcript", "me@pier:~$ ls", "the me@pier:~$ prompt" },
    { "comment", "// late", "/ late" },
    { "starred", " * red\n * green", "* red\n* green" },
    { "commented code", "moor(a, pier); // late", "moor the pier(); // late" },
    { "log", "Mar 3 09:14:07 late", "At 09:14:07 late" },
    { "assignment", "a <- 1", "http://example.org/?x=1" },
    { "change mark", "+late", "+1 late" },
    { "marker", "1. Ferry", "1 Ferry" },
    { "unsure marker", "o Ferry", "- Ferry" },
    { "list", "1. Ferry\n2. Bus", "1. Ferry\n- Bus" },
    { "stop", "(Late.)", "Late," },
    { "question", "Late?", "a_b?" },
    { "colon", "Late:", "Late;" },
    { "common end", "mind the", "the gap" },
    { "link last", "see http://example.org", "http://example.org now" },
    { "labelled link", "see http://example.org", "you can see it all at http://example.org" },
    { "colon, link", "see: http://example.org", "see http://example.org" },
    { "statement", "stop();", "stop()" },
    { "length", "red green blue pink", "red green blue" },
    { "one word", "red", "red green" },
    { "wide", OPEN, PROSE },
    { "stray indent", " red", " - red" },
    { "indented", "   red", "  red" },
    { "far indented", "\t\tred", "\tred" },
    { "centred", " red green\n   blue", " red\n   blue green" },
    { "quoted", "> red", "red >" },
    { "tab", "red\tgreen", "-\tgreen" },
    { "doubled gaps", "red  Green", "red.  Green" },
    { "wide gaps", "red    green", "red   green" },
    { "columns", "red    12\nblue   13", "red    12\nblue    13" },
    { "preformatted", "   red  green", "red  green" },
    { "listing", "pier north\npier south", "north pier\nsouth pier" },
    { "into lower case", "at the\nHarbour", "red boat\nHarbour" },
    { "into a capital", "red boat\nHarbour", "red boat.\nHarbour" },
    { "verse", "Red boats,\nThe sea", "Red boats,\nI see" },
    { "stop, lower", "red boat.\nharbour", "red boat.\nHarbour" },
    { "full, lower", OPEN LOWER, "We found a\n" LOWER },
    { "full, stop", CLOSED CAPITAL, "We met her.\n" CAPITAL },
    { "room, open", "We found a\n" LOWER, OPEN LOWER },
    { "room, closed", "We met her.\n" CAPITAL, CLOSED CAPITAL },
    { "wrapped, open", OPEN OPEN LOWER, OPEN LOWER },
    { "wrapped, closed", CLOSED OPEN LOWER, CLOSED CAPITAL },
    { "usual, open", OPEN LOWER, "We found a\nrope." },
    { "usual, closed", CLOSED CAPITAL, "We met her.\nGood." },
    { "running text", OPEN LOWER, OPEN "rope" },
    { "open bracket", "red (green\nblue)", "red (green)\nblue" },
    { "one a line", CLOSED CAPITAL, LOWER CAPITAL },
    { "room by 76", "We found a\nrope.", OPEN LOWER },
    { "ragged block", "red\ngreen\nblue", OPEN OPEN LOWER },
    { "unwrapped", LONG "was tied up.\nGood.", CLOSED "Good." },
    { "narrow", "We found a\nrope.", OPEN LOWER },
    { "comb", OPEN HERE "long and\n" LOWER, CLOSED HERE "long and\n" LOWER },
    { "hanging", "- red\n  green", "- red\n     green" },
    { "steps in", "- red\n     green", "- red\n  green" },
    { "ends an indent", "  red\n" HERE "  green\nblue", "red\n" HERE "  green\nblue" },
    { "longer below", OPEN LONG LOWER, OPEN LOWER },
    { "amid a sentence", OPEN HERE OPEN LOWER, CLOSED HERE OPEN LOWER },
    { "first row", "red\ngreen", "red\n" HERE "green" },
    { "amid prose", "red\nof the", "red\n\nof the" },
    { "personal block", "red\nwe", "red\n\nwe" },
    { "closed block", "red\ngreen.", "red.\ngreen" },
    { "after a colon", "Try this:\n\n" HERE "red", "She wrote:\n\n" HERE "red" },
    { "after a quote", "> red\n" HERE "green", "red\n" HERE "> green" },
    { "prose around", "red\n\n" PROSE, "red\n\nred green blue pink grey black" },
};

static int
observe(size_t feature, const char *marked)
{
    g_autoptr(GString) text = g_string_new(marked);
    const char *mark = strstr(marked, HERE);
    const char *line = text->str + (mark != NULL ? mark - marked : 0);
    const MjStyle style = { 0 };
    g_auto(MjScanner) scanner = { 0 };
    MjStretch stretch;
    int16_t values[MJ_FEATURE_COUNT];

    g_string_replace(text, HERE, "", 1);
    ck_assert(mj_scanner_open(&scanner, mj_span_of_string(text), &style, NULL));
    do
        ck_assert(mj_scanner_take(&scanner, &stretch, NULL) && stretch.block != NULL);
    while (mj_span_end(stretch.text) <= line);

    const MjRow *row = stretch.block->rows;

    while (row->line.whole.data < line)
        row++;
    mj_observe(stretch.block, row, values);
    return values[feature];
}

START_TEST(a_hit_counts_for_more_than_a_near_miss)
{
    const int hit = observe(_i, features[_i].hit);
    const int miss = features[_i].miss != NULL ? observe(_i, features[_i].miss) : 0;

    ck_assert_msg(hit > miss, "%s: %d and %d", features[_i].name, hit, miss);
}
END_TEST

#define FLAG(name, condition) name,
#define GRADE(name, count, most) name,

/* Further pairs, for features that turn on more than one thing. */
static const struct {
    const char *name, *hit, *miss;
} further[] = {
    { "commented code", "stop(); // late", "stop // late" },
    { "assignment", "x <- 1", "http://example.org/?x=1" },
};

START_TEST(so_does_a_further_hit)
{
    size_t feature = 0;

    while (feature < MJ_FEATURE_COUNT && strcmp(features[feature].name, further[_i].name) != 0)
        feature++;
    ck_assert_uint_lt(feature, MJ_FEATURE_COUNT);
    ck_assert_int_gt(observe(feature, further[_i].hit), observe(feature, further[_i].miss));
}
END_TEST

START_TEST(each_has_its_test_and_its_weights)
{
    static const char *const names[] = {
#include "text/judge/features.def"
    };

    ck_assert_uint_eq(G_N_ELEMENTS(features), MJ_FEATURE_COUNT);
    for (size_t i = 0; i < MJ_FEATURE_COUNT; i++) {
        ck_assert_str_eq(features[i].name, names[i]);
        ck_assert_str_eq(mj_weights()->names[i], names[i]);
    }
}
END_TEST

void
features_tests(TCase *tests)
{
    add_table(tests, a_hit_counts_for_more_than_a_near_miss, features);
    add_table(tests, so_does_a_further_hit, further);
    tcase_add_test(tests, each_has_its_test_and_its_weights);
}
