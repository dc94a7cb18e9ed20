#include "text/read/lexicon.h"

#include "text/unicode.h"

enum {
    MAX_WORDS = 2400,
    /* With most slots free, the first one that is tried nearly always settles a search. */
    SLOT_BITS = 14,
    SLOTS = 1 << SLOT_BITS,
    MAX_WORD_BYTES = 32,
    MAX_CHAR_BYTES = 6, /* what g_unichar_to_utf8() asks for */
};

/* The words are in lower case. */
static const struct {
    MjTraits meaning;
    const char *words;
} lists[] = {
    /* English. */
    { MJ_WORD_COMMON,
      "a an the and or but if of to in on at by for with from as into about than that this "
      "these those it its it's is are was were be been being has have had do does did not no so "
      "there which what when where how why who will would should could can may might must also "
      "just only some any all more very then they them their because other both each same such "
      "still even already yet since while after before between without over out up get need want "
      "way one those much many most well too instead whether through another either rather against "
      "until unless although within across every few less enough again around once him itself" },
    /* German, Dutch and the Nordic languages. */
    { MJ_WORD_COMMON,
      "der die das den dem ein eine einen und oder aber wenn dass nicht ist sind wird hat mit "
      "von zu für fuer auf im bei auch noch nur es sich wie dann kann werden wurde sein haben "
      "einer einem aus nach über zum zur als da sie er man dieser diese alle kein keine muss soll "
      "nun jetzt hier wieder mehr sehr also damit weil ob het een van dat niet op te "
      "zijn voor met maar ook och att det som är på inte med av og er ikke til "
      "ueber vom beim unter ohne durch um bis gibt wo nichts" },
    /* The Romance languages. */
    { MJ_WORD_COMMON,
      "el la los las un una y o pero que de del al en con por para se su lo como más si son "
      "está este esta hay esto eso ese esa me te sin sobre entre cuando donde porque ya muy cada "
      "todo todos otra otro ser puede tiene hacer así también qué cómo aux ces cette sont elle "
      "être tout comme même aussi peut fait ao dos nas na mais foi tem isso anche nel alla le les "
      "une et ou mais du des au dans pour sur avec est pas ce qui ne "
      "il di che è non per della sono ma e os um uma da em com não mas și cu "
      "es mas desde hasta algo ni sus estos estas han ha sea uno unos aunque dei delle gli ci" },
    /* Polish, Czech and Slovak, the last two also as they are typed without accents. */
    { MJ_WORD_COMMON,
      "w z na nie się jest że je jak ale czy od po dla tak tylko już przez oraz który które być "
      "lub jako aby nebo když kdyz že ze jsou není neni bude byl bylo při pri pro za ve ke už uz "
      "jen také taky co kde který ktery která ktera které ktere pokud protože protoze ještě jeste "
      "tam tedy pak sa som sú ako alebo keď ked ktorý ktory ktore aj iba" },
    /* Finnish, Hungarian, Turkish and Indonesian. */
    { MJ_WORD_COMMON,
      "ja ei että oli ovat olla mutta tai kun jos niin kuin myös vain jo nyt sen tämä joka jotka "
      "koska joten vielä sitten kanssa az hogy nem és egy meg csak bir bu için ile ama çok daha "
      "gibi yang dan untuk ini tidak dengan" },
    /* Russian and Ukrainian. */
    { MJ_WORD_COMMON,
      "и в на не что с по как это но а к у из за от для о так если или то же бы уже только когда "
      "чтобы после через очень было будет есть можно нужно этот который которые также потому "
      "поэтому ещё еще всё все он она они і й та що це з як але до від якщо або вже тільки щоб "
      "після дуже було буде який які також тому ще він вона вони" },
    /* Greek. */
    { MJ_WORD_COMMON,
      "και να το η ο τα οι του της των την τον με σε για από που δεν θα είναι ότι αλλά στο στη "
      "στην στον στις ένα μια αυτό όταν αν γιατί όπως" },
    /* Arabic and Hebrew. */
    { MJ_WORD_COMMON,
      "في من على إلى عن أن إن لا ما مع هذا هذه ذلك التي الذي كان لكن ولكن أو قد لقد بعد قبل حتى "
      "عندما של את על עם לא זה זאת כי אם אבל או גם כל יש אין הוא היא אשר כדי אחרי לפני כאשר" },
    /* Korean and Hindi. */
    { MJ_WORD_COMMON, "이 그 및 수 등 더 안 또는 그리고 하지만 그래서 있는 대한 위해 있습니다 "
                      "없습니다 합니다 입니다 바랍니다 के का की को में से पर है हैं "
                      "था थे और या कि यह वह नहीं भी तो लिए लेकिन क्योंकि इसलिए" },
    /* What people say and programs seldom do. */
    { MJ_WORD_COMMON | MJ_WORD_PERSONAL,
      "i i'm i've i'd i'll me my we we're we've our us you're he she his her think guess "
      "believe hope maybe perhaps probably seems really actually though however anyone someone "
      "something i’m i’ve don’t it’s that's there's let's ich mir mich wir uns habe "
      "mal schon ik wij jag jeg yo mi tengo creo estoy he puedo quiero gustaría alguien nos "
      "j'ai nous vous c'est io ho eu você "
      "i’d i’ll we’re we’ve we'll we'd you'll you've you'd they're what's here's myself anything "
      "anyway "
      "sorry hopefully wonder wondering suppose suspect pretty quite basically btw imho imo afaik "
      "jsem jsme mně mne bych myslim myslím prosim prosím asi mnie jestem olen minä minun meidän "
      "я мы мне меня нас нам вы вас вам ми мені εγώ μου μας σας أنا نحن אני אנחנו לי 저는 제가 "
      "저희 "
      "मैं हम मुझे आप" },
    { MJ_WORD_COMMON,
      "you your please don't doesn't isn't didn't here now like can't won't wasn't aren't haven't "
      "shouldn't wouldn't couldn't doesn’t isn’t didn’t can’t won’t" },
    /* The common words that make a sentence. Titles and programs leave them out. */
    { MJ_WORD_AUXILIARY,
      "is are was were am has have had do does did will would should could can may might must "
      "it's that's there's i'm i've i'd i'll we're you're don't doesn't isn't didn't can't won't "
      "it’s i’m don’t ist sind wird hat habe kann muss soll wurde es son está hay puede tiene est "
      "sont è sono je jsou är jest есть было будет είναι है हैं" },
    { MJ_WORD_CONNECTIVE,
      "but so because if which that when where what how why since while although though unless "
      "whether then also however aber wenn dass weil dann damit maar att pero que si porque cuando "
      "donde como aunque mais qui ma che ale že że aby když että mutta hogy что но если чтобы що "
      "але ότι αλλά لكن אבל लेकिन" },
    { MJ_WORD_ARTICLE,
      "the a an this these those some der die das den dem ein eine einen het een el la los las un "
      "una le les une il um uma" },
    /* The everyday words of letters, which are rare in what programs print. */
    { MJ_WORD_EVERYDAY,
      "use using used uses see seen know work works working worked issue issues following change "
      "changes two three first case cases problem problems sure different find able try tried "
      "trying example help let possible good below above look looks looking looked attached right "
      "last take back provide next point currently going done fix go goes better part always "
      "never having idea ideas least thing things bit etc got yes means mean doing made keep "
      "question questions getting give gives given own similar understand needs needed correct "
      "makes making ok wrong lot reason fine put today tomorrow yesterday expect interested "
      "thought seem regarding useful further great avoid week weeks exactly year years important "
      "side place everything nothing later come comes coming came likely simply far general real "
      "discussion clear follow correctly mentioned experience course feel particular wanted wants "
      "suggest suggestion suggestions solution others sense small answer happens happen happened "
      "hard large little says say days plan team necessary recently easy easier ask asked asking "
      "properly people happy otherwise nice usually talk unfortunately big ago mind especially "
      "meet meeting assume together noticed discuss couple consider prefer months mostly sounds "
      "earlier everyone often along stuff helpful indeed approach agree worth ways saw remember "
      "interesting ever finally leave sometimes aware explain whatever appreciate fairly "
      "somewhere therefore definitely thinking told hence away sort certainly moment completely "
      "chance went difficult obviously heard meant took opinion nobody wish hear glad forgot goal "
      "folks send sent call time new datos problema ejemplo forma puedes tienes caso luego bien "
      "alguna usar mismo hace siguiente ver solo vez decir tiempo saber hacerlo necesito tener "
      "ahora poco parece mucho quieres podría algún mejor funciona utilizar quisiera manera "
      "entiendo aquí cosas pueden entonces bastante pregunta respuesta haciendo nada siempre hab "
      "hatte hast sollte gerade eigentlich einfach alles immer doch vielleicht leider geht "
      "allerdings etwas jemand gut machen gemacht frage heute faire très alors donc encore peu "
      "toujours chose fare molto ancora quando fazer muito ainda" },
    /* Greetings and sign-offs. */
    { MJ_WORD_COURTESY,
      "hi hello hey dear thanks thank thx regards cheers best sincerely greetings kind wishes "
      "faithfully yours warm rgds tia hallo moin servus liebe lieber geehrte geehrter danke dank "
      "gruß gruss grüße grüsse gruesse grüßen gruessen freundlichen viele mfg hola saludos saludo "
      "gracias estimado estimados estimada buenas buenos abrazo atentamente cordial bonjour salut "
      "merci cordialement salutations madame monsieur ciao grazie saluti buongiorno gentile olá "
      "obrigado obrigada abraço prezados atenciosamente beste groet groeten groetjes hej "
      "hälsningar hilsen hei terveisin kiitos ahoj dobrý dobry zdravím zdravim pozdravem díky "
      "diky děkuji dekuji witam cześć szanowny pozdrawiam merhaba sayın saygılar teşekkürler "
      "привет здравствуйте добрый уважаемый уважаемая уважаемые спасибо уважением вітаю шановні "
      "дякую повагою γεια αγαπητέ αγαπητή ευχαριστώ εκτίμηση مرحبا تحية شكرا تحياتي שלום תודה "
      "בברכה 안녕하세요 감사합니다 드림 नमस्ते धन्यवाद" },
    { MJ_WORD_WROTE,
      "wrote writes said schrieb schreibt escribió escribe écrit scritto escreveu schreef skrev "
      "kirjoitti napisał pisze napsal napsala írta yazdı пишет писал написал написала пише έγραψε "
      "كتب כתב 작성 लिखा" },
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
    { MJ_WORD_DIAGNOSTIC,
      "error errors warning warn fatal failed failure cannot unable invalid unknown undefined "
      "unexpected denied refused exception traceback fault aborted found info debug loading "
      "starting skipping detected fehler erreur" },
    /* What programs report on, and how. */
    { MJ_WORD_OUTPUT,
      "reading building checking installing initializing creating removing processing setting "
      "unpacking preparing downloading fetching connecting waiting executing generating compiling "
      "linking stopping restarting updating configuring entering leaving exiting installed "
      "dependencies dependency packages directory exists specified required requested missing "
      "unavailable unsupported unrecognized deprecated ignoring ignored terminated exited "
      "returned received timeout timed connection permission status succeeded successfully "
      "completed expected argument attribute syntax usage recent copyright warranty" },
    { MJ_WORD_UNIT,
      "mm cm km mg kg ml ns us µs ms s h min hz khz mhz ghz kb mb gb tb kib mib gib tib kbps "
      "mbps gbps db dbm mv kw kwh mph px eur usd chf gbp m g v" },
    { MJ_WORD_TITLE,
      "mr mrs ms dr prof st jr vs cf fig vol pp approx dept hr fr nr bzw ca vgl ggf evtl inkl "
      "sr sra srta dra ej mme mlle sig dott" },
};

