#include "cli/config.h"

#include "base/error.h"
#include "cli/choices.h"
#include "mail/encoding/charset.h"

#define GENERAL "mailjust"

/* A choice of a later rank overrides one of an earlier, wherever in the file they stand. */
typedef enum {
    RANK_GENERAL_NO, /* among the general settings, a flag's yes beats its no */
    RANK_GENERAL,
    RANK_FORM,
    RANK_PARTY,
    RANK_UNUSED, /* for another form of input; it is checked all the same */
    RANK_COUNT,
} Rank;

typedef struct {
    const char *path;
    size_t line_number;
    MjOptions *options;
    GPtrArray *choices[RANK_COUNT];
    GHashTable *unknown_groups; /* the names that have had their warning */

    /* The group that the line is in. */
    Rank rank;
    MjParty party;
    char *party_text; /* NULL unless the rank is RANK_PARTY */
} Reader;

static bool
open_form_group(Reader *reader, const char *name)
{
    const bool is_display = strcmp(name, "display") == 0;

    if (!is_display && strcmp(name, "draft") != 0)
        return false;
    reader->rank = reader->options->form == (is_display ? MJ_FORM_DISPLAY : MJ_FORM_DRAFT)
                       ? RANK_FORM
                       : RANK_UNUSED;
    return true;
}

static bool
open_party_group(Reader *reader, const char *name)
{
    static const char *const words[MJ_PARTY_COUNT] = {
        [MJ_PARTY_FROM] = "from",
        [MJ_PARTY_TO] = "to",
        [MJ_PARTY_LIST] = "list",
    };
    const MjSpan word = mj_span_first_word(mj_span_of(name));
    g_autofree char *text = g_strstrip(g_strdup(name + word.len));

    for (MjParty party = 0; party < MJ_PARTY_COUNT && *text != '\0'; party++) {
        if (mj_span_is(word, words[party])) {
            reader->rank = RANK_PARTY;
            reader->party = party;
            reader->party_text = mj_party_fold(text);
            return true;
        }
    }
    return false;
}

static void
open_group(Reader *reader, const char *name)
{
    g_clear_pointer(&reader->party_text, g_free);
    if (open_form_group(reader, name) || open_party_group(reader, name))
        return;
    reader->rank = RANK_GENERAL;
    if (strcmp(name, GENERAL) != 0 && g_hash_table_add(reader->unknown_groups, g_strdup(name)))
        g_ptr_array_add(reader->options->warnings,
                        g_strdup_printf("%s:%zu: unknown group [%s]; its settings count everywhere",
                                        reader->path, reader->line_number, name));
}

static bool
says_no(const char *value)
{
    static const char *const words[] = { "false", "no", "off", "0", NULL };
    g_autofree char *word = g_ascii_strdown(value, -1);

    return g_strv_contains(words, word);
}

static bool
says_yes(const char *value)
{
    static const char *const words[] = { "true", "yes", "on", "1", NULL };
    g_autofree char *word = g_ascii_strdown(value, -1);

    return g_strv_contains(words, word);
}

static bool
check_value(const MjChoice *choice, GError **error)
{
    if (choice->option->value != NULL)
        return mj_choice_check(choice, error);
    return says_yes(choice->value) || says_no(choice->value) ||
           MJ_FAIL(error, MJ_ERROR_CONFIG, "true or false");
}

static bool
read_setting(const Reader *reader, const char *key, const char *value, GError **error)
{
    const MjOptionSpec *option = mj_option_named(key);

    if (option == NULL)
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "unknown key '%s'", key);
    if (option->group != MJ_OPTION_SETTING)
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "%s: this belongs on the command line", key);

    const bool is_off = option->value == NULL && says_no(value);
    const Rank rank = reader->rank == RANK_GENERAL && is_off ? RANK_GENERAL_NO : reader->rank;
    MjChoice *choice = mj_choices_add(reader->choices[rank], option, value, is_off);

    choice->party = reader->party;
    choice->party_text = g_strdup(reader->party_text);
    if (check_value(choice, error))
        return true;
    g_prefix_error(error, "%s: '%s' is not ", key, value);
    return false;
}

/* GKeyFile's errors give no line number, so it is given one line at a time, under a header of
 * ours. That also lets the file start without a header. */
static bool
read_line(Reader *reader, MjSpan line, GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autoptr(GString) data = g_string_new("[" GENERAL "]\n");

    mj_span_append(data, line);
    if (!g_key_file_load_from_data(file, data->str, data->len, G_KEY_FILE_KEEP_TRANSLATIONS, NULL))
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "'%.*s' is not key=value", (int)line.len, line.data);

    g_auto(GStrv) keys = g_key_file_get_keys(file, GENERAL, NULL, NULL);

    if (keys[0] != NULL) {
        g_autofree char *value = g_key_file_get_value(file, GENERAL, keys[0], NULL);

        return read_setting(reader, keys[0], g_strstrip(value), error);
    }
    if (mj_span_starts(line, "[")) {
        g_autofree char *name = g_strndup(line.data + 1, line.len - strlen("[]"));

        open_group(reader, name);
    }
    return true;
}

static bool
read_lines(Reader *reader, MjSpan bytes, GError **error)
{
    g_auto(MjDecoded) decoded = { 0 };
    g_autoptr(GError) failure = NULL;

    if (!mj_charset_decode(&decoded, bytes, NULL, &failure))
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "%s: %s", reader->path, failure->message);
    for (MjSpan rest = decoded.text; rest.len > 0;) {
        reader->line_number++;
        if (!read_line(reader, mj_span_trim(mj_span_chomp(mj_span_take_line(&rest))), &failure))
            return MJ_FAIL(error, MJ_ERROR_CONFIG, "%s:%zu: %s", reader->path, reader->line_number,
                           failure->message);
    }
    return true;
}

static bool
read_choices(MjSpan bytes, const char *path, MjOptions *options, GError **error)
{
    g_autoptr(GHashTable) unknown = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Reader reader = { path, .options = options, .unknown_groups = unknown, .rank = RANK_GENERAL };

    for (Rank rank = 0; rank < RANK_COUNT; rank++)
        reader.choices[rank] = mj_choices_new();

    const bool is_sound = read_lines(&reader, bytes, error);

    for (Rank rank = 0; rank < RANK_COUNT; rank++) {
        if (rank == RANK_UNUSED)
            g_ptr_array_unref(reader.choices[rank]);
        else
            g_ptr_array_extend_and_steal(options->choices, reader.choices[rank]);
    }
    g_free(reader.party_text);
    return is_sound;
}

/* g_get_user_config_dir() would ask the password database, which is slow and may hang. */
static char *
default_path(void)
{
    const char *base = g_getenv("XDG_CONFIG_HOME");
    const char *home = g_getenv("HOME");

    if (base != NULL && g_path_is_absolute(base))
        return g_build_filename(base, "mailjust", "config", NULL);
    return home != NULL ? g_build_filename(home, ".config", "mailjust", "config", NULL) : NULL;
}

bool
mj_config_read(MjOptions *options, GError **error)
{
    const bool is_named = options->config_path != NULL;
    g_autofree char *path = is_named ? g_strdup(options->config_path) : default_path();
    g_autofree char *data = NULL;
    g_autoptr(GError) failure = NULL;
    gsize len = 0;

    if (!is_named && (path == NULL || !g_file_test(path, G_FILE_TEST_EXISTS)))
        return true;
    if (!g_file_get_contents(path, &data, &len, &failure))
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "%s", failure->message);
    return read_choices((MjSpan){ data, len }, path, options, error);
}
