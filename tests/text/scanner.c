#include "text/read/scanner.h"
#include "support/support.h"
#include "text/read/region.h"

#define TEN_LINES "a\na\na\na\na\na\na\na\na\na\n"
#define HEADER "Van: a\nVerzonden: 5 januari 2026 09:14\nAan: b\n"
#define FORWARD "----- Forwarded message from a@example.org -----\n"

/* One letter for each Block, or a line in a Signature, Header, Fence, Armour, Diff or
 * forWarded text, or one that is Quoted or Torn out of a quote. Blank lines get none. */
static const struct {
    const char *why, *text, *expected, *arguments;
} texts[] = {
    { "blank lines", "a\nb\n \n\u00A0\nc", "BB", "" },
    { "quote depths", "> > a\n>> b\n> c\nd\n", "BBB", "" },
    { "a signature", "a\n-- \nb\n\nc\n", "BSSSS", "" },
    { "a quoted signature", "> -- \n> a\nb\n", "SSB", "" },
    { "a quote below a signature", "-- \na\n\n> b\n", "SSSB", "" },
    { "a rule, and a long text", "--\n" TEN_LINES "\n" TEN_LINES "\nb\n", "SSSSSSSSSSSSSSSSSSSSSSB",
      "" },
    { "a long signature", "-- \n" TEN_LINES "\n" TEN_LINES "\nb\n", "SSSSSSSSSSSSSSSSSSSSSSSS",
      "" },
    { "no signature", "a\n-- b\n---\n", "B", "" },
    { "a fence", "```c\na\n\n```\nb\n", "FFFFB", "" },
    { "a longer fence", "````\n```\n````\nb\n", "FFFB", "" },
    { "a fence cut short by its quote", "> ~~~\n> a\nb\n", "FFB", "" },
    { "no fence", "```a``` b\n~~~~~~~~~~\nc\n", "B", "" },
    { "PGP", "-----BEGIN PGP SIGNED MESSAGE-----\n\na\n-----END PGP SIGNATURE-----\nb\n", "AAAAB",
      "" },
    { "uuencode", "begin 644 x\nM\nend\nb\n", "AAAB", "" },
    { "no uuencode", "begin 10 minutes early\nb\n", "B", "" },
    { "another kind of end", "-----BEGIN PGP MESSAGE-----\n-----END X-----\na\n", "AAA", "" },
    { "an indented end", "-----BEGIN X-----\n  -----END X-----\na\n-----END X-----\nb\n", "AAAAB",
      "" },
    { "a header below a signature", "-- \na\n" HEADER "\nb\n", "SSHHHB", "" },
    { "a record in a signature", "-- \nTel: 1\nFax: 2\nWeb: 3\n", "SSSS", "" },
    { "a torn quote", "> a\nb c\n> d\n", "BTB", "" },
    { "a short reply", "> a\nYes\n> d\n", "BBB", "" },
    { "a word that is a mark on two lines", "jd>a\njd>b\nc\nn>0\n", "QQB", "" },
    { "quotes kept", "a\n> b\n> c\nD\n", "BQQB", "--quotes keep" },
    { "a signature, forced", "-- \na\n```\nb\n", "SBFF", "--force" },
    { "mutt's forward", "a\n" FORWARD "b\n----- End forwarded message -----\nc\n", "BWWWB",
      "--draft" },
    { "a forward that was received", "a\n" FORWARD "b\n", "B", "" },
    { "a forward with no end", "a\n-------- Weitergeleitet --------\n" HEADER "b\n", "BWWWWW",
      "--draft" },
    { "Outlook's forward", "a\n\n" HEADER "b\n", "BWWWW", "--draft" },
    { "a rule with a title", "a\n----- Part two -----\nb\n", "B", "--draft" },
    { "a diff whose context lost its indent", "@@ -1 +1 @@\na\n\nb\n-c\n\nd\n- e\n", "DDDDDDB",
      "--draft" },
    { "a pasted diff", "a\n@@ -1 +1 @@\n-b\n\n+c\n\nd\n", "BDDDDDB", "--draft" },
};

START_TEST(cuts_a_text)
{
    static const char letters[] = {
        [MJ_REGION_NONE] = 'B',  [MJ_REGION_SIGNATURE] = 'S',  [MJ_REGION_HEADER] = 'H',
        [MJ_REGION_FENCE] = 'F', [MJ_REGION_MAYBE_TORN] = 'T', [MJ_REGION_ARMOUR] = 'A',
        [MJ_REGION_DIFF] = 'D',  [MJ_REGION_FORWARDED] = 'W',  [MJ_REGION_KEPT_QUOTE] = 'Q',
    };
    g_autoptr(GString) got = g_string_new(NULL);
    g_auto(MjLines) lines = read_lines(texts[_i].text);
    g_auto(MjOptions) options = { 0 };

    ck_assert(read_arguments(texts[_i].arguments, &options, NULL));
    options.settings.style.is_draft = options.form == MJ_FORM_DRAFT;
    mj_find_regions(&lines, &options.settings.style);

    g_auto(MjScanner) scanner = mj_scanner_open(&lines, false);

    for (const MjLine *line = lines.all; !mj_is_past_end(line);) {
        if (line->region != MJ_REGION_BLANK)
            g_string_append_c(got, letters[line->region]);
        line += line->region == MJ_REGION_NONE ? mj_scanner_next(&scanner)->row_count : 1;
    }
    ck_assert_ptr_null(mj_scanner_next(&scanner));
    ck_assert_msg(strcmp(got->str, texts[_i].expected) == 0, "%s: %s", texts[_i].why, got->str);
}
END_TEST

void
scanner_tests(TCase *tests)
{
    add_table(tests, cuts_a_text, texts);
}
