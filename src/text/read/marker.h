/* marker: the bullet, number or letter that opens an item of a list, in any script. */
#pragma once

#include "base/span.h"

typedef struct {
    MjSpan text;     /* empty if there is no marker */
    MjSpan gap;      /* between it and the item's text; may be empty */
    gunichar family; /* the same for all the markers of one list */
    bool is_sure;    /* false for what is as often a word or a number: `o`, `2.1`, `-v` */
} MjMarker;

/* The marker that TEXT, a line without its margin, starts with. Some text follows a marker. */
MjMarker mj_marker_read(MjSpan text);

/* Whether WORD would be a sure marker, if it started a line and more followed. */
bool mj_is_marker(MjSpan word);