typedef struct {
    MjPacked head; /* all of a short word */
    MjTraits meaning;
    const char *word;
} Entry;

/* A hash table. A slot holds the number of an entry, or 0 if it is free; entry 0 is all zeros. */
typedef struct {
    uint16_t slots[SLOTS];
    Entry entries[MAX_WORDS];
} Index;

/* Knuth's multiplicative hash. */
static inline size_t
hash_of(MjPacked head)
{
    return head * UINT64_C(0x9E3779B97F4A7C15) >> (sizeof head * CHAR_BIT - SLOT_BITS);
}

/* For a WORD that is too long to be packed whole, and an ENTRY that is none or has the same head.
 */
G_GNUC_NO_INLINE static bool
is_none_or_has_same_rest(const Entry *entry, MjSpan word)
{
    const MjSpan rest = mj_span_skip(word, sizeof entry->head);

    if (entry->head == 0)
        return true;
    return strncmp(entry->word + sizeof entry->head, rest.data, rest.len) == 0 &&
           (entry->word[word.len] == ' ' || entry->word[word.len] == '\0');
}

/* The slot that holds WORD, or else the free one where it belongs. */
static inline size_t
find_slot(const Index *index, MjSpan word, MjPacked head)
{
    for (size_t slot = hash_of(head);; slot = (slot + 1) % SLOTS) {
        const Entry *entry = &index->entries[index->slots[slot]];
        /* One test for both, since nothing foretells which it will be. */
        const bool is_none_or_same = MIN(entry->head, entry->head ^ head) == 0;

        if (is_none_or_same && (word.len < sizeof head || is_none_or_has_same_rest(entry, word)))
            return slot;
    }
}

