#include "cli/table.h"

#include "base/bounds.h"
#include "cli/choices.h"
#include "mail/encoding/charset.h"

enum { MAX_JOBS = 256, DECIMAL = 10 };

static bool
set_flag(MjOptions *options, const MjChoice *choice, G_GNUC_UNUSED GError **error)
{
    G_STRUCT_MEMBER(bool, options, choice->option->field) = !choice->is_off;
    return true;
}

/* Turning one shape off leaves any other in force. */
static bool
set_shape(MjOptions *options, const MjChoice *choice, G_GNUC_UNUSED GError **error)
{
    const MjShape named = (MjShape)choice->option->constant;
    MjStyle *style = &options->settings.style;

    if (!choice->is_off)
        style->shape = named;
    else if (style->shape == named)
        style->shape = MJ_SHAPE_JUSTIFIED;
    return true;
}

static bool
set_form(MjOptions *options, const MjChoice *choice, G_GNUC_UNUSED GError **error)
{
    options->form = (MjForm)choice->option->constant;
    return true;
}

static bool
set_action(MjOptions *options, const MjChoice *choice, G_GNUC_UNUSED GError **error)
{
    options->action = (MjAction)choice->option->constant;
    return true;
}

static bool
read_number(const char *text, size_t most, size_t *number, GError **error)
{
    guint64 value = 0;

    if (!g_ascii_string_to_unsigned(text, DECIMAL, 1, most, &value, NULL))
        return MJ_FAIL(error, MJ_ERROR_USAGE, "a number from 1 to %zu", most);
    *number = (size_t)value;
    return true;
}

static bool
read_either(const char *text, const char *first, const char *second, bool *is_second,
            GError **error)
{
    *is_second = strcmp(text, second) == 0;
    return *is_second || strcmp(text, first) == 0 ||
           MJ_FAIL(error, MJ_ERROR_USAGE, "%s or %s", first, second);
}

static bool
set_width(MjOptions *options, const MjChoice *choice, GError **error)
{
    return read_number(choice->value, MJ_MAX_WIDTH, &options->settings.style.width, error);
}

static bool
set_max_gap(MjOptions *options, const MjChoice *choice, GError **error)
{
    return read_number(choice->value, MJ_MAX_WIDTH, &options->settings.style.max_gap, error);
}

static bool
set_jobs(MjOptions *options, const MjChoice *choice, GError **error)
{
    return read_number(choice->value, MAX_JOBS, &options->jobs, error);
}

static bool
set_sentence_gap(MjOptions *options, const MjChoice *choice, GError **error)
{
    return read_either(choice->value, "1", "2", &options->settings.style.wide_sentences, error);
}

static bool
set_quotes(MjOptions *options, const MjChoice *choice, GError **error)
{
    MjStyle *style = &options->settings.style;

    if (strcmp(choice->value, "set") == 0)
        style->quotes = MJ_QUOTES_SET;
    else if (strcmp(choice->value, "minimal") == 0)
        style->quotes = MJ_QUOTES_MINIMAL;
    else if (strcmp(choice->value, "keep") == 0)
        style->quotes = MJ_QUOTES_KEEP;
    else
        return MJ_FAIL(error, MJ_ERROR_USAGE, "set, minimal or keep");
    return true;
}

static bool
set_flowed(MjOptions *options, const MjChoice *choice, GError **error)
{
    return read_either(choice->value, "fix", "keep", &options->settings.keep_flowed, error);
}

static bool
set_last_line(MjOptions *options, const MjChoice *choice, GError **error)
{
    MjStyle *style = &options->settings.style;

    if (strcmp(choice->value, "auto") == 0)
        style->last_line = MJ_LAST_LINE_AUTO;
    else if (strcmp(choice->value, "justify") == 0)
        style->last_line = MJ_LAST_LINE_JUSTIFY;
    else if (strcmp(choice->value, "natural") == 0)
        style->last_line = MJ_LAST_LINE_NATURAL;
    else
        return MJ_FAIL(error, MJ_ERROR_USAGE, "auto, justify or natural");
    return true;
}

static bool
set_charset(MjOptions *options, const MjChoice *choice, GError **error)
{
    const size_t size = sizeof options->settings.charset;
    const bool fits = g_strlcpy(options->settings.charset, choice->value, size) < size;

    return (fits && mj_charset_is_known(choice->value)) ||
           MJ_FAIL(error, MJ_ERROR_USAGE, "a charset that `iconv -l` lists");
}

