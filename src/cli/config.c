#include "cli/config.h"

#include "base/error.h"
#include "mail/encoding/charset.h"

#define GROUP "mailjust"

typedef struct {
    MjForm group; /* the form that it is for; MJ_FORM_RECOGNISED for all */
    MjOption option;
    char *value;
    bool is_off; /* a flag that says no */
} Setting;

static void
clear_setting(void *setting)
{
    g_free(((Setting *)setting)->value);
}

static bool
read_flag(Setting *setting, GError **error)
{
    static const char *const yes[] = { "true", "yes", "on", "1", NULL };
    static const char *const no[] = { "false", "no", "off", "0", NULL };
    g_autofree char *word = g_ascii_strdown(setting->value, -1);

    setting->is_off = g_strv_contains(no, word);
    return setting->is_off || g_strv_contains(yes, word) ||
           MJ_FAIL(error, MJ_ERROR_CONFIG, "true or false");
}

/* A mistake shows at once, in whichever group it stands. */
static bool
check_setting(Setting *setting, const char *key, GError **error)
{
    MjOptions scratch = mj_options_default();
    MjOption option = 0;

    while (option < MJ_OPTION_COUNT && strcmp(key, mj_option_spec(option)->name) != 0)
        option++;
    if (option == MJ_OPTION_COUNT)
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "unknown key '%s'", key);
    /* A stored `check` or `text` would make a delivery filter lose or wreck mail. */
    if (option > MJ_OPTION_QUIET)
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "%s: this belongs on the command line", key);
    setting->option = option;
    if (mj_option_spec(option)->value != NULL
            ? mj_options_apply(&scratch, option, setting->value, error)
            : read_flag(setting, error))
        return true;
    g_prefix_error(error, "%s: '%s' is not ", key, setting->value);
    return false;
}

/* Any other header opens general settings. */
static MjForm
group_of(MjSpan header)
{
    if (mj_span_is(header, "[display]"))
        return MJ_FORM_DISPLAY;
    return mj_span_is(header, "[draft]") ? MJ_FORM_DRAFT : MJ_FORM_RECOGNISED;
}

/* GKeyFile does not say which line it means, so it is given one at a time. That also makes the
 * first header optional. */
static bool
read_line(MjSpan line, MjForm *group, GArray *settings, GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autoptr(GString) data = g_string_new("[" GROUP "]\n");

    mj_span_append(data, line);
    if (!g_key_file_load_from_data(file, data->str, data->len, G_KEY_FILE_KEEP_TRANSLATIONS, NULL))
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "'%.*s' is not key=value", (int)line.len, line.data);
    if (mj_span_starts(line, "["))
        *group = group_of(line);

    g_auto(GStrv) keys = g_key_file_get_keys(file, GROUP, NULL, NULL);

    if (keys[0] == NULL)
        return true;

    Setting setting = { .group = *group,
                        .value = g_strstrip(g_key_file_get_value(file, GROUP, keys[0], NULL)) };
    const bool is_sound = check_setting(&setting, keys[0], error);

    g_array_append_val(settings, setting);
    return is_sound;
}

static bool
read_settings(MjSpan bytes, const char *path, GArray *settings, GError **error)
{
    g_auto(MjDecoded) decoded = { 0 };
    g_autoptr(GError) failure = NULL;
    MjForm group = MJ_FORM_RECOGNISED;

    if (!mj_charset_decode(&decoded, bytes, NULL, &failure))
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "%s: %s", path, failure->message);
    MjSpan rest = decoded.text;

    for (size_t number = 1; rest.len > 0; number++) {
        const MjSpan line = mj_span_trim(mj_span_chomp(mj_span_take_line(&rest)));

        if (!read_line(line, &group, settings, &failure))
            return MJ_FAIL(error, MJ_ERROR_CONFIG, "%s:%zu: %s", path, number, failure->message);
    }
    return true;
}

/* Among the general settings, a flag that says no only states the default. */
static void
apply_group(const GArray *settings, MjForm group, MjOptions *options)
{
    for (size_t i = 0; i < settings->len; i++) {
        const Setting *setting = &g_array_index(settings, Setting, i);

        if (setting->group != group)
            continue;
        if (!setting->is_off)
            mj_options_apply(options, setting->option, setting->value, NULL);
        else if (group != MJ_FORM_RECOGNISED)
            mj_options_turn_off(options, setting->option);
    }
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
mj_config_read(const char *path, MjOptions *options, GError **error)
{
    g_autofree char *own = path != NULL ? g_strdup(path) : default_path();
    g_autofree char *data = NULL;
    g_autoptr(GArray) settings = g_array_new(FALSE, FALSE, sizeof(Setting));
    g_autoptr(GError) failure = NULL;
    gsize len = 0;

    g_array_set_clear_func(settings, clear_setting);
    if (path == NULL && (own == NULL || !g_file_test(own, G_FILE_TEST_EXISTS)))
        return true;
    if (!g_file_get_contents(own, &data, &len, &failure))
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "%s", failure->message);
    if (!read_settings((MjSpan){ data, len }, own, settings, error))
        return false;
    apply_group(settings, MJ_FORM_RECOGNISED, options);
    if (options->form != MJ_FORM_RECOGNISED)
        apply_group(settings, options->form, options);
    return true;
}
