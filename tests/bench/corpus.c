/* corpus OUT_DIR [MAIL_DIR]: write the benchmark's inputs: prose.txt, mailbox and message.eml.
 * They are made from a fixed sample of the messages below MAIL_DIR, or else from a seed, and are
 * repeated up to their sizes if that is too little. */
#include <stdlib.h>

#include "base/ascii.h"
#include "mail/content.h"
#include "mail/frame.h"
#include "mail/mime.h"
#include "support/generate.h"

enum {
    PROSE_BYTES = 5 * 1000 * 1000,
    MAILBOX_BYTES = 100 * 1000 * 1000,
    MESSAGE_BYTES = 3000,
    GENERATED_MESSAGES = 3000,
    WRAP = 76,
    /* par gives up on a paragraph in which a word would have to stand alone. */
    LONGEST_WORD = 24,
};

typedef struct {
    GString *prose, *mailbox, *message;
} Corpus;

/* Mailjust's judge has no say in this: several lines of ASCII, unindented, mostly letters. */
static bool
is_prose(const char *paragraph)
{
    const MjSpan text = mj_span_of(paragraph);
    size_t letters = 0;
    size_t word = 0;

    for (size_t i = 0; i < text.len && word <= LONGEST_WORD; i++) {
        letters += g_ascii_isalpha(text.data[i]) || g_ascii_isspace(text.data[i]);
        word = g_ascii_isspace(text.data[i]) ? 0 : word + 1;
    }
    return word <= LONGEST_WORD && mj_ascii_length(text) == text.len &&
           text.len > 2 * (size_t)WRAP && 10 * letters > 9 * text.len &&
           !mj_span_has(text, "\n ") && !mj_span_has(text, ">") && !mj_span_has(text, "--");
}

static void
add_paragraph(GString *prose, const char *paragraph)
{
    g_auto(GStrv) words = g_strsplit_set(paragraph, " \t\r\n", -1);
    size_t line_start = prose->len;

    for (char **word = words; *word != NULL; word++) {
        if (**word == '\0')
            continue;
        if (prose->len - line_start + 1 + strlen(*word) > WRAP)
            line_start = g_string_append_c(prose, '\n')->len;
        else if (prose->len > line_start)
            g_string_append_c(prose, ' ');
        g_string_append(prose, *word);
    }
    g_string_append(prose, "\n\n");
}

static void
add_prose(GString *prose, const MjPart *part)
{
    g_auto(MjContent) content = { 0 };

    if (part->role != MJ_PART_TEXT || !mj_content_read(&content, part, NULL))
        return;

    g_autofree char *text = g_strndup(content.decoded.text.data, content.decoded.text.len);
    g_auto(GStrv) paragraphs = g_strsplit(text, "\n\n", -1);

    for (char **paragraph = paragraphs; *paragraph != NULL; paragraph++) {
        if (is_prose(*paragraph))
            add_paragraph(prose, *paragraph);
    }
}

static void
add_message(const Corpus *corpus, MjSpan bytes)
{
    g_autoptr(MjMessage) message = mj_message_new(bytes);
    const size_t prose_before = corpus->prose->len;

    if (!mj_is_message(bytes) || !mj_find_mime_parts(message, bytes.len, NULL))
        return;
    for (size_t i = 0; i < message->parts->len; i++)
        add_prose(corpus->prose, mj_message_part(message, i));
    /* The single message has prose and a MIME type, so that it spares mailjust no step. */
    if (corpus->prose->len > prose_before && mj_span_has(bytes, "\nContent-Type:") &&
        labs((long)bytes.len - MESSAGE_BYTES) < labs((long)corpus->message->len - MESSAGE_BYTES))
        mj_span_append(g_string_truncate(corpus->message, 0), bytes);
    g_string_append(corpus->mailbox, "From bench@example.org Mon Jan  5 09:14:00 2026\n");
    for (MjSpan rest = mj_skip_prelude(bytes); rest.len > 0;) {
        g_string_append(corpus->mailbox, mj_span_starts(rest, "From ") ? ">" : "");
        mj_span_append(corpus->mailbox, mj_span_take_line(&rest));
    }
    g_string_append(corpus->mailbox, mj_span_last(bytes) == '\n' ? "\n" : "\n\n");
}

