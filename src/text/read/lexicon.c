#include "text/read/lexicon.h"

#include "text/unicode.h"

enum {
    SLOT_BITS = 12,
    SLOTS = 1 << SLOT_BITS, /* at most half of them may be filled */
    MAX_WORD_BYTES = 32,
    MAX_CHAR_BYTES = 6, /* what g_unichar_to_utf8() asks for */
};

/* The words are in lower case. */
static const struct {
    MjTraits meaning;
    const char *words;
} entries[] = {
    /* English. */
    { MJ_WORD_COMMON,
      "a an the and or but if of to in on at by for with from as into about than that this "
      "these those it its it's is are was were be been being has have had do does did not no so "
      "there which what when where how why who will would should could can may might must also "
      "just only some any all more very then they them their because other both each same such "
      "still even already yet since while after before between without over out up get need want "
      "way one does those much many most well too instead whether" },
    /* German, Dutch and the Nordic languages. */
    { MJ_WORD_COMMON,
      "der die das den dem ein eine einen und oder aber wenn dass nicht ist sind wird hat mit "
      "von zu für fuer auf im bei auch noch nur es sich wie dann kann werden wurde sein haben "
      "einer einem aus nach über zum zur als da sie er man dieser diese alle kein keine muss soll "
      "nun jetzt hier wieder mehr sehr also damit weil ob het een van dat niet op te "
      "zijn voor met maar ook och att det som är på inte med av og er ikke til ja ei että" },
    /* The Romance languages. */
    { MJ_WORD_COMMON,
      "el la los las un una y o pero que de del al en con por para se su lo como más si son "
      "está este esta hay esto eso ese esa me te sin sobre entre cuando donde porque ya muy cada "
      "todo todos otra otro ser puede tiene hacer así también qué cómo aux ces cette sont elle "
      "être tout comme même aussi peut fait ao dos nas na mais foi tem isso anche nel alla le les "
      "une et ou mais du des au dans pour sur avec est pas ce qui ne "
      "il di che è non per della sono ma e os um uma da em com não mas și cu" },
    /* The Slavic languages in Latin letters, Hungarian, Turkish and Indonesian. */
    { MJ_WORD_COMMON,
      "w z na nie się jest że je jak ale az hogy nem és bir ve bu için yang dan untuk ini tidak" },
    /* What people say and programs seldom do. */
    { MJ_WORD_COMMON | MJ_WORD_PERSONAL,
      "i i'm i've i'd i'll me my we we're we've our us you're he she his her think guess "
      "believe hope maybe perhaps probably seems really actually though however anyone someone "
      "something i’m i’ve don’t it’s that's there's let's i?m i?ve ich mir mich wir uns habe "
      "mal schon ik wij jag jeg yo mi tengo creo estoy he puedo quiero gustaría alguien nos "
      "j'ai nous vous c'est io ho eu você" },
    { MJ_WORD_COMMON, "you your please don't doesn't isn't didn't here now like" },
    /* Greetings and sign-offs. */
    { MJ_WORD_COURTESY,
      "hi hello hey dear thanks thank thx regards cheers best sincerely greetings kind hallo "
      "danke gruß gruss grüße grüsse viele mfg hola saludos saludo gracias estimado estimados "
      "buenas buenos abrazo atentamente bonjour salut merci cordialement ciao grazie saluti olá "
      "obrigado groeten" },
    { MJ_WORD_WROTE,
      "wrote writes said schrieb schreibt escribió escribi escribe écrit scritto escreveu "
      "schreef skrev kirjoitti napisał napsal írta пишет писал написал" },
    { MJ_WORD_CALENDAR,
      "mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday jan "
      "feb mar apr jun jul aug sep oct nov dec january february march april june july august "
      "september october november december pm utc gmt" },
    { MJ_WORD_COMMAND,
      "sudo su apt apt-get aptitude dpkg yum dnf rpm pacman zypper emerge brew pip npm cargo "
      "gem git svn hg cvs make cmake meson ninja configure gcc cc clang javac java mvn python "
      "perl ruby php sh bash ls cd cp mv rm ln mkdir cat echo grep sed awk tar chmod chown "
      "mount umount dd ssh scp rsync wget curl ping nc ip ifconfig iptables systemctl "
      "journalctl modprobe dmesg docker kubectl export gdb gpg openssl mysql psql ffmpeg xargs" },
    { MJ_WORD_KEYWORD,
      "int char void const static struct unsigned bool def class import return else elif endif "
      "typedef public private var function null true false nil self printf select insert create "
      "delete alter" },
    { MJ_WORD_FAILURE,
      "error errors warning warn fatal failed failure cannot unable invalid unknown undefined "
      "unexpected denied refused exception traceback fault aborted found info debug loading "
      "starting skipping detected fehler erreur" },
    { MJ_WORD_UNIT,
      "mm cm km mg kg ml ns us µs ms s h min hz khz mhz ghz kb mb gb tb kib mib gib tib kbps "
      "mbps gbps db dbm mv kw kwh mph px eur usd chf gbp m g v" },
    { MJ_WORD_TITLE,
      "mr mrs ms dr prof st jr vs cf fig vol pp approx dept hr fr nr bzw ca vgl ggf evtl inkl "
      "sr sra srta dra ej mme mlle sig dott" },
};

