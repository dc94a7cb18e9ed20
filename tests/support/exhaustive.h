/* exhaustive: try every way to break a short paragraph. It shares no code with the solvers. */
#pragma once

#include "break/solver.h"

enum { MOST_ITEMS = 12, FORBIDDEN = -1 };

typedef struct {
    MjItem items[MOST_ITEMS];
    size_t count;
    int64_t width, indent;
    int64_t parameter; /* for the cost function */
} Problem;

typedef struct {
    size_t ends[MOST_ITEMS];
    size_t line_count;
    int64_t cost; /* FORBIDDEN if there is no layout */
} Layout;

typedef struct {
    int64_t slack, gaps;
    bool is_last;
    bool is_full; /* the next item, and those bound to it, have no room on it */
    bool is_stub; /* under half full, with room for the next item by itself */
} LineShape;

typedef struct {
    int64_t (*line_cost)(const Problem *problem, LineShape line);
    /* Both may be NULL. The last word on a tie goes to the fuller earlier line. */
    int64_t (*extra_cost)(const Problem *problem, size_t line_count);
    int (*compare)(const Problem *problem, const Layout *a, const Layout *b);
} Rule;

/* Few different widths make many ties. Only MAIL has an indent, and items that are bound,
 * forced, overwide or after a wide gap. */
Problem random_problem(GRand *random, bool mail);

LineShape line_shape(const Problem *problem, const Layout *layout, size_t index);
Layout best_layout(const Problem *problem, Rule rule);

void load_problem(MjSolver *solver, const Problem *problem);
bool has_layout(const MjSolver *solver, const Layout *layout);
