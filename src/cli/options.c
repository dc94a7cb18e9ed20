#include "cli/options.h"

#include "base/bounds.h"
#include "mail/encoding/charset.h"

enum { DEFAULT_WIDTH = 72, DEFAULT_MAX_GAP = 3, MAX_JOBS = 256, DECIMAL = 10 };

const MjOptionSpec *
mj_option_spec(MjOption option)
{
    static const MjOptionSpec specs[] = {
        [MJ_OPTION_WIDTH] = { "width", 'w', "N", "columns, with any prefix (72)" },
        [MJ_OPTION_LAST_LINE] = { "last-line", 0, "HOW", "auto (default), justify or natural" },
        [MJ_OPTION_MAX_GAP] = { "max-gap", 0, "N", "leave ragged what needs wider gaps (3)" },
        [MJ_OPTION_SENTENCE_GAP] = { "sentence-gap", 0, "N",
                                     "spaces after a sentence: 1 (default) or 2" },
        [MJ_OPTION_STRICT] = { "strict", 0, NULL, "fill every line, whatever the gaps" },
        [MJ_OPTION_RAGGED] = { "ragged", 0, NULL, "wrap without padding" },
        [MJ_OPTION_SOFT_BREAKS] = { "soft-breaks", 0, NULL, "write ragged format=flowed text" },
        [MJ_OPTION_FORCE] = { "force", 0, NULL, "join and set even what looks like layout" },
        [MJ_OPTION_QUOTES] = { "quotes", 0, "HOW", "set (default) or keep quoted lines" },
        [MJ_OPTION_FLOWED] = { "flowed", 0, "HOW", "fix (default) or keep a flowed part" },
        [MJ_OPTION_CHARSET] = { "charset", 0, "NAME",
                                "the encoding of text that has no true label" },
        [MJ_OPTION_REVERSIBLE] = { "reversible", 0, NULL,
                                   "add a header field that lets --restore undo it" },
        [MJ_OPTION_JOBS] = { "jobs", 0, "N", "messages to work on at once (one to a core)" },
        [MJ_OPTION_QUIET] = { "quiet", 'q', NULL, "no warnings and no progress" },
        [MJ_OPTION_MESSAGE] = { "message", 0, NULL, "one message" },
        [MJ_OPTION_TEXT] = { "text", 0, NULL, "bare text" },
        [MJ_OPTION_MBOX] = { "mbox", 0, NULL, "a mailbox" },
        [MJ_OPTION_DRAFT] = { "draft", 0, NULL, "an editor's file, perhaps with headers" },
        [MJ_OPTION_DISPLAY] = { "display", 0, NULL, "a pager's decoded text" },
        [MJ_OPTION_IN_PLACE] = { "in-place", 'i', NULL,
                                 "replace each FILE, or the mail in a Maildir" },
        [MJ_OPTION_CHECK] = { "check", 0, NULL, "exit 1 if anything would change" },
        [MJ_OPTION_DIFF] = { "diff", 0, NULL, "as --check, and show the change" },
        [MJ_OPTION_EXPLAIN] = { "explain", 0, NULL, "say what is done to each line, and why" },
        [MJ_OPTION_BOX] = { "box", 0, "LxW",
                            "preview in L lines of W columns; xW: as many as needed" },
        [MJ_OPTION_CONTEST] = { "contest", 0, "KIND", "solve a judge's input: justify or box" },
        [MJ_OPTION_RESTORE] = { "restore", 0, NULL,
                                "undo what --reversible did, instead of setting" },
        [MJ_OPTION_CONFIG] = { "config", 0, "FILE", "read the defaults from FILE" },
        [MJ_OPTION_NO_CONFIG] = { "no-config", 0, NULL, "read no config file" },
        [MJ_OPTION_HELP] = { "help", 'h', NULL, "show this help" },
        [MJ_OPTION_VERSION] = { "version", 0, NULL, "show the version" },
    };

    return &specs[option];
}

MjOptions
mj_options_default(void)
{
    return (MjOptions){ .settings.style = { .width = DEFAULT_WIDTH, .max_gap = DEFAULT_MAX_GAP } };
}

static bool
read_number(const char *text, size_t most, size_t *number)
{
    guint64 value = 0;

    if (!g_ascii_string_to_unsigned(text, DECIMAL, 1, most, &value, NULL))
        return false;
    *number = (size_t)value;
    return true;
}

static bool
set_columns(size_t *columns, const char *value, GError **error)
{
    return read_number(value, MJ_MAX_WIDTH, columns) ||
           MJ_FAIL(error, MJ_ERROR_USAGE, "a number from 1 to %d", MJ_MAX_WIDTH);
}

static bool
set_choice(bool *is_second, const char *value, const char *first, const char *second,
           GError **error)
{
    *is_second = strcmp(value, second) == 0;
    return *is_second || strcmp(value, first) == 0 ||
           MJ_FAIL(error, MJ_ERROR_USAGE, "%s or %s", first, second);
}

static bool
set_last_line(MjStyle *style, const char *value, GError **error)
{
    if (strcmp(value, "auto") == 0)
        style->last_line = MJ_LAST_LINE_AUTO;
    else if (strcmp(value, "justify") == 0)
        style->last_line = MJ_LAST_LINE_JUSTIFY;
    else if (strcmp(value, "natural") == 0)
        style->last_line = MJ_LAST_LINE_NATURAL;
    else
        return MJ_FAIL(error, MJ_ERROR_USAGE, "auto, justify or natural");
    return true;
}