/* An empty pattern would match every line, and is surely a slip. */
static GRegex *
compile_pattern(const char *text, GError **error)
{
    g_autoptr(GError) failure = NULL;

    if (*text == '\0' || !g_utf8_validate(text, -1, NULL)) {
        g_set_error(error, MJ_ERROR, MJ_ERROR_USAGE, "a regular expression in UTF-8");
        return NULL;
    }

    GRegex *pattern = g_regex_new(text, 0, 0, &failure);

    if (pattern == NULL)
        g_set_error(error, MJ_ERROR, MJ_ERROR_USAGE, "a regular expression (%s)", failure->message);
    return pattern;
}

static bool
set_keep(MjOptions *options, const MjChoice *choice, GError **error)
{
    GRegex *pattern = compile_pattern(choice->value, error);

    if (pattern == NULL)
        return false;
    if (options->patterns == NULL)
        options->patterns = g_ptr_array_new_with_free_func((GDestroyNotify)g_regex_unref);
    g_ptr_array_add(options->patterns, pattern);
    options->settings.style.keep = options->patterns;
    return true;
}

static bool
set_summary(MjOptions *options, G_GNUC_UNUSED const MjChoice *choice, G_GNUC_UNUSED GError **error)
{
    options->action = MJ_ACTION_DIFF;
    options->changes_as = MJ_CHANGES_AS_SUMMARY;
    return true;
}

static bool
set_box(MjOptions *options, const MjChoice *choice, GError **error)
{
    g_auto(GStrv) sides = g_strsplit_set(choice->value, "xX", -1);
    MjBox *box = &options->box;

    options->action = MJ_ACTION_BOX;
    return (g_strv_length(sides) == 2 &&
            (*sides[0] == '\0' || read_number(sides[0], MJ_MAX_BOX_LINES, &box->lines, NULL)) &&
            read_number(sides[1], MJ_MAX_BOX_COLUMNS, &box->columns, NULL)) ||
           MJ_FAIL(error, MJ_ERROR_USAGE, "LINESxCOLUMNS or xCOLUMNS, from 1x1 to %dx%d",
                   MJ_MAX_BOX_LINES, MJ_MAX_BOX_COLUMNS);
}

static bool
set_contest(MjOptions *options, const MjChoice *choice, GError **error)
{
    bool is_box = false;

    if (!read_either(choice->value, "justify", "box", &is_box, error))
        return false;
    options->action = is_box ? MJ_ACTION_CONTEST_BOX : MJ_ACTION_CONTEST_JUSTIFY;
    return true;
}

static bool
set_config(MjOptions *options, const MjChoice *choice, G_GNUC_UNUSED GError **error)
{
    options->config_path = g_strdup(choice->value);
    return true;
}

#define FIELD(member) .field = offsetof(MjOptions, member)
#define NAMES(...) ((const char *const[]){ __VA_ARGS__, NULL })

