#include "text/scanner.h"
#include "support/support.h"

#define TEN_LINES "a\na\na\na\na\na\na\na\na\na\n"

/* One letter for each stretch: a Block, or one line that is blank (_) or in a Signature, a Fence
 * or Armour. */
static const struct {
    const char *why, *text, *expected;
} texts[] = {
    { "blank lines", "a\nb\n \n\u00A0\nc", "B__B" },
    { "quote depths", "> > a\n>> b\n> c\nd\n", "BBB" },
    { "a signature", "a\n-- \nb\n\nc\n", "BSSSS" },
    { "a quoted signature", "> -- \n> a\nb\n", "SSB" },
    { "a quote below a signature", "-- \na\n\n> b\n", "SSSB" },
    { "a rule, and a long text", "--\n" TEN_LINES "\n" TEN_LINES "\nb\n",
      "SSSSSSSSSSSSSSSSSSSSSS_B" },
    { "a long signature", "-- \n" TEN_LINES "\n" TEN_LINES "\nb\n", "SSSSSSSSSSSSSSSSSSSSSSSS" },
    { "no signature", "a\n-- b\n---\n", "B" },
    { "a fence", "```c\na\n\n```\nb\n", "FFFFB" },
    { "a longer fence", "````\n```\n````\nb\n", "FFFB" },
    { "a fence cut short by its quote", "> ~~~\n> a\nb\n", "FFB" },
    { "no fence", "```a``` b\n~~~~~~~~~~\nc\n", "B" },
    { "PGP", "-----BEGIN PGP SIGNED MESSAGE-----\n\na\n-----END PGP SIGNATURE-----\nb\n", "AAAAB" },
    { "uuencode", "begin 644 x\nM\nend\nb\n", "AAAB" },
    { "no uuencode", "begin 10 minutes early\nb\n", "B" },
};

START_TEST(cuts_a_text)
{
    static const char letters[] = {
        [MJ_REASON_PROSE] = 'B', [MJ_REASON_BLANK] = '_',  [MJ_REASON_SIGNATURE] = 'S',
        [MJ_REASON_FENCE] = 'F', [MJ_REASON_ARMOUR] = 'A',
    };
    g_autoptr(GString) got = g_string_new(NULL);
    MjScanner scanner = mj_scanner_open(mj_span_of(texts[_i].text), false);
    MjStretch stretch;

    while (mj_scanner_has_more(&scanner) && mj_scanner_take(&scanner, &stretch, NULL))
        g_string_append_c(got, letters[stretch.reason]);
    ck_assert_msg(strcmp(got->str, texts[_i].expected) == 0, "%s: %s", texts[_i].why, got->str);
}
END_TEST

void
scanner_tests(TCase *tests)
{
    add_table(tests, cuts_a_text, texts);
}