static bool
set_charset(MjOptions *options, const char *value, GError **error)
{
    const size_t size = sizeof options->settings.charset;

    return (g_strlcpy(options->settings.charset, value, size) < size &&
            mj_charset_is_known(value)) ||
           MJ_FAIL(error, MJ_ERROR_USAGE, "a charset that `iconv -l` lists");
}

static bool
set_box(MjBox *box, const char *value, GError **error)
{
    g_auto(GStrv) sides = g_strsplit_set(value, "xX", -1);

    box->lines = 0;
    return (g_strv_length(sides) == 2 &&
            (*sides[0] == '\0' || read_number(sides[0], MJ_MAX_BOX_LINES, &box->lines)) &&
            read_number(sides[1], MJ_MAX_BOX_COLUMNS, &box->columns)) ||
           MJ_FAIL(error, MJ_ERROR_USAGE, "LINESxCOLUMNS or xCOLUMNS, from 1x1 to %dx%d",
                   MJ_MAX_BOX_LINES, MJ_MAX_BOX_COLUMNS);
}

static MjShape
shape_of(MjOption option)
{
    static const MjShape shapes[MJ_OPTION_COUNT] = {
        [MJ_OPTION_STRICT] = MJ_SHAPE_STRICT,
        [MJ_OPTION_RAGGED] = MJ_SHAPE_RAGGED,
        [MJ_OPTION_SOFT_BREAKS] = MJ_SHAPE_FLOWED,
    };

    return shapes[option];
}

static void
apply_flag(MjOptions *options, MjOption option)
{
    static const MjForm forms[MJ_OPTION_COUNT] = {
        [MJ_OPTION_MESSAGE] = MJ_FORM_MESSAGE, [MJ_OPTION_TEXT] = MJ_FORM_TEXT,
        [MJ_OPTION_MBOX] = MJ_FORM_MBOX,       [MJ_OPTION_DRAFT] = MJ_FORM_DRAFT,
        [MJ_OPTION_DISPLAY] = MJ_FORM_DISPLAY,
    };
    static const MjAction actions[MJ_OPTION_COUNT] = {
        [MJ_OPTION_IN_PLACE] = MJ_ACTION_IN_PLACE, [MJ_OPTION_CHECK] = MJ_ACTION_CHECK,
        [MJ_OPTION_DIFF] = MJ_ACTION_DIFF,         [MJ_OPTION_EXPLAIN] = MJ_ACTION_EXPLAIN,
        [MJ_OPTION_HELP] = MJ_ACTION_HELP,         [MJ_OPTION_VERSION] = MJ_ACTION_VERSION,
    };

    if (forms[option] != MJ_FORM_RECOGNISED)
        options->form = forms[option];
    if (actions[option] != MJ_ACTION_FORMAT)
        options->action = actions[option];
    if (shape_of(option) != MJ_SHAPE_JUSTIFIED)
        options->settings.style.shape = shape_of(option);
    options->settings.style.force |= option == MJ_OPTION_FORCE;
    options->settings.reversible |= option == MJ_OPTION_REVERSIBLE;
    options->restore |= option == MJ_OPTION_RESTORE;
    options->quiet |= option == MJ_OPTION_QUIET;
}

void
mj_options_turn_off(MjOptions *options, MjOption flag)
{
    if (options->settings.style.shape == shape_of(flag))
        options->settings.style.shape = MJ_SHAPE_JUSTIFIED;
    options->settings.style.force &= flag != MJ_OPTION_FORCE;
    options->settings.reversible &= flag != MJ_OPTION_REVERSIBLE;
    options->quiet &= flag != MJ_OPTION_QUIET;
}

bool
mj_options_apply(MjOptions *options, MjOption option, const char *value, GError **error)
{
    switch (option) {
    case MJ_OPTION_WIDTH:
        return set_columns(&options->settings.style.width, value, error);
    case MJ_OPTION_MAX_GAP:
        return set_columns(&options->settings.style.max_gap, value, error);
    case MJ_OPTION_LAST_LINE:
        return set_last_line(&options->settings.style, value, error);
    case MJ_OPTION_CHARSET:
        return set_charset(options, value, error);
    case MJ_OPTION_FLOWED:
        return set_choice(&options->settings.keep_flowed, value, "fix", "keep", error);
    case MJ_OPTION_QUOTES:
        return set_choice(&options->settings.style.keep_quotes, value, "set", "keep", error);
    case MJ_OPTION_SENTENCE_GAP:
        return set_choice(&options->settings.style.wide_sentences, value, "1", "2", error);
    case MJ_OPTION_JOBS:
        return read_number(value, MAX_JOBS, &options->jobs) ||
               MJ_FAIL(error, MJ_ERROR_USAGE, "a number from 1 to %d", MAX_JOBS);
    case MJ_OPTION_BOX:
        options->action = MJ_ACTION_BOX;
        return set_box(&options->box, value, error);
    case MJ_OPTION_CONTEST:
        options->action =
            strcmp(value, "box") == 0 ? MJ_ACTION_CONTEST_BOX : MJ_ACTION_CONTEST_JUSTIFY;
        return options->action == MJ_ACTION_CONTEST_BOX || strcmp(value, "justify") == 0 ||
               MJ_FAIL(error, MJ_ERROR_USAGE, "justify or box");
    default:
        apply_flag(options, option);
        return true;
    }
}
