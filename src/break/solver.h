/* solver: what the line breakers share. They see numbers only.
 *
 * A solver is a workspace. Load a paragraph, call one of the breakers, and read the lines;
 * they hold until the next call. Once its arrays have grown it allocates nothing more.
 */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

#define MJ_IMPOSSIBLE (INT64_MAX / 2)

/* A word, or as much of one as lies between two places where it may be broken. */
typedef struct {
    uint32_t width;
    uint8_t space; /* before it: 0, 1 or 2 */
    bool forced;   /* a line must start with it; then it is not bound */
    bool bound;    /* no line may start with it */
} MjItem;

typedef struct {
    size_t end;     /* one past the line's last item */
    size_t padding; /* spaces to add to the single ones */
} MjSetLine;

typedef struct {
    const MjItem *items;
    size_t count;
    int64_t width;
    bool may_overflow; /* some items that cannot be parted are wider than the line */
    bool has_wide_gap; /* some item is forced, or has two spaces */

    /* For each item: */
    int64_t *left;  /* the column at which it starts, if all stand on one line */
    int64_t *right; /* and at which it ends */
    int64_t *cost;  /* the least cost of setting it and all that follow it */
    size_t *next;   /* where the first line of that setting ends */

    MjSetLine *lines;
    size_t line_count;
    size_t capacity;
} MjSolver;

MjSolver *mj_solver_new(void);
void mj_solver_free(MjSolver *solver);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MjSolver, mj_solver_free)

/* ITEMS stay the caller's. The first line is INDENT columns narrower than WIDTH, or wider. */
void mj_solver_load(MjSolver *solver, const MjItem *items, size_t count, size_t width,
                    int64_t indent);

/* Fills `lines` with as many items as fit, one after another. Nothing may overflow. */
void mj_solver_break_greedily(MjSolver *solver);

/* Fills `lines` by following `next`, with no padding. */
void mj_solver_trace(MjSolver *solver);

static inline size_t
mj_solver_line_start(const MjSolver *solver, size_t line)
{
    return line > 0 ? solver->lines[line - 1].end : 0;
}

/* The columns left over when items START to END - 1 share a line; negative if they overflow. */
static inline int64_t
mj_solver_slack(const MjSolver *solver, size_t start, size_t end)
{
    return solver->width - (solver->right[end - 1] - solver->left[start]);
}

/* Padding spread evenly over the gaps of a line. The wider ones stand at the right. */
typedef struct {
    size_t narrow; /* the width of the narrow gaps */
    size_t first_wide;
} MjSpread;

static inline MjSpread
mj_spread(size_t padding, size_t gaps)
{
    return gaps > 0 ? (MjSpread){ 1 + padding / gaps, gaps - padding % gaps } : (MjSpread){ 0 };
}

static inline size_t
mj_gap_width(MjSpread spread, size_t index)
{
    return spread.narrow + (index >= spread.first_wide);
}
