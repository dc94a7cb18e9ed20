/* generate: made-up text from a seed, for the property tests and the benchmark. */
#pragma once

#include <glib.h>

/* Appends one paragraph of plain sentences, wrapped greedily at WRAP columns. */
void generate_paragraph(GRand *random, const char *first_prefix, const char *prefix, size_t wrap,
                        GString *out);

/* Appends a body with quotes, lists, layout, several scripts, and words that look like syntax. */
void generate_body(GRand *random, GString *out);
