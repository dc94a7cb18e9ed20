/* delta: the old fields and bodies of a message's changed parts, packed with Zstandard.
 *
 * Zstandard is given the parts' new texts as a prefix to refer to, so little more than the old
 * white space takes room. This is a stored format; see original.h.
 *
 * Fails: with MJ_ERROR_LIMIT if the data is too large, and else with MJ_ERROR_UNDECODABLE.
 */
#pragma once

#include "mail/message.h"
#include "mail/reversible/original.h"

typedef struct {
    MjPart *part;                      /* of the message as it was written */
    MjSpan written_fields, old_fields; /* those that differ, in the order of the head */
    MjSpan old_body;                   /* empty if it is the same */
    bool is_decoded;                   /* OLD_BODY is without its base64 */
    size_t final_breaks;               /* otherwise, how many line ends the written body ends in */
} MjDelta;

/* Gives ORIGINAL, which has its newline, the places and the packed form of DELTAS. They are for
 * parts of WRITTEN, in order. */
bool mj_pack_deltas(MjOriginal *original, const MjMessage *written, const GArray *deltas,
                    GError **error);

/* The MjDeltas that ORIGINAL holds for WRITTEN, which keeps their bytes. */
GArray *mj_unpack_deltas(const MjOriginal *original, MjMessage *written, GError **error);