/* Each row has what --help shows on its first line, and what the option does below that. */
/* clang-format off */
static const MjOptionSpec table[] = {
    { MJ_OPTION_SETTING, "width", "N", "columns, with any prefix (72)",
      .set = set_width, .letter = 'w' },
    { MJ_OPTION_SETTING, "last-line", "HOW", "auto (default), justify or natural",
      .set = set_last_line },
    { MJ_OPTION_SETTING, "max-gap", "N", "leave ragged what needs wider gaps (3)",
      .set = set_max_gap },
    { MJ_OPTION_SETTING, "sentence-gap", "N", "spaces after a sentence: 1 (default) or 2",
      .set = set_sentence_gap },
    { MJ_OPTION_SETTING, "strict", NULL, "fill every line, whatever the gaps",
      .set = set_shape, .constant = MJ_SHAPE_STRICT, .excludes = NAMES("ragged", "soft-breaks") },
    { MJ_OPTION_SETTING, "ragged", NULL, "wrap without padding",
      .set = set_shape, .constant = MJ_SHAPE_RAGGED, .abbreviations = NAMES("r") },
    { MJ_OPTION_SETTING, "soft-breaks", NULL, "write ragged format=flowed text",
      .set = set_shape, .constant = MJ_SHAPE_FLOWED, .includes = "ragged" },
    { MJ_OPTION_SETTING, "minimal", NULL, "set only the paragraphs that need it",
      .set = set_flag, FIELD(settings.style.minimal) },
    { MJ_OPTION_SETTING, "force", NULL, "join and set even what looks like layout",
      .set = set_flag, FIELD(settings.style.force) },
    { MJ_OPTION_SETTING, "keep", "REGEX", "leave each line that matches; may be repeated",
      .set = set_keep, .adds = true },
    { MJ_OPTION_SETTING, "quotes", "HOW", "set (default), minimal (in a draft) or keep",
      .set = set_quotes },
    { MJ_OPTION_SETTING, "mend", NULL, "put torn quotes together (default with --display)",
      .set = set_flag, FIELD(settings.style.mend), .excludes = NAMES("reversible") },
    { MJ_OPTION_SETTING, "tidy", NULL, "with --display, clear away what HTML left behind",
      .set = set_flag, FIELD(settings.style.tidy), .excludes = NAMES("in-place", "summary") },
    { MJ_OPTION_SETTING, "flowed", "HOW", "fix (default) or keep a flowed part",
      .set = set_flowed },
    { MJ_OPTION_SETTING, "charset", "NAME", "the encoding of text that has no true label",
      .set = set_charset },
    { MJ_OPTION_SETTING, "reversible", NULL, "add a header field that lets --restore undo it",
      .set = set_flag, FIELD(settings.reversible),
      .excludes = NAMES("draft", "display", "box", "contest") },
    { MJ_OPTION_SETTING, "skip", NULL, "set nothing; for a config's [from], [to] or [list]",
      .set = set_flag, FIELD(settings.skip) },
    { MJ_OPTION_SETTING, "jobs", "N", "messages to work on at once (one to a core)",
      .set = set_jobs },
    { MJ_OPTION_SETTING, "quiet", NULL, "no warnings and no progress",
      .set = set_flag, FIELD(quiet), .letter = 'q', .abbreviations = NAMES("q", "qu") },

    { MJ_OPTION_FORM, "message", NULL, "one message",
      .set = set_form, .constant = MJ_FORM_MESSAGE, .abbreviations = NAMES("me") },
    { MJ_OPTION_FORM, "text", NULL, "bare text",
      .set = set_form, .constant = MJ_FORM_TEXT, .abbreviations = NAMES("t") },
    { MJ_OPTION_FORM, "mbox", NULL, "a mailbox",
      .set = set_form, .constant = MJ_FORM_MBOX },
    { MJ_OPTION_FORM, "draft", NULL, "an editor's file, perhaps with headers",
      .set = set_form, .constant = MJ_FORM_DRAFT },
    { MJ_OPTION_FORM, "display", NULL, "a pager's decoded text",
      .set = set_form, .constant = MJ_FORM_DISPLAY },

    { MJ_OPTION_ACTION, "in-place", NULL, "replace each FILE, or the mail in a Maildir",
      .set = set_action, .constant = MJ_ACTION_IN_PLACE, .letter = 'i' },
    { MJ_OPTION_ACTION, "check", NULL, "exit 1 if anything would change",
      .set = set_action, .constant = MJ_ACTION_CHECK },
    { MJ_OPTION_ACTION, "diff", NULL, "as --check, and show the change",
      .set = set_action, .constant = MJ_ACTION_DIFF, .includes = "check" },
    { MJ_OPTION_ACTION, "summary", NULL, "as --check, and show the joins and splits",
      .set = set_summary, .includes = "check" },
    { MJ_OPTION_ACTION, "explain", NULL, "say what is done to each line, and why",
      .set = set_action, .constant = MJ_ACTION_EXPLAIN },
    { MJ_OPTION_ACTION, "box", "LxW", "preview in L lines of W columns; xW: as many as needed",
      .set = set_box },
    { MJ_OPTION_ACTION, "contest", "KIND", "solve a contest problem's input: justify or box",
      .set = set_contest },

    { MJ_OPTION_OTHER, "restore", NULL, "undo what --reversible did, instead of setting",
      .set = set_flag, FIELD(restore),
      .excludes = NAMES("draft", "display", "box", "contest", "text", "reversible") },
    { MJ_OPTION_OTHER, "config", "FILE", "read the defaults from FILE",
      .set = set_config, .excludes = NAMES("no-config") },
    { MJ_OPTION_OTHER, "no-config", NULL, "read no config file",
      .set = set_flag, FIELD(no_config), .abbreviations = NAMES("n", "no", "no-") },
    { MJ_OPTION_OTHER, "help", NULL, "show this help",
      .set = set_flag, FIELD(wants_help), .letter = 'h' },
    { MJ_OPTION_OTHER, "version", NULL, "show the version",
      .set = set_flag, FIELD(wants_version) },
    { 0 },
};
/* clang-format on */

const MjOptionSpec *
mj_option_table(void)
{
    return table;
}

const MjOptionSpec *
mj_option_named(const char *name)
{
    for (const MjOptionSpec *option = table; option->name != NULL; option++) {
        if (strcmp(option->name, name) == 0)
            return option;
    }
    return NULL;
}
