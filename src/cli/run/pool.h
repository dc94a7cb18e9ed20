/* pool: work on many tasks at once, and finish them one by one, in the order that they came.
 *
 * Promises: the results do not depend on the number of jobs. The tasks in hand are limited in
 *           number and in weight. Threads start with the second task, so a lone one needs none;
 *           if none can be had, all is done without. They take no signal to stop.
 * Fails:    as finishing a task does. The later ones are then never finished.
 */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    void (*work)(void *task);                   /* on any thread */
    bool (*finish)(void *task, GError **error); /* on the caller's */
    GDestroyNotify free;
} MjTaskType;

typedef struct MjPool MjPool;

/* JOBS is 0 for one to a core. */
MjPool *mj_pool_new(const MjTaskType *type, size_t jobs);
void mj_pool_free(MjPool *pool);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MjPool, mj_pool_free)

/* Whether a next task of WEIGHT may outlive mj_pool_add(), and so can borrow nothing. */
bool mj_pool_may_defer(const MjPool *pool, size_t weight);

/* Takes TASK over. WEIGHT is the size of its input. */
bool mj_pool_add(MjPool *pool, void *task, size_t weight, GError **error);

/* Finishes every task. */
bool mj_pool_drain(MjPool *pool, GError **error);
