#include "support/support.h"

#include <unistd.h>

#include "cli/arguments.h"
#include "cli/outcome.h"
#include "store/output.h"
#include "text/read/region.h"

void
assert_span(MjSpan got, const char *expected)
{
    ck_assert_msg(mj_span_is(got, expected), "got '%.*s', not '%s'", (int)got.len, got.data,
                  expected);
}

void
assert_error(const GError *error, MjErrorCode code, const char *part_of_message)
{
    ck_assert_msg(error != NULL, "no error, where '%s' was due", part_of_message);
    ck_assert_msg(error->code == (int)code && strstr(error->message, part_of_message) != NULL,
                  "got error %d, '%s'", error->code, error->message);
}

bool
read_arguments(const char *words, MjOptions *options, GError **error)
{
    const bool has_config = g_str_has_prefix(words, "--config ");
    g_autofree char *line = g_strconcat("mailjust ", has_config ? "" : "--no-config ", words, NULL);
    g_auto(GStrv) argv = NULL;
    int argc = 0;

    ck_assert(g_shell_parse_argv(line, &argc, &argv, NULL));
    return mj_read_arguments(argc, argv, options, error) != NULL;
}

char *
with_config(const char *config, const char *words)
{
    return g_strdup_printf("--config /dev/fd/%d %s", open_bytes(mj_span_of(config)), words);
}

static char *
run_and_warn(const char *arguments, const char *input, GError **warning)
{
    g_auto(MjOutcome) outcome = { 0 };
    g_auto(MjOptions) options = { 0 };

    ck_assert(read_arguments(arguments, &options, NULL));
    options.colour = false;
    mj_outcome_make(&outcome, mj_span_of(input), "input", &options);
    *warning = outcome.warning != NULL && !outcome.quiet ? g_error_copy(outcome.warning) : NULL;
    return g_string_free(mj_outcome_join(&outcome), FALSE);
}

char *
run(const char *arguments, const char *input)
{
    g_autoptr(GError) warning = NULL;
    char *output = run_and_warn(arguments, input, &warning);

    ck_assert_msg(warning == NULL, "warned: %s", warning->message);
    return output;
}

void
assert_output(const char *arguments, const char *input, const char *expected)
{
    g_autofree char *output = run(arguments, input);
    g_autofree char *shown = g_strescape(output, "");

    ck_assert_msg(strcmp(output, expected) == 0, "got \"%.1500s\"", shown);
}

void
assert_passed_over(const char *arguments, const char *input, const char *cause)
{
    g_autoptr(GError) warning = NULL;
    g_autofree char *output = run_and_warn(arguments, input, &warning);

    ck_assert_msg(strcmp(output, input) == 0, "the input was changed");
    ck_assert_msg(warning != NULL && strstr(warning->message, cause) != NULL, "warned of '%s'",
                  warning != NULL ? warning->message : "");
}

MjLines
read_lines(const char *text)
{
    MjLines lines = { 0 };

    ck_assert(mj_lines_read(&lines, mj_span_of(text), NULL));
    return lines;
}

MjBlock
read_block(const char *text)
{
    g_auto(MjLines) lines = read_lines(text);
    MjBlock block = { 0 };

    mj_find_regions(&lines, &(MjStyle){ 0 });
    mj_block_read(&block, mj_lines_from(&lines, 0), false);
    /* The rows have copies of them. */
    block.lines = (MjLineRange){ 0 };
    return block;
}

char *
repeat(const char *text, size_t times)
{
    GString *all = g_string_new(NULL);

    while (times-- > 0)
        g_string_append(all, text);
    return g_string_free(all, FALSE);
}

int
open_bytes(MjSpan bytes)
{
    g_autofree char *name = NULL;
    const int fd = g_file_open_tmp(NULL, &name, NULL);

    ck_assert(fd >= 0 && unlink(name) == 0);
    ck_assert(mj_write_all(fd, bytes, NULL) && lseek(fd, 0, SEEK_SET) == 0);
    return fd;
}
