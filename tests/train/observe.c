/* observe: the trainer's way into the product. The texts on standard input each end in NUL.
 *
 *   observe rows           for each row that the judge would see, write six int32 and its values
 *   observe set WEIGHTS    set each text at 60 columns, with these numbers for weights.c
 */
#include <stdio.h>
#include <stdlib.h>

#include "text/judge/rules.h"
#include "text/judge/weights.h"
#include "text/read/region.h"
#include "text/read/scanner.h"
#include "text/text.h"

static const MjStyle style = { .width = 60, .max_gap = 3 };

static MjWeights *
trial_weights(void)
{
    static MjWeights weights;

    return &weights;
}

/* With this at hand, the linker leaves weights.c out. */
const MjWeights *
mj_weights(void)
{
    return trial_weights();
}

static int16_t
next_number(char **numbers)
{
    return (int16_t)strtol(*numbers, numbers, 10);
}

static void
read_weights(char *numbers)
{
    MjWeights *weights = trial_weights();

    weights->change = next_number(&numbers);
    for (MjFeature feature = 0; feature < MJ_FEATURE_COUNT; feature++) {
        for (size_t i = 0; i < MJ_SUM_COUNT; i++)
            weights->of_feature[feature][i] = next_number(&numbers);
    }
    for (MjQuestion question = 0; question < MJ_QUESTION_COUNT; question++) {
        for (size_t i = MJ_QUESTION_COUNT; i < MJ_SUM_COUNT; i++)
            weights->of_pattern[question][i] = next_number(&numbers);
    }
}

static bool
write_row(int32_t text_number, MjSpan text, const MjBlock *block, const MjRow *row)
{
    const MjSpan above = mj_span_between(text.data, row->line.whole.data);
    const int32_t facts[] = {
        text_number,
        (int32_t)mj_span_count(above, '\n'),
        row == block->rows,
        mj_rule_for(row, false) != NULL,
        mj_starts_item(block, row),
        (int32_t)row->columns,
    };
    int16_t values[MJ_FEATURE_COUNT] = { 0 };
    const MjObservation seen = mj_observe(block, row);

    for (size_t i = 0; i < seen.count; i++)
        values[seen.found[i].feature] = seen.found[i].value;
    return fwrite(facts, sizeof facts, 1, stdout) == 1 &&
           fwrite(values, sizeof values, 1, stdout) == 1;
}

static bool
write_rows(int32_t text_number, MjSpan text)
{
    g_auto(MjLines) lines = { 0 };

    if (!mj_lines_read(&lines, text, NULL))
        return false;
    mj_find_regions(&lines, &style);

    g_auto(MjScanner) scanner = mj_scanner_open(&lines, false);

    for (const MjBlock *block; (block = mj_scanner_next(&scanner)) != NULL;) {
        for (size_t i = 0; i < block->row_count; i++) {
            if (!write_row(text_number, text, block, &block->rows[i]))
                return false;
        }
    }
    return true;
}

static bool
write_set(MjSpan text)
{
    g_auto(MjSetText) set = { 0 };

    mj_set_text(&set, text, MJ_FORMAT_BARE, &style, NULL);
    return fputs(set.result != NULL ? set.result->str : text.data, stdout) >= 0 &&
           putchar('\0') != EOF;
}

int
main(int argc, char **argv)
{
    g_autofree char *text = NULL;
    size_t capacity = 0;
    bool written = argc > 1;

    if (argc > 2)
        read_weights(argv[2]);
    for (int32_t number = 0; written && getdelim(&text, &capacity, '\0', stdin) > 0; number++)
        written = argc > 2 ? write_set(mj_span_of(text)) : write_rows(number, mj_span_of(text));
    return written && fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
