#include "support/support.h"

#define MULTIPART(subtype, boundary)                                                               \
    "Content-Type: multipart/" subtype "; boundary=" boundary "\n\n"

/* Prose stands at each +, which is to be set, and at each #, which is to be left. */
static const char *const sound[] = {
    "Subject: x\n\n+",
    "Content-Type: TEXT/Plain\nContent-Disposition: inline\n\n+",
    "Content-Type: text/html\n\n#",
    "Content-Type: text/plain\nSubject: multipart\nContent-Disposition: attachment\n\n#",
    "Content-Type: text/plain; name=a.txt\n\n#",
    "Content-Disposition: attachment\n\n#",
    "Content-Disposition: inline; filename=a.txt\n\n#",
    "Subject: =?utf-8?q?=5BPATCH=5D_x?=\n\n#",
    "Subject: Re: [PATCH] x\n\n+",
    MULTIPART("alternative", "b") "#--b\n\n+--b\nContent-Type: text/html\n\n#--b--\n#",
    MULTIPART("mixed", "b") "--b\n" MULTIPART("related", "c") "--c\n\n+--c--\n--b\n\n+--b--\n",
    MULTIPART("mixed", "b") "--b\n" MULTIPART("signed", "c") "--c\n\n#--c--\n--b\n\n+--b--\n",
    MULTIPART("related", "b") "--b\n\n+--b\nContent-ID: <d>\n\n#--b--\n",
    MULTIPART("related", "b; start=\"<d>\"") "--b\n\n#--b\nContent-ID: <d>\n\n+--b--\n",
    MULTIPART("related", "b") "--b\n\n+--b\n" MULTIPART("mixed", "c") "--c\n\n#--c--\n--b--\n",
    "Content-Type: text/plain (a (b; c)); charset=us-ascii (Plain text)\n\n+",
    "Content-Type: text/plain\nContent-Transfer-Encoding: 8bit (why not)\n\n+",
    MULTIPART("encrypted", "b") "--b\n\n#--b--\n",
    MULTIPART("report", "b") "--b\n\n#--b--\n",
    "Content-MD5: x\n" MULTIPART("mixed", "b") "--b\n\n#--b--\n",
    MULTIPART("digest", "b") "--b\n\nSubject: x\n\n+--b--\n",
    MULTIPART("mixed", "b") "--b\nContent-Type: message/rfc822\n\nSubject: x\n\n+--b--\n",
    MULTIPART("mixed", "b") "--b\n\n#@@ -1 =1 @@\n--b\n\n+--b--\n",
    "Subject: [PATCH] x\n" MULTIPART("mixed", "b") "--b\n\n#--b--\n",
    "Content-Type: message/rfc822\nContent-Disposition: attachment\n\nSubject: x\n\n#",
};

static char *
fill_in(const char *pattern, const char *settable, bool crlf)
{
    GString *message = g_string_new(pattern);

    g_string_replace(message, "+", settable, 0);
    g_string_replace(message, "#", PROSE, 0);
    if (crlf)
        g_string_replace(message, "\n", "\r\n", 0);
    return g_string_free(message, FALSE);
}

START_TEST(sets_inline_plain_text_only)
{
    for (int crlf = 0; crlf < 2; crlf++) {
        g_autofree char *input = fill_in(sound[_i], PROSE, crlf);
        g_autofree char *expected = fill_in(sound[_i], PROSE_AT_20, crlf);

        assert_output("--message -w 20", input, expected);
    }
}
END_TEST

static const struct {
    const char *input, *cause;
} broken[] = {
    { "Received: x\nno field\n\n" PROSE, "header is malformed" },
    { MULTIPART("mixed", "b") "--b\n\n" PROSE, "not closed" },
    { "Content-Type: text/plain charset=utf-8\n\n" PROSE, "broken" },
    { "Content-Type: text/plain; x=(; format=flowed\n\n" PROSE, "broken" },
    { "Content-Type: multipart/mixed\n\n" PROSE, "no boundary" },
    { MULTIPART("mixed", "\"<b>\"") "--<b>\n\n" PROSE "--<b>--\n", "broken" },
    { MULTIPART("mixed", "b") "--b\nContent-Type : text/plain\n\n" PROSE "--b--\n",
      "a part is broken" },
    { "Content-Type: text/plain\nContent-Type: text/html\n\n" PROSE, "contradict" },
};

START_TEST(passes_broken_mail_over)
{
    assert_passed_over("--message -w 20", broken[_i].input, broken[_i].cause);
}
END_TEST

void
mime_tests(TCase *tests)
{
    add_table(tests, sets_inline_plain_text_only, sound);
    add_table(tests, passes_broken_mail_over, broken);
}
