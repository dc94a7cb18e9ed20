#include "text/judge/features.h"

#include "support/support.h"
#include "text/read/region.h"
#include "text/read/scanner.h"

#define HERE "→"
/* Lines as a wrapper leaves them at 72 columns. */
#define OPEN "We walked the length of the harbour wall on Sunday, and there we found a\n"
#define CLOSED "We walked the length of the harbour wall on Sunday and there we met her.\n"
#define LOWER "rope that somebody had tied to the lamp, which is otherwise quite sound.\n"
#define CAPITAL "Rope had been tied to the lamp, which is otherwise in quite good repair.\n"
#define SHORTER "We walked the length of the harbour wall on Sunday, and saw a\n"
#define LONG "We walked the length of the harbour wall on Sunday, and there we found a rope that "

#define NAMED(name) MJ_FEATURE_##name, #name

/* The feature is greater in the hit than in the miss: in the row that HERE marks, or the first. */
static const struct {
    MjFeature feature;
    const char *name, *hit, *miss;
} pairs[] = {
    { NAMED(any_row), "x", NULL },
    { NAMED(plain_share), "red green blue", "red a_b c_d" },
    { NAMED(no_plain_word), "a_b 12", "a_b pier" },
    { NAMED(common_share), "the red one", "red green blue" },
    { NAMED(a_common_word), "the boat", "red boat" },
    { NAMED(log_common_words), "of the boat", "the red boat" },
    { NAMED(common_pairs), "top of the mast", "of boats the mast" },
    { NAMED(has_article), "the boat", "for boats" },
    { NAMED(has_auxiliary), "boats were late", "boats of late" },
    { NAMED(has_connective), "late because of fog", "late with some fog" },
    { NAMED(personal_words), "we sail", "boats sail" },
    { NAMED(everyday_words), "good idea", "good boat" },
    { NAMED(capital_share), "Harbour Board", "harbour board" },
    { NAMED(technical_words), "a_b src/c.d", "a_b and/or" },
    { NAMED(number_share), "pier 12 13", "pier twelve 13" },
    { NAMED(lower_case_run), "red green blue", "red Green blue" },
    { NAMED(not_plain_run), "a_b c_d pier", "a_b pier c_d" },
    { NAMED(inner_stops), "Late. Go home", "Late, go home." },
    { NAMED(inner_colons), "red: green", "red green:" },
    { NAMED(has_link), "see http://example.org", "see example" },
    { NAMED(has_address), "a@example.org", "@example" },
    { NAMED(has_option), "ls -l", "ls - l" },
    { NAMED(has_code), "f(x)", "boat(s)" },
    { NAMED(has_symbol), "a & b", "a&b" },
    { NAMED(has_keyword), "struct", "strict" },
    { NAMED(has_time), "at 09:14", "at 914" },
    { NAMED(has_date), "in 2026", "in 3026" },
    { NAMED(has_diagnostic), "fatal error", "final errand" },
    { NAMED(has_diagnostic), "a KeyError", "a KeyErrand" },
    { NAMED(has_diagnostic), "a pier.GateException", "a pier.Gate" },
    { NAMED(has_diagnostic), "a userWarning", "a userWarming" },
    { NAMED(has_output_word), "Unpacking boats", "Painting boats" },
    { NAMED(has_courtesy), "thanks", "tanks" },
    { NAMED(short_courtesy), "Hello all", "Hello all who sail the seven seas" },
    { NAMED(has_non_ascii), "café", "cafe" },
    { NAMED(has_spaceless), "港口", "항구" },
    { NAMED(caseless_script), "항구", "порт" },
    { NAMED(attribution_signs),
      "On 5 Jan 2026, <a@example.org> wrote:", "On 5 Jan 2026 she wrote it." },
    { NAMED(attribution_signs), "在2026年5月14日 下午6:10<a@example.org> 写道：", "在五月写道：" },
    { NAMED(attribution_start), "Am Di., 3.\nMärz 2026, 07:52:", "Am Di.:\nMärz 2026, 07:52:" },
    { NAMED(command_signs), "git log -p", "git is fast" },
    { NAMED(has_rule), "--- Ferries", "Ferries --- late" },
    { NAMED(has_rule), "...........", "... and so" },
    { NAMED(has_comma), "red, green", "red. green" },
    { NAMED(has_apostrophe), "Sam's boat", "Sams boat" },
    { NAMED(has_quotation_mark), "the \"Tern\" sails", "the 'Tern' sails" },
    { NAMED(has_question_mark), "Late? No.", "Late! No." },
    { NAMED(has_exclamation_mark), "Late! No.", "Late? No." },
    { NAMED(has_semicolon), "red; green", "red, green" },
    { NAMED(has_parenthesis), "a (red) boat", "a [red] boat" },
    { NAMED(has_bracket), "a [red] boat", "a (red) boat" },
    { NAMED(has_brace), "a {red} boat", "a [red] boat" },
    { NAMED(has_less_than), "a <red> boat", "a (red) boat" },
    { NAMED(has_equals), "set n=3", "set n:3" },
    { NAMED(has_underscore), "max_gap", "max-gap" },
    { NAMED(has_slash), "and/or", "and\\or" },
    { NAMED(has_backslash), "and\\or", "and/or" },
    { NAMED(has_star), "a *red* boat", "a _red_ boat" },
    { NAMED(has_hash), "pier #3", "pier 3" },
    { NAMED(has_bar), "red | green", "red / green" },
    { NAMED(starts_lower), "- ferry", "- Ferry" },
    { NAMED(starts_capital), "(Ferry", "(ferry" },
    { NAMED(starts_common), "The ferry", "Ferry the" },
    { NAMED(starts_technical), "a_b pier", "pier a_b" },
    { NAMED(starts_code), "f(x) pier", "a_b f(x)" },
    { NAMED(starts_link), "http://example.org pier", "pier http://example.org" },
    { NAMED(starts_number), "12 piers", "1. piers" },
    { NAMED(starts_symbol), "} pier", "- pier" },
    { NAMED(starts_diagnostic), "fatal error", "the error" },
    { NAMED(second_common), "Mind the gap", "The gap" },
    { NAMED(second_number), "Pier 12", "The 12" },
    { NAMED(opening_plain_words), "red green blue 12", "red green: blue pink" },
    { NAMED(has_key), "Pier: north", "Pier north" },
    { NAMED(mail_field), "Subject: late", "Object: late" },
    { NAMED(one_word_key), "Pier: north", "North pier: closed" },
    { NAMED(lone_key), "Test setup:", "The test setup:" },
    { NAMED(starts_bracket), "[ferry] late", "(ferry) late" },
    { NAMED(starts_tag), "*[INFO] moored", "[1] moored" },
    { NAMED(starts_request), ".BR pier (1)", "...BR pier" },
    { NAMED(is_string), "\"late ferry\"", "\"late\" ferry" },
    { NAMED(starts_prompt), "me@pier:~$ ls", "the me@pier:~$ prompt" },
    { NAMED(is_comment), "// late", "/ late" },
    { NAMED(is_comment), "# moor it", "#. Moor it" },
    { NAMED(starred_comment), " * red\n * green", "* red\n* green" },
    { NAMED(comment_after_code), "moor(a, pier); // late", "moor the pier(); // late" },
    { NAMED(comment_after_code), "stop(); // late", "stop // late" },
    { NAMED(starts_stamp), "Mar 3 09:14:07 late", "At 09:14:07 late" },
    { NAMED(starts_assignment), "a <- 1", "http://example.org/?x=1" },
    { NAMED(starts_plus), "+late", "+1 late" },
    { NAMED(starts_minus), "-late", "- late" },
    { NAMED(sure_marker), "1. Ferry", "1 Ferry" },
    { NAMED(unsure_marker), "o Ferry", "- Ferry" },
    { NAMED(marker_has_sibling), "1. Ferry\n2. Bus", "1. Ferry\n- Bus" },
    { NAMED(ends_stop), "(Late.)", "Late," },
    { NAMED(ends_question), "Is it late?", "It is late!" },
    { NAMED(ends_ellipsis), "Mooring...", "Mooring." },
    { NAMED(ends_abbreviation), "the U.S.", "the US." },
    { NAMED(ends_colon), "Late:", "Late;" },
    { NAMED(ends_comma), "late,", "late;" },
    { NAMED(ends_bracket), "(late)", "(late)." },
    { NAMED(ends_quotation), "\"late\"", "\"late\"." },
    { NAMED(ends_statement), "stop();", "stop()" },
    { NAMED(ends_common), "mind the", "the gap" },
    { NAMED(ends_capital), "the Pier", "The pier" },
    { NAMED(ends_number), "pier 12", "12 piers" },
    { NAMED(ends_technical), "pier a_b", "a_b pier" },
    { NAMED(ends_link), "see http://example.org", "http://example.org now" },
    { NAMED(label_and_link), "see http://example.org", "you can see it all at http://example.org" },
    { NAMED(colon_and_link), "see: http://example.org", "see http://example.org" },
    { NAMED(ends_space), "late \nferry", "late\nferry " },
    { NAMED(log_plain_words), "red green blue pink", "red green blue" },
    { NAMED(one_word), "red", "red green" },
    { NAMED(half_word_width), "lighthouse keepers", "a red hat" },
    { NAMED(width_in_steps), OPEN, "We found a rope." },
    { NAMED(is_wide), OPEN, PROSE },
    { NAMED(wider_than_terminal), LONG, OPEN },
    { NAMED(wider_than_two_lines), LONG LONG, LONG },
    { NAMED(any_indent), " red", " - red" },
    { NAMED(block_indent), "   red", "  red" },
    { NAMED(deep_indent), "\t\tred", "\tred" },
    { NAMED(first_line_indent), " Red boats\nsail.", " Red boats\n sail." },
    { NAMED(first_line_indent), "Go.\n" HERE "  Red boats\nsail.",
      "Go\n" HERE "  Red boats\nsail." },
    { NAMED(first_line_indent), "  " LONG CLOSED HERE "  Good.", "  " CLOSED HERE "  Good." },
    { NAMED(is_centred), " red green\n   blue", " red\n   blue green" },
    { NAMED(is_quoted), "> red", "red >" },
    { NAMED(inner_tab), "red\tgreen", "-\tgreen" },
    { NAMED(double_gaps), "red  Green", "red.  Green" },
    { NAMED(wide_gaps), "red    green", "red   green" },
    { NAMED(aligned_gaps), "red    12\nblue   13", "red    12\nblue    13" },
    { NAMED(indent_and_gaps), "   red  green", "red  green" },
    { NAMED(into_lower), "at the\nHarbour", "red boat\nHarbour" },
    { NAMED(into_capital), "red boat\nHarbour", "red boat.\nHarbour" },
    { NAMED(like_verse), "Red boats,\nThe sea", "Red boats,\nI see" },
    { NAMED(like_greeting), "Tere kõigile,", "When the boat came in," },
    { NAMED(like_sign_off), "Until we meet again,\nSam", "Until we meet again,\nsail" },
    { NAMED(like_sign_off), "Best wishes\nSam", "Best wishes\nSam." },
    { NAMED(open_room), "We found a\n" LOWER, OPEN LOWER },
    { NAMED(closed_room), "We met her.\n" CAPITAL, CLOSED CAPITAL },
    { NAMED(wrapped_alike), OPEN OPEN LOWER, OPEN SHORTER LOWER },
    { NAMED(open_wrapped_alike), OPEN OPEN LOWER, OPEN LOWER },
    { NAMED(open_wrapped_alike), OPEN OPEN LOWER, OPEN SHORTER LOWER },
    { NAMED(closed_wrapped_alike), CLOSED OPEN LOWER, CLOSED CAPITAL },
    { NAMED(open_usual_width), OPEN LOWER, "We found a\nrope." },
    { NAMED(closed_usual_width), CLOSED CAPITAL, "We met her.\nGood." },
    { NAMED(running_text), OPEN LOWER, OPEN "rope" },
    { NAMED(open_bracket), "red (green\nblue)", "red (green)\nblue" },
    { NAMED(whole_sentence), CLOSED CAPITAL, LOWER CAPITAL },
    { NAMED(is_widest), OPEN "rope.", "We found a\n" LOWER },
    { NAMED(next_passes_wrap), OPEN LOWER, "We found a\n" LOWER },
    { NAMED(next_passes_editor), OPEN "b", SHORTER "rope" },
    { NAMED(next_passes_mime), OPEN "rope", OPEN "cat" },
    { NAMED(next_passes_terminal), OPEN "lantern", OPEN "rope" },
    { NAMED(never_wrapped), LONG "was tied up.\nGood.", CLOSED "Good." },
    { NAMED(narrow_wrap), "We found a\nrope.", OPEN LOWER },
    { NAMED(leaves_list), "- red\nThe rest", "- red\n  The rest" },
    { NAMED(leaves_list), "- red\n" HERE "  green\nThe rest", "red\n" HERE "  green\nThe rest" },
    { NAMED(below_starts_sentence), "red\nThe sea", "red\nParis" },
    { NAMED(below_starts_lower), "red\nboat", "red\nb_oat" },
    { NAMED(below_common_share), "red\nof the boat", "of the boat\nred" },
    { NAMED(below_not_plain_share), "red\na_b c_d", "a_b c_d\nred" },
    { NAMED(below_starts_not_plain), "red\n12 boats", "red\nboats 12" },
    { NAMED(below_has_marker), "red\n- green", "- red\ngreen" },
    { NAMED(below_closed), "red\ngreen.", "red.\ngreen" },
    { NAMED(below_short), "red\ngreen blue pink", "red\ngreen blue pink grey" },
    { NAMED(below_much_longer), OPEN LONG LOWER, OPEN LOWER },
    { NAMED(below_hangs), "- red\n  green", "- red\n     green" },
    { NAMED(below_indented), "- red\n     green", "- red\n  green" },
    { NAMED(below_outdented), "   red\nboat", " red\nboat" },
    { NAMED(below_first_line_indent), "Go.\n Red boats\nsail.", "Go.\n Red boats\n sail." },
    { NAMED(below_is_last), "red\ngreen", "red\ngreen\nblue" },
    { NAMED(log_same_start), "pier north\npier south", "north pier\nsouth pier" },
    { NAMED(first_row), "red\ngreen", "red\n" HERE "green" },
    { NAMED(last_row), "red", "red\ngreen" },
    { NAMED(above_closed), "red.\n" HERE "green", "red\n" HERE "green." },
    { NAMED(above_introduces), "Try this:\n" HERE "make", "Sam wrote:\n" HERE "make" },
    { NAMED(above_runs_in), OPEN HERE LOWER, CLOSED HERE LOWER },
    { NAMED(above_common_share), "of the boat\n" HERE "red", "red\n" HERE "of the boat" },
    { NAMED(above_not_plain_share), "a_b c_d\n" HERE "red", "red\n" HERE "a_b c_d" },
    { NAMED(amid_sentence), OPEN HERE OPEN LOWER, CLOSED HERE OPEN LOWER },
    { NAMED(closed_rows_near), "red\ngreen.\nblue", "red.\ngreen\nblue." },
    { NAMED(same_width_near), "red boat\ngreen boat", "red boat\nyellow boat" },
    { NAMED(personal_rows_near), "red\nwe sail", "we sail\nred" },
    { NAMED(output_rows_above), "fatal error\n" HERE "red", "my fatal error\n" HERE "red" },
    { NAMED(output_rows_above), "fatal error\n" HERE "red", "red\nfatal error" },
    { NAMED(requests_near), "red\n.BR pier", ".BR pier\nred" },
    { NAMED(added_lines_near), "red\n+green", "red\n+1 green" },
    { NAMED(log_block_rows), "red\ngreen", "red\n\ngreen" },
    { NAMED(block_common_share), "red\nof the", "red\n\nof the" },
    { NAMED(block_capital_share), "red\nParis", "red\n\nParis" },
    { NAMED(block_everyday_share), "red\nidea", "red\n\nidea" },
    { NAMED(block_personal), "red\nwe", "red\n\nwe" },
    { NAMED(block_has_article), "red\nthe boat", "red\nof boats" },
    { NAMED(block_has_auxiliary), "red\nboats were", "red\nboats of" },
    { NAMED(block_has_connective), "red\nbut late", "red\nand late" },
    { NAMED(block_has_diagnostic), "red\nerror", "red\n\nerror" },
    { NAMED(block_has_output_word), "red\nunpacking", "red\n\nunpacking" },
    { NAMED(block_has_time), "red\n09:14", "red\n\n09:14" },
    { NAMED(block_has_code), "red\nf(x)", "red\n\nf(x)" },
    { NAMED(block_starts_sentence), "The sea\n" HERE "red", "Paris\n" HERE "The sea" },
    { NAMED(block_closed), "red\ngreen.", "red.\ngreen" },
    { NAMED(after_colon), "Try this:\n\n" HERE "red", "She wrote:\n\n" HERE "red" },
    { NAMED(after_stop), "Go.\n\n" HERE "red", "Go\n\n" HERE "red" },
    { NAMED(after_quote), "> red\n" HERE "green", "red\n" HERE "> green" },
    { NAMED(prose_around), "red\n\n" PROSE, "red\n\nred green blue pink grey black" },
};