typedef struct {
    MjSpan word; /* empty in a free slot */
    MjTraits meaning;
} Slot;

/* Three bytes and the length tell so few words apart well enough. */
static inline size_t
hash_of(MjSpan word)
{
    const unsigned char *bytes = (const unsigned char *)word.data;
    const uint32_t sample = (uint32_t)word.len << 24 | (uint32_t)bytes[0] << 16 |
                            (uint32_t)bytes[word.len / 2] << 8 | bytes[word.len - 1];

    /* Knuth's multiplicative hash. */
    return sample * UINT32_C(2654435761) >> (32 - SLOT_BITS);
}

/* The slot that holds WORD, or else the free one where it belongs. */
static inline size_t
find_slot(const Slot *slots, MjSpan word)
{
    size_t index = hash_of(word);

    while (slots[index].word.len > 0 && !mj_span_equal(slots[index].word, word))
        index = (index + 1) % SLOTS;
    return index;
}

static void *
index_entries(G_GNUC_UNUSED void *unused)
{
    Slot *slots = g_new0(Slot, SLOTS);
    size_t count = 0;

    for (size_t i = 0; i < G_N_ELEMENTS(entries); i++) {
        for (MjSpan rest = mj_span_of(entries[i].words); rest.len > 0; count++) {
            const MjSpan word = mj_span_first_word(rest);
            Slot *slot = &slots[find_slot(slots, word)];

            g_assert(count < SLOTS / 2);
            *slot = (Slot){ word, slot->meaning | entries[i].meaning };
            rest = mj_span_skip(rest, word.len + 1);
        }
    }
    return slots;
}

MjTraits
mj_lexicon_find(MjSpan word)
{
    static GOnce once = G_ONCE_INIT;
    const Slot *slots = g_once(&once, index_entries, NULL);

    return slots[find_slot(slots, word)].meaning;
}

MjTraits
mj_lexicon_find_caseless(MjSpan word)
{
    char lower[MAX_WORD_BYTES + MAX_CHAR_BYTES];
    size_t len = 0;

    for (; word.len > 0 && len <= MAX_WORD_BYTES; word = mj_without_first_char(word)) {
        const gunichar c = mj_first_char(word);

        if (c <= G_MAXINT8)
            lower[len++] = (char)(g_ascii_isupper(c) ? c | MJ_CASE_BIT : c);
        else
            len += (size_t)g_unichar_to_utf8(g_unichar_tolower(c), lower + len);
    }
    return word.len == 0 ? mj_lexicon_find((MjSpan){ lower, len }) : 0;
}
