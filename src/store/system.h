/* system: the calls that differ from one system to the next. Those that can fail set errno. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <sys/stat.h>

/* Gives each of two files the other's name, in one step. Fails with ENOTSUP where the system or
 * the file system cannot do that. */
bool mj_exchange_files(const char *a, const char *b);

/* Returns once all that was written to FD would survive a power cut. */
bool mj_sync_file(int fd);

/* Gives the open file TO the access list of the file at FROM, or none if that has none. */
bool mj_copy_access_list(const char *from, int to);

struct timespec mj_time_accessed(const struct stat *status);
struct timespec mj_time_modified(const struct stat *status);

/* How many cores this process may use. */
size_t mj_count_cores(void);