static int
observe(MjFeature feature, const char *marked)
{
    g_autoptr(GString) text = g_string_new(marked);
    const char *mark = strstr(marked, HERE);
    const char *line = text->str + (mark != NULL ? mark - marked : 0);
    const MjStyle style = { 0 };

    g_string_replace(text, HERE, "", 1);

    g_auto(MjLines) lines = read_lines(text->str);

    mj_find_regions(&lines, &style);

    g_auto(MjScanner) scanner = mj_scanner_open(&lines, false);
    const MjBlock *block = NULL;

    do
        ck_assert((block = mj_scanner_next(&scanner)) != NULL);
    while (mj_block_end(block)[-1].line.whole.data < line);

    const MjRow *row = block->rows;

    while (row->line.whole.data < line)
        row++;

    const MjObservation seen = mj_observe(block, row);

    for (size_t i = 0; i < seen.count; i++) {
        if (seen.found[i].feature == feature)
            return seen.found[i].value;
    }
    return 0;
}

START_TEST(a_hit_counts_for_more_than_a_near_miss)
{
    const int hit = observe(pairs[_i].feature, pairs[_i].hit);
    const int miss = pairs[_i].miss != NULL ? observe(pairs[_i].feature, pairs[_i].miss) : 0;

    ck_assert_msg(hit > miss, "%s: %d and %d", pairs[_i].name, hit, miss);
}
END_TEST

START_TEST(each_has_a_test)
{
    bool is_tested[MJ_FEATURE_COUNT] = { false };

    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++)
        is_tested[pairs[i].feature] = true;
    for (MjFeature feature = 0; feature < MJ_FEATURE_COUNT; feature++)
        ck_assert_msg(is_tested[feature], "no pair for feature %d", feature);
}
END_TEST

START_TEST(each_reason_fits_its_column)
{
    for (MjFeature feature = 0; feature < MJ_FEATURE_COUNT; feature++) {
        const char *reason = mj_reason_of((MjFinding){ (uint16_t)feature, INT16_MAX });

        ck_assert_msg(reason == NULL || strlen(reason) <= 15, "%s", reason);
    }
}
END_TEST

void
features_tests(TCase *tests)
{
    add_table(tests, a_hit_counts_for_more_than_a_near_miss, pairs);
    tcase_add_test(tests, each_has_a_test);
    tcase_add_test(tests, each_reason_fits_its_column);
}
