#include "cli/help.h"

#include "cli/table.h"

enum { NAME_COLUMNS = 16 };

static void
describe_option(const MjOptionSpec *option, GString *out)
{
    g_autofree char *name = g_strjoin(" ", option->name, option->value, NULL);

    if (option->letter != '\0')
        g_string_append_printf(out, "  -%c, ", option->letter);
    else
        g_string_append(out, "      ");
    g_string_append_printf(out, "--%-*s%s\n", NAME_COLUMNS, name, option->help);
}

static void
describe_group(MjOptionGroup group, const char *heading, GString *out)
{
    g_string_append_printf(out, "\n%s:\n", heading);
    for (const MjOptionSpec *option = mj_option_table(); option->name != NULL; option++) {
        if (option->group == group)
            describe_option(option, out);
    }
}

void
mj_append_help(GString *out)
{
    g_string_append(out, "Usage: mailjust [OPTION]... [FILE]...\n"
                         "Justify the prose of an e-mail and touch nothing else.\n"
                         "With no FILE, or when FILE is -, read standard input.\n"
                         "With -i or --check, a FILE may be a Maildir.\n");
    describe_group(MJ_OPTION_SETTING, "Settings, which ~/.config/mailjust/config may hold too",
                   out);
    g_string_append(out, "      --no-FLAG         turn off one of these that takes no value\n");
    describe_group(MJ_OPTION_FORM, "What the input is (by default a message or text, as it looks)",
                   out);
    describe_group(MJ_OPTION_ACTION, "Instead of writing the result to standard output", out);
    describe_group(MJ_OPTION_OTHER, "Other", out);
    g_string_append(
        out, "\nExit status: 0 done or passed through, 1 a change was found or a box is too\n"
             "small, 64 usage, 65 bad contest input or a field that --restore refuses,\n"
             "66 read, 74 write, 78 config. See mailjust(1).\n");
}
