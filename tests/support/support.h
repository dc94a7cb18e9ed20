/* support: what the Check suites share. */
#pragma once

#include <check.h>

#include "base/error.h"
#include "cli/options.h"
#include "text/read/block.h"

/* A sentence, and how it is set at 20 columns. */
#define PROSE "The ferry leaves at noon and the last bus is at six.\n"
#define PROSE_AT_20 "The ferry leaves  at\nnoon  and  the  last\nbus   is   at   six.\n"

#define ENVELOPE "From a@example.org Mon Jan  5 09:14:00 2026\n"

/* A literal that may hold NUL. */
#define BYTES(literal)                                                                             \
    {                                                                                              \
        literal, sizeof(literal) - 1                                                               \
    }

/* Check runs TEST once for each of ROWS, with the index in _i. */
#define add_table(tests, test, rows) tcase_add_loop_test(tests, test, 0, G_N_ELEMENTS(rows))

void assert_span(MjSpan got, const char *expected);
void assert_error(const GError *error, MjErrorCode code, const char *part_of_message);

/* As mj_read_arguments() reads WORDS, which are split as by a shell. The user's own config plays
 * no part. OPTIONS must be cleared afterwards. */
bool read_arguments(const char *words, MjOptions *options, GError **error);

/* WORDS, after arguments that name a config file with the text CONFIG. */
char *with_config(const char *config, const char *words);

/* What the program writes for INPUT. It must not warn. */
char *run(const char *arguments, const char *input);
void assert_output(const char *arguments, const char *input, const char *expected);

/* The program must write INPUT back, and warn of CAUSE. */
void assert_passed_over(const char *arguments, const char *input, const char *cause);

MjLines read_lines(const char *text);

/* TEXT has no blank line. */
MjBlock read_block(const char *text);

char *repeat(const char *text, size_t times);

/* A nameless file that holds BYTES, open at its start. */
int open_bytes(MjSpan bytes);
