#include "support/generate.h"

#include <stdbool.h>

#define DEEP_QUOTE "> > > > > > > > > > > > > > > > > > > > > > "
#define PICK(random, choices) ((choices)[g_rand_int_range(random, 0, G_N_ELEMENTS(choices))])

static const char *const plain_words[] = {
    "a",       "the",         "the",        "of",         "to",      "and",      "in",
    "is",      "it",          "we",         "that",       "for",     "not",      "with",
    "was",     "this",        "have",       "ferry",      "harbour", "tide",     "timetable",
    "morning", "should",      "because",    "passengers", "weather", "crossing", "island",
    "nobody",  "expected",    "afterwards", "rope",       "engine",  "repaired", "unfortunately",
    "isn't",   "second-hand", "week",       "about",      "winter",
};

static const char *const awkward_words[] = {
    "From",
    ">",
    ">30",
    "|",
    "--",
    "-",
    "*",
    "1.",
    "2)",
    "[1]",
    "$",
    "#",
    "Note:",
    "JD>",
    "diff",
    "@@",
    "```",
    "?",
    "42",
    "main.c",
    "f(x)",
    "café",
    "cafe\u0301",
    "привет",
    "25\u00A0km",
    "東京",
    "明日の朝、船が出ます。",
    "👩‍🌾",
    "«",
    "»",
    "https://example.org/ferries/timetable/winter?from=pier",
};

static const char *const layouts[] = {
    "Hello all,\n",
    "Thanks,\nThe office\n",
    "    for (i = 0; i < n; i++)\n        sum += i;\n",
    "pier     leaves   arrives\nnorth    09:00    09:40\n",
    "$ make check\nall passed\n",
    "Notices\n=======\n",
    "Date: Monday\nPlace: the pier\n",
    "```\nkeep   this\n```\n",
    "On 3 May, at 09:14, <office@example.org> wrote:\n",
    "[1] https://example.org/fares\n",
};

typedef struct {
    const char *first_prefix, *prefix;
    size_t wrap;
    int awkward_percent;
} Shape;

static bool
chance(GRand *random, int percent)
{
    return g_rand_int_range(random, 0, 100) < percent;
}

static void
write_paragraph(GRand *random, Shape shape, GString *out)
{
    size_t line_start = out->len;
    bool opens_sentence = true;

    g_string_append(out, shape.first_prefix);
    for (int i = 0, count = g_rand_int_range(random, 8, 90); i < count; i++) {
        const char *word = chance(random, shape.awkward_percent) ? PICK(random, awkward_words)
                                                                 : PICK(random, plain_words);
        const bool closes_sentence = i + 1 == count || chance(random, 6);

        if (i > 0 && out->len - line_start + strlen(word) + 2 > shape.wrap) {
            line_start = g_string_append_c(out, '\n')->len;
            g_string_append(out, shape.prefix);
        } else if (i > 0) {
            g_string_append_c(out, ' ');
        }
        g_string_append_c(out, opens_sentence ? g_ascii_toupper(word[0]) : word[0]);
        g_string_append(out, word + 1);
        if (closes_sentence || chance(random, 5))
            g_string_append_c(out, closes_sentence ? '.' : ',');
        opens_sentence = closes_sentence;
    }
    g_string_append_c(out, '\n');
}

void
generate_paragraph(GRand *random, const char *first_prefix, const char *prefix, size_t wrap,
                   GString *out)
{
    write_paragraph(random, (Shape){ first_prefix, prefix, wrap, 0 }, out);
}

void
generate_body(GRand *random, GString *out)
{
    static const char *const prefixes[][2] = {
        { "", "" },         { "", "" },        { "", "" },
        { "> ", "> " },     { ">> ", "> > " }, { "| ", "| " },
        { "JD> ", "JD> " }, { "- ", "  " },    { "> 10. ", ">     " },
        { "   ", "" },      { "  ", "  " },    { DEEP_QUOTE, DEEP_QUOTE },
    };
    static const size_t wraps[] = { 40, 60, 72, 72, 76, 79, 900 };

    for (int count = g_rand_int_range(random, 1, 8); count > 0; count--) {
        const char *const *prefix = PICK(random, prefixes);
        const size_t wrap = PICK(random, wraps);
        const Shape shape = { prefix[0], prefix[1], wrap, chance(random, 50) ? 8 : 0 };

        if (chance(random, 25))
            g_string_append(out, PICK(random, layouts));
        else
            write_paragraph(random, shape, out);
        if (chance(random, 70))
            g_string_append_c(out, '\n');
    }
    if (chance(random, 30))
        g_string_append(out, "-- \nThe harbour office\n");
}
