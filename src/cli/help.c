#include "cli/help.h"

#include "cli/options.h"

enum { NAME_COLUMNS = 16 };

static void
describe(MjOption option, GString *out)
{
    const MjOptionSpec *spec = mj_option_spec(option);
    g_autofree char *name = g_strjoin(" ", spec->name, spec->value, NULL);

    if (spec->letter != '\0')
        g_string_append_printf(out, "  -%c, ", spec->letter);
    else
        g_string_append(out, "      ");
    g_string_append_printf(out, "--%-*s%s\n", NAME_COLUMNS, name, spec->help);
}

void
mj_append_help(GString *out)
{
    static const char *const headings[MJ_OPTION_COUNT] = {
        [MJ_OPTION_WIDTH] = "Settings, which ~/.config/mailjust/config may hold too",
        [MJ_OPTION_MESSAGE] = "What the input is (by default a message or text, as it looks)",
        [MJ_OPTION_IN_PLACE] = "Instead of writing the result to standard output",
        [MJ_OPTION_RESTORE] = "Other",
    };

    g_string_append(out, "Usage: mailjust [OPTION]... [FILE]...\n"
                         "Justify the prose of an e-mail and touch nothing else.\n"
                         "With no FILE, or when FILE is -, read standard input.\n"
                         "With -i or --check, a FILE may be a Maildir.\n");
    for (MjOption option = 0; option < MJ_OPTION_COUNT; option++) {
        if (headings[option] != NULL)
            g_string_append_printf(out, "\n%s:\n", headings[option]);
        describe(option, out);
    }
    g_string_append(
        out, "\nExit status: 0 done or passed through, 1 a change was found or a box is too\n"
             "small, 64 usage, 65 bad contest input or a field that --restore refuses,\n"
             "66 read, 74 write, 78 config. See mailjust(1).\n");
}
