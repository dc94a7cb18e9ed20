#include "mail/sections.h"
#include "support/support.h"

#define MARKER(text) "\x1B]9;123\a[-- " text " --]\n"
#define LONG_FIELD "Subject: " PROSE
#define EMACS_SEPARATOR "--text follows this line--\n"
#define GIT_PREAMBLE "From Ada <a@example.org> # This line is ignored.\nGIT: " PROSE "GIT: \n"

/* What stands before the prose, and whether that is then to be set. */
static const struct {
    const char *arguments, *before;
    bool is_set;
} inputs[] = {
    { "--draft", "", true },
    { "--draft", "From: me\nTo: \n" LONG_FIELD "\n", true },
    { "--draft", "Subject: [PATCH] x\n\n", false },
    { "--draft", "Subject: [PATCH 1/3] x\n\n", false },
    { "--draft", "Subject: [PATCH 0/3] x\n\n", true },
    { "--message", "Subject: [PATCH 0/3] x\n\n", false },
    { "--draft", "To: \n" LONG_FIELD EMACS_SEPARATOR, true },
    { "--draft", "Subject: [PATCH] x\n" EMACS_SEPARATOR, false },
    { "--draft --force", GIT_PREAMBLE "From: me\nSubject: [PATCH] " PROSE "\n", true },
    { "--draft", "Subject: x\nContent-Transfer-Encoding: 8bit\n\n", true },
    { "--draft", "Subject: x\nContent-Transfer-Encoding: Quoted-Printable\n\n", false },
    { "--draft", "Subject: x\nContent-Transfer-Encoding: base64\n\n", false },
    { "--draft", "Subject: x\nContent-Type: multipart/signed; boundary=b\n\n--b\n\n", false },
    { "--display", "Content-Transfer-Encoding: base64\n" LONG_FIELD "\n", true },
    { "--display", "-N  - 1/1: the status line of the pager -- (all)\n\n" LONG_FIELD "\n", true },
    { "--display", MARKER("Attachment #1") MARKER("Type: text/plain, Encoding: 7bit, Size: 1K"),
      true },
    { "--display", MARKER("Anhang #2: notes.txt") MARKER("Typ: text/plain, Kodierung: 7bit"),
      false },
    { "--display", MARKER("Attachment #2") MARKER("Type: text/x-diff, Encoding: 7bit"), false },
};

START_TEST(finds_the_text)
{
    g_autofree char *arguments = g_strconcat("-w 20 ", inputs[_i].arguments, NULL);
    g_autofree char *input = g_strconcat(inputs[_i].before, PROSE, NULL);
    g_autofree char *set = g_strconcat(inputs[_i].before, PROSE_AT_20, NULL);

    assert_output(arguments, input, inputs[_i].is_set ? set : input);
}
END_TEST

static const struct {
    MjSpan shown;
    size_t sections;
} wide_texts[] = {
    { BYTES("\xFE\xFF\0x\0\n[-- abc --]\n\0y"), 1 },
    { BYTES("no UTF-16\0\n[-- abc --]\n\0y"), 2 },
};

START_TEST(sees_no_marker_in_utf_16)
{
    g_autoptr(MjMessage) message = mj_message_new(wide_texts[_i].shown);

    mj_find_displayed_texts(message);
    ck_assert_uint_eq(message->parts->len, wide_texts[_i].sections);
}
END_TEST

void
sections_tests(TCase *tests)
{
    add_table(tests, finds_the_text, inputs);
    add_table(tests, sees_no_marker_in_utf_16, wide_texts);
}