static void *
index_lists(G_GNUC_UNUSED void *unused)
{
    Index *index = g_new0(Index, 1);
    uint16_t count = 0;

    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++) {
        for (MjSpan rest = mj_span_of(lists[i].words); rest.len > 0;) {
            const MjSpan word = mj_span_first_word(rest);
            const MjPacked head = mj_packed_head(mj_pack(rest, 0), word.len);
            uint16_t *number = &index->slots[find_slot(index, word, head)];
            const MjTraits meaning = index->entries[*number].meaning | lists[i].meaning;

            *number = ++count;
            g_assert(count < MAX_WORDS);
            index->entries[count] = (Entry){ head, meaning, word.data };
            rest = mj_span_skip(rest, word.len + 1);
        }
    }
    return index;
}

inline MjTraits
mj_lexicon_find_packed(MjSpan word, MjPacked head)
{
    static GOnce once = G_ONCE_INIT;
    const Index *index = g_once(&once, index_lists, NULL);

    return index->entries[index->slots[find_slot(index, word, head)]].meaning;
}

MjTraits
mj_lexicon_find(MjSpan word)
{
    char lower[MAX_WORD_BYTES + MAX_CHAR_BYTES] = { 0 };
    size_t len = 0;

    for (; word.len > 0 && len <= MAX_WORD_BYTES; word = mj_without_first_char(word)) {
        const gunichar c = mj_first_char(word);

        if (c <= G_MAXINT8)
            lower[len++] = (char)(g_ascii_isupper(c) ? c | MJ_CASE_BIT : c);
        else
            len += (size_t)g_unichar_to_utf8(g_unichar_tolower(c), lower + len);
    }

    const MjSpan folded = { lower, len };

    return word.len == 0 ? mj_lexicon_find_packed(folded, mj_pack(folded, 0)) : 0;
}
