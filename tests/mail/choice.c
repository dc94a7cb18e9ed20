#include "mail/content.h"
#include "support/support.h"

#define RUSSIAN                                                                                                                                                       \
    "Паром отходит от северного причала ровно в полдень и никого не ждёт, поэтому приходите " \
    "заранее и возьмите тёплую куртку.\n"
#define UKRAINIAN                                                                                                                                                      \
    "Пором відходить від північного причалу рівно опівдні й нікого не чекає, тому приходьте " \
    "заздалегідь і візьміть теплу куртку.\n"
#define GREEK                                                                                                                                                      \
    "Το πλοίο φεύγει από τη βόρεια προβλήτα το μεσημέρι και δεν περιμένει κανέναν, γι αυτό " \
    "ελάτε νωρίς με ένα ζεστό παλτό.\n"
#define SPANISH                                                                                      \
    "¿Sabías que el barco sale al mediodía? No esperará a nadie, así que ven temprano mañana " \
    "y tráete algún abrigo.\n"
#define POLISH                                                                                     \
    "Prom odpływa z północnego nabrzeża w południe i na nikogo nie czeka, więc przyjdź "    \
    "wcześniej i weź ciepłą kurtkę.\n"
#define SIMPLIFIED                                                                                 \
    "渡轮中午从北码头出发，不会等待迟到的人，所以请大家提前到达，并且带上一件暖和的外套。\n"
#define TRADITIONAL                                                                                \
    "渡輪中午從北碼頭出發，不會等待遲到的人，所以請大家提前到達，並且帶上一件暖和的外套。\n"
#define CANTONESE "渡輪中午喺北碼頭開出，唔會等遲到嘅人，所以請你哋早啲到，記得帶件暖啲嘅外套。\n"
#define JAPANESE                                                                                   \
    "フェリーは正午に北の桟橋を出ます。遅れた人は待ちませんので、早めに来てください。\n"
#define KOREAN                                                                                                              \
    "여객선은 정오에 북쪽 부두에서 출발하며 늦는 사람을 기다리지 않으니 미리 와 주시기 " \
    "바랍니다.\n"
#define HEBREW                                                                                     \
    "המעבורת יוצאת מהרציף הצפוני בצהריים ואינה מחכה לאיש ולכן כדאי להגיע מוקדם עם מעיל חם\n"

#define LABELLED(charset) "Content-Type: text/plain; charset=" charset "\n\n"

static char *
encode(const char *text, const char *charset)
{
    char *bytes = g_convert(text, -1, charset, "UTF-8", NULL, NULL, NULL);

    ck_assert_ptr_nonnull(bytes);
    return bytes;
}

/* Under HEAD and in CHARSET, TEXT must get the layout that it gets in UTF-8. */
static void
assert_read_as(const char *arguments, const char *head, const char *text, const char *charset)
{
    g_autofree char *set = run("--text -w 40", text);
    g_autofree char *old = g_strconcat(head, text, NULL);
    g_autofree char *new = g_strconcat(head, set, NULL);
    g_autofree char *input = encode(old, charset);
    g_autofree char *expected = encode(new, charset);

    ck_assert_str_ne(set, text);
    assert_output(arguments, input, expected);
}

static const struct {
    const char *charset, *text;
} legacy[] = {
    { "KOI8-R", RUSSIAN },
    { "CP1251", RUSSIAN },
    { "CP866", RUSSIAN },
    { "KOI8-U", UKRAINIAN },
    { "ISO-8859-7", GREEK },
    { "ISO-8859-1", SPANISH },
    { "ISO-8859-1", SPANISH "\n·´¯`·.¸¸.·´¯`·.¸¸.·´¯`·.¸\n" },
    { "ISO-8859-2", POLISH },
    { "CP1250", POLISH },
    { "CP1255", HEBREW },
    { "GBK", SIMPLIFIED },
    { "BIG5", TRADITIONAL },
    { "EUC-JP", JAPANESE },
    { "SHIFT_JIS", JAPANESE },
    { "ISO-2022-JP", JAPANESE },
    { "EUC-KR", KOREAN },
    { "ISO-2022-KR", KOREAN },
    { "ISO-2022-CN", SIMPLIFIED },
};

START_TEST(a_missing_label_is_guessed)
{
    assert_read_as("-w 40", "", legacy[_i].text, legacy[_i].charset);
    assert_read_as("-w 40", "Subject: x\n\n", legacy[_i].text, legacy[_i].charset);
    assert_read_as("-w 40", LABELLED("us-ascii"), legacy[_i].text, legacy[_i].charset);
}
END_TEST

