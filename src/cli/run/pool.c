#include "cli/run/pool.h"

#include <pthread.h>

#include "base/bounds.h"
#include "store/signals.h"
#include "store/system.h"

enum { TASKS_PER_JOB = 64, WEIGHT_PER_JOB = 4 * MJ_MIB };

typedef struct {
    void *task;
    size_t weight;
    bool is_done;
} Slot;

/* Tasks are numbered as they come, and wait in a ring. */
struct MjPool {
    const MjTaskType *type;
    size_t jobs;
    bool has_had_task;
    GThreadPool *threads;

    Slot *ring;
    size_t capacity;
    size_t finished, added;
    size_t weight; /* of the tasks between those two */

    /* Guards the slots and the two numbers below. ThreadSanitizer could not see a GMutex. */
    pthread_mutex_t mutex;
    pthread_cond_t awaited_is_done;
    size_t started; /* tasks that a thread has taken */
    size_t awaited; /* the number of the task that the caller is waiting for */
};

MjPool *
mj_pool_new(const MjTaskType *type, size_t jobs)
{
    MjPool *pool = g_new(MjPool, 1);

    *pool = (MjPool){
        .type = type,
        .jobs = jobs > 0 ? jobs : mj_count_cores(),
        .mutex = PTHREAD_MUTEX_INITIALIZER,
        .awaited_is_done = PTHREAD_COND_INITIALIZER,
    };
    return pool;
}

static Slot *
slot_of(const MjPool *pool, size_t number)
{
    return &pool->ring[number % pool->capacity];
}

/* GThreadPool is only told that there is one more task. Which one it is, the ring says. */
static void
work_on_next(void *pushed, G_GNUC_UNUSED void *unused)
{
    MjPool *pool = pushed;

    pthread_mutex_lock(&pool->mutex);

    const size_t number = pool->started++;
    Slot *slot = slot_of(pool, number);

    pthread_mutex_unlock(&pool->mutex);
    pool->type->work(slot->task);
    pthread_mutex_lock(&pool->mutex);
    slot->is_done = true;
    if (number == pool->awaited)
        pthread_cond_signal(&pool->awaited_is_done);
    pthread_mutex_unlock(&pool->mutex);
}

static void
wait_for(MjPool *pool, size_t number)
{
    pthread_mutex_lock(&pool->mutex);
    pool->awaited = number;
    while (!slot_of(pool, number)->is_done)
        pthread_cond_wait(&pool->awaited_is_done, &pool->mutex);
    pthread_mutex_unlock(&pool->mutex);
}

/* Waits for the oldest task, and hands it out. */
static void *
take_oldest(MjPool *pool)
{
    const Slot *slot = slot_of(pool, pool->finished);

    wait_for(pool, pool->finished++);
    pool->weight -= slot->weight;
    return slot->task;
}

void
mj_pool_free(MjPool *pool)
{
    while (pool->finished < pool->added)
        pool->type->free(take_oldest(pool));
    if (pool->threads != NULL)
        g_thread_pool_free(pool->threads, FALSE, TRUE);
    pthread_cond_destroy(&pool->awaited_is_done);
    pthread_mutex_destroy(&pool->mutex);
    g_free(pool->ring);
    g_free(pool);
}

/* The threads inherit the hold on signals, so that only the caller's thread takes them. */
static void
start_threads(MjPool *pool)
{
    G_GNUC_UNUSED g_auto(MjSignalHold) inherited = mj_signals_hold();

    pool->capacity = TASKS_PER_JOB * pool->jobs;
    pool->ring = g_new(Slot, pool->capacity);
    pool->threads = g_thread_pool_new(work_on_next, NULL, (int)pool->jobs, TRUE, NULL);
    pool->jobs = pool->threads != NULL ? g_thread_pool_get_num_threads(pool->threads) : 0;
}

static bool
finish(const MjPool *pool, void *task, GError **error)
{
    const bool finished = pool->type->finish(task, error);

    pool->type->free(task);
    return finished;
}

/* Waiting for the last task first means that this thread is woken once, not for each of them. */
static bool
finish_oldest(MjPool *pool, size_t count, GError **error)
{
    if (count > 0)
        wait_for(pool, pool->finished + count - 1);
    for (size_t i = 0; i < count; i++) {
        if (!finish(pool, take_oldest(pool), error))
            return false;
    }
    return true;
}

bool
mj_pool_drain(MjPool *pool, GError **error)
{
    return finish_oldest(pool, pool->added - pool->finished, error);
}

bool
mj_pool_may_defer(const MjPool *pool, size_t weight)
{
    return pool->has_had_task && pool->jobs > 1 && weight <= WEIGHT_PER_JOB * pool->jobs;
}

static bool
make_room(MjPool *pool, size_t weight, GError **error)
{
    while (pool->added - pool->finished == pool->capacity ||
           pool->weight + weight > WEIGHT_PER_JOB * pool->jobs) {
        if (!finish_oldest(pool, (pool->added - pool->finished + 1) / 2, error))
            return false;
    }
    return true;
}

static void
defer(MjPool *pool, void *task, size_t weight)
{
    pthread_mutex_lock(&pool->mutex);
    *slot_of(pool, pool->added++) = (Slot){ task, weight, false };
    pthread_mutex_unlock(&pool->mutex);
    pool->weight += weight;
    g_thread_pool_push(pool->threads, pool, NULL);
}

bool
mj_pool_add(MjPool *pool, void *task, size_t weight, GError **error)
{
    if (pool->ring == NULL && mj_pool_may_defer(pool, weight))
        start_threads(pool);

    const bool defers = mj_pool_may_defer(pool, weight);

    pool->has_had_task = true;
    if (!(defers ? make_room(pool, weight, error) : mj_pool_drain(pool, error))) {
        pool->type->free(task);
        return false;
    }
    if (defers) {
        defer(pool, task, weight);
        return true;
    }
    pool->type->work(task);
    return finish(pool, task, error);
}
