#include "cli/options.h"

enum { DEFAULT_WIDTH = 72, DEFAULT_MAX_GAP = 3 };

MjOptions
mj_options_default(void)
{
    return (MjOptions){
        .settings.style = { .width = DEFAULT_WIDTH, .max_gap = DEFAULT_MAX_GAP },
    };
}

void
mj_options_clear(MjOptions *options)
{
    g_clear_pointer(&options->patterns, g_ptr_array_unref);
    g_clear_pointer(&options->choices, g_ptr_array_unref);
    g_clear_pointer(&options->config_path, g_free);
    g_clear_pointer(&options->warnings, g_ptr_array_unref);
}