static void
find_files(const char *path, GPtrArray *files)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);

    if (folder == NULL)
        g_ptr_array_add(files, g_strdup(path));
    for (const char *name; folder != NULL && (name = g_dir_read_name(folder)) != NULL;) {
        g_autofree char *inner = g_build_filename(path, name, NULL);

        find_files(inner, files);
    }
}

static int
compare_paths(const void *a, const void *b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static void
add_sample(const Corpus *corpus, const char *folder)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    find_files(folder, files);
    g_ptr_array_sort(files, compare_paths);
    while (files->len > 0 && corpus->mailbox->len < MAILBOX_BYTES) {
        const guint drawn = (guint)g_rand_int_range(random, 0, (gint32)files->len);
        g_autofree char *path = g_ptr_array_steal_index_fast(files, drawn);
        g_autofree char *data = NULL;
        gsize len = 0;

        if (g_file_get_contents(path, &data, &len, NULL))
            add_message(corpus, (MjSpan){ data, len });
    }
}

static void
add_generated(const Corpus *corpus)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);

    for (int i = 0; i < GENERATED_MESSAGES; i++) {
        g_autoptr(GString) message = g_string_new(NULL);

        for (int hop = 0; hop < 8; hop++)
            g_string_append_printf(message,
                                   "Received: from relay%d.example.org by mx.example.org\n"
                                   "\twith ESMTP id %u; Mon, 5 Jan 2026 09:14:00 +0000\n",
                                   hop, g_rand_int(random));
        g_string_append(message,
                        "From: office@example.org\nTo: list@example.org\nSubject: Ferries\n"
                        "MIME-Version: 1.0\nContent-Type: text/plain; charset=utf-8\n\n");
        for (int count = g_rand_int_range(random, 1, 12); count > 0; count--) {
            const char *prefix = count % 3 == 0 ? "> " : "";

            generate_paragraph(random, prefix, prefix, WRAP, message);
            g_string_append_c(message, '\n');
        }
        add_message(corpus, mj_span_of_string(message));
    }
}

/* Repeats BYTES up to SIZE, and on to the next blank line before a line that starts with NEXT. */
static bool
save(const char *folder, const char *name, const GString *bytes, size_t size, const char *next)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    g_autofree char *boundary = g_strconcat("\n\n", next, NULL);
    g_autoptr(GString) all = g_string_new(NULL);

    while (bytes->len > 0 && all->len < size)
        mj_span_append(all, mj_span_of_string(bytes));

    const MjSpan excess = mj_span_find(mj_span_skip(mj_span_of_string(all), size), boundary);

    return all->len > 0 &&
           g_file_set_contents(path, all->str, (gssize)(all->len - mj_span_skip(excess, 2).len),
                               NULL);
}

int
main(int argc, char **argv)
{
    g_autoptr(GString) prose = g_string_new(NULL);
    g_autoptr(GString) mailbox = g_string_new(NULL);
    g_autoptr(GString) message = g_string_new(NULL);
    const Corpus corpus = { prose, mailbox, message };

    if (argc > 2)
        add_sample(&corpus, argv[2]);
    else
        add_generated(&corpus);
    if (argc > 1 && save(argv[1], "prose.txt", prose, PROSE_BYTES, "") &&
        save(argv[1], "mailbox", mailbox, MAILBOX_BYTES, "From ") &&
        save(argv[1], "message.eml", message, message->len, ""))
        return EXIT_SUCCESS;
    g_printerr("corpus: found no mail with prose in it, or cannot write\n");
    return EXIT_FAILURE;
}
