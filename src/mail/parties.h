/* parties: whom a message is from, whom it is to, and the list that it came through. */
#pragma once

#include "base/span.h"

typedef enum {
    MJ_PARTY_FROM,
    MJ_PARTY_TO,   /* To and Cc */
    MJ_PARTY_LIST, /* List-Id */
    MJ_PARTY_COUNT,
} MjParty;

typedef struct {
    GString *values[MJ_PARTY_COUNT]; /* one line for each field: decoded, then folded as below */
} MjParties;

/* Lines among FIELDS that are not fields are passed over. */
MjParties mj_parties_read(MjSpan fields);

void mj_parties_clear(MjParties *parties);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(MjParties, mj_parties_clear)

/* TEXT as parties are compared: in UTF-8, without letter case, and with one space for each run of
 * white space. */
char *mj_party_fold(const char *text);

/* FOLDED comes from mj_party_fold(). */
bool mj_party_holds(const MjParties *parties, MjParty party, const char *folded);
