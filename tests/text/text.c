#include "support/support.h"

#define PLAIN "Subject: x\nContent-Type: text/plain\n\n"
#define FLOWED "Subject: x\nContent-Type: text/plain; format=flowed\n\n"
#define SOFT "The ferry leaves at \nnoon and the last \nbus is at six.\n"
#define SIGNED "-----BEGIN PGP SIGNED MESSAGE-----\n\nsigned \nwords\n-----END PGP SIGNATURE-----\n"

static const struct {
    const char *arguments, *input, *expected;
} texts[] = {
    { "-w 20", FLOWED SOFT, PLAIN PROSE_AT_20 },
    { "-w 20 --flowed keep", FLOWED SOFT, FLOWED SOFT },
    { "-w 20 --soft-breaks", FLOWED PROSE, FLOWED SOFT },
    { "-w 20 --soft-breaks", PLAIN PROSE,
      "Subject: x\nContent-Type: text/plain;\n format=flowed\nMIME-Version: 1.0\n\n" SOFT },
    { "-w 20 --soft-breaks --text", PROSE "\nFrom us \n", SOFT "\n From us\n" },
    { "-w 20 --soft-breaks --draft", PROSE "\nFrom us\n-- \nx\n", SOFT "\nFrom us\n-- \nx\n" },
    { "-w 32 --soft-breaks --text", "> > " PROSE,
      ">> The ferry leaves at noon and \n>> the last bus is at six.\n" },
    { "-w 20", FLOWED SOFT "@@ -1 +1 @@\n", FLOWED SOFT "@@ -1 +1 @@\n" },
    { "--soft-breaks --text", "\r \n", "\r \n" },
    { "-w 20", FLOWED "Nothing to do.\n", FLOWED "Nothing to do.\n" },
    /* What is not set keeps its breaks, unless it may be a command. */
    { "-w 20", FLOWED SOFT "-- \n" SOFT,
      PLAIN PROSE_AT_20 "-- \nThe ferry leaves at\nnoon and the last\nbus is at six.\n" },
    { "-w 20", FLOWED SOFT "\n$ make -C /srv/ferry \nall install\n",
      PLAIN PROSE_AT_20 "\n$ make -C /srv/ferry all install\n" },
    { "-w 20", FLOWED " " SOFT, PLAIN PROSE_AT_20 },
    { "-w 20 --soft-breaks", PLAIN PROSE "\n" SIGNED, PLAIN PROSE "\n" SIGNED },
    { "-w 20 --draft", PROSE "\n@@ -1 +1 @@\n+" PROSE, PROSE_AT_20 "\n@@ -1 +1 @@\n+" PROSE },
    { "-w 20 --text --ragged", "File>Open does not work for me any more.\n",
      "File>Open does not\nwork for me any\nmore.\n" },
    { "-w 20 --text --force", "|The ferry leaves at noon.|\n", "|The ferry leaves at noon.|\n" },
    { "-w 20 --display", "Subject: x\n\n" PROSE "\n@@ -1 +1 @@\n+" PROSE,
      "Subject: x\n\n" PROSE_AT_20 "\n@@ -1 +1 @@\n+" PROSE },
    { "-w 20", FLOWED SOFT "\n" SIGNED, FLOWED SOFT "\n" SIGNED },
    { "-w 20", FLOWED SOFT "\n @@ -1 +1 @@\n", FLOWED SOFT "\n @@ -1 +1 @@\n" },
    /* The pattern holds for the joined line only, and the lines that it falls back into are set. */
    { "-w 20 --keep ferry.*six", FLOWED SOFT "\nIt is late, and we must hurry.\n",
      PLAIN PROSE_AT_20 "\nIt is late,  and  we\nmust hurry.\n" },
    /* A span is not glued over a break that must stay. */
    { "--text --force", "Try `well-\nknown now` at\nnoon.\n", "Try `well-\nknown now` at noon.\n" },
    { "-w 20 --display -i x", "Subject: x\n\n" PROSE "\n@@ -1 +1 @@\n",
      "Subject: x\n\n" PROSE "\n@@ -1 +1 @@\n" },
    { "-w 20 --quotes keep", "> " PROSE PROSE, "> " PROSE PROSE_AT_20 },
};

START_TEST(reads_and_writes_flowed_text)
{
    assert_output(texts[_i].arguments, texts[_i].input, texts[_i].expected);
    assert_output(texts[_i].arguments, texts[_i].expected, texts[_i].expected);
}
END_TEST

/* `JD>100` would be a word, so no line of this quote may start with its number. */
START_TEST(a_mark_does_not_merge_with_a_word)
{
    g_autofree char *arguments = g_strdup_printf("--text --force --ragged -w %d", _i);
    g_autofree char *output = run(arguments, "JD>The ferry takes\nJD>about 100 cars at a time.\n");

    ck_assert_ptr_null(strstr(output, "JD>100"));
}
END_TEST

void
text_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_mark_does_not_merge_with_a_word, 20, 28);
    add_table(tests, reads_and_writes_flowed_text, texts);
}