static const struct {
    const char *arguments, *head, *charset, *text;
} labels[] = {
    /* A label that is plainly wrong. */
    { "-w 40", LABELLED("utf-8"), "KOI8-R", RUSSIAN },
    { "-w 40", LABELLED("iso-8859-1"), "GBK", SIMPLIFIED },
    { "-w 40", LABELLED("iso-8859-1"), "UTF-8", SPANISH },
    { "-w 40", LABELLED("koi8-r"), "UTF-8", RUSSIAN },
    { "-w 40", LABELLED("x-martian"), "ISO-8859-1", SPANISH },
    { "-w 40", LABELLED("big5"), "BIG5-HKSCS", CANTONESE },
    /* The option stands in for the guess, and for nothing else. */
    { "-w 40 --charset euc-jp", "Subject: x\n\n", "EUC-JP", "東京 " PROSE },
    { "-w 40 --charset euc-jp", LABELLED("koi8-r"), "KOI8-R", RUSSIAN },
    { "-w 40 --charset euc-jp", "Subject: x\n\n", "UTF-8", RUSSIAN },
    /* No Hebrew in visual order. */
    { "-w 40", LABELLED("iso-8859-8-i"), "ISO-8859-8", HEBREW },
    { "-w 40", LABELLED("iso-8859-8"), "ISO-8859-8", PROSE },
    /* Comments. */
    { "-w 40", LABELLED("koi8-r (Cyrillic)"), "KOI8-R", "да " PROSE },
};

START_TEST(a_label_counts_unless_it_is_wrong)
{
    assert_read_as(labels[_i].arguments, labels[_i].head, labels[_i].text, labels[_i].charset);
}
END_TEST

static const struct {
    const char *arguments, *charset, *input, *cause;
} doubts[] = {
    { "", "EUC-JP", "東京 " PROSE, "give --charset" },
    { "", "GBK", "请使用ferrytimetable或者使用busstoptimetable " PROSE, "give --charset" },
    { "", "BIG5", "整數一 等於整數二 整數一 大於等於整數二 整數一 大於 整數二 " PROSE,
      "give --charset" },
    { "", "ISO-8859-1", "þÿ" PROSE, "UTF-16" },
    { "--charset euc-kr", "ISO-8859-1", "Subject: x\n\n" SPANISH, "exactly as charset euc-kr" },
    { "", "ISO-8859-8", LABELLED("iso-8859-8") HEBREW, "visual order" },
    { "--charset iso-8859-8", "ISO-8859-8", HEBREW, "visual order" },
};

START_TEST(in_doubt_the_text_stays)
{
    g_autofree char *arguments = g_strconcat("-w 40 ", doubts[_i].arguments, NULL);
    g_autofree char *input = encode(doubts[_i].input, doubts[_i].charset);

    assert_passed_over(arguments, input, doubts[_i].cause);
}
END_TEST

START_TEST(broken_utf8_is_no_code_page)
{
    assert_passed_over("-w 40", LABELLED("utf-8") SPANISH "caf\xC3\n", "give --charset");
}
END_TEST

/* Joining the lines of Chinese, say, makes other words, and a second run guesses from those. */
START_TEST(new_text_must_be_guessed_as_the_old)
{
    g_autofree char *old = encode(RUSSIAN, "KOI8-R");
    g_autofree char *other = encode(RUSSIAN, "CP1251");
    g_autofree char *text = g_convert(other, -1, "UTF-8", "KOI8-R", NULL, NULL, NULL);
    g_auto(MjContent) content = { 0 };
    g_autoptr(GError) error = NULL;
    MjPart part = { .body = mj_span_of(old) };

    ck_assert(mj_content_read(&content, &part, NULL));
    ck_assert(!mj_content_replace(&content, NULL, &part, g_string_new(text), &error));
    assert_error(error, MJ_ERROR_UNDECODABLE, "give --charset");
}
END_TEST

void
choice_tests(TCase *tests)
{
    add_table(tests, a_missing_label_is_guessed, legacy);
    add_table(tests, a_label_counts_unless_it_is_wrong, labels);
    add_table(tests, in_doubt_the_text_stays, doubts);
    tcase_add_test(tests, new_text_must_be_guessed_as_the_old);
    tcase_add_test(tests, broken_utf8_is_no_code_page);
}
