#include "cli/config.h"

#include "base/error.h"
#include "mail/charset.h"

#define GROUP "mailjust"

static bool
read_flag(GKeyFile *file, const char *key, MjOption option, MjOptions *options, GError **error)
{
    g_autoptr(GError) failure = NULL;
    const bool is_on = g_key_file_get_boolean(file, GROUP, key, &failure);

    if (failure != NULL)
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "true or false");
    return !is_on || mj_options_apply(options, option, NULL, error);
}

static bool
read_setting(GKeyFile *file, const char *key, MjOptions *options, GError **error)
{
    g_autofree char *value = g_strstrip(g_key_file_get_value(file, GROUP, key, NULL));
    MjOption option = 0;

    while (option < MJ_OPTION_COUNT && strcmp(key, mj_option_spec(option)->name) != 0)
        option++;
    if (option == MJ_OPTION_COUNT)
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "unknown key '%s'", key);
    /* A stored `check` or `text` would make a delivery filter lose or wreck mail. */
    if (option > MJ_OPTION_QUIET)
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "%s: this belongs on the command line", key);
    if (mj_option_spec(option)->value != NULL ? mj_options_apply(options, option, value, error)
                                              : read_flag(file, key, option, options, error))
        return true;
    g_prefix_error(error, "%s: '%s' is not ", key, value);
    return false;
}

/* GKeyFile does not say which line it means, so it is given one at a time. That also makes the
 * group's header optional. */
static bool
read_line(MjSpan line, MjOptions *options, GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autoptr(GString) data = g_string_new("[" GROUP "]\n");

    mj_span_append(data, line);
    if (!g_key_file_load_from_data(file, data->str, data->len, G_KEY_FILE_KEEP_TRANSLATIONS, NULL))
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "'%.*s' is not key=value", (int)line.len, line.data);

    g_auto(GStrv) keys = g_key_file_get_keys(file, GROUP, NULL, NULL);

    return keys[0] == NULL || read_setting(file, keys[0], options, error);
}

static bool
read_lines(MjSpan bytes, const char *path, MjOptions *options, GError **error)
{
    g_auto(MjDecoded) decoded = { 0 };
    g_autoptr(GError) failure = NULL;

    if (!mj_charset_decode(&decoded, bytes, NULL, &failure))
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "%s: %s", path, failure->message);
    MjSpan rest = decoded.text;

    for (size_t number = 1; rest.len > 0; number++) {
        if (!read_line(mj_span_trim(mj_span_chomp(mj_span_take_line(&rest))), options, &failure))
            return MJ_FAIL(error, MJ_ERROR_CONFIG, "%s:%zu: %s", path, number, failure->message);
    }
    return true;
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
    g_autoptr(GError) failure = NULL;
    gsize len = 0;

    if (path == NULL && (own == NULL || !g_file_test(own, G_FILE_TEST_EXISTS)))
        return true;
    if (!g_file_get_contents(own, &data, &len, &failure))
        return MJ_FAIL(error, MJ_ERROR_CONFIG, "%s", failure->message);
    return read_lines((MjSpan){ data, len }, own, options, error);
}
