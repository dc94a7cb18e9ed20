/* folders: take every message of a Maildir and its subfolders through the pipeline.
 *
 * Promises: a message or folder that fails is noted in the run, and does not stop the rest. A
 *           message that a client moves meanwhile is looked for again in its folder.
 * Fails:    if standard output does, on a signal to stop, or if the action is to print the text.
 */
#pragma once

#include "cli/run/run.h"

bool mj_treat_folders(MjRun *run, const char *root, GError **error);
