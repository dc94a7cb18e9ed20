#include "mail/transport.h"
#include "mail/mime.h"
#include "support/support.h"

#define NESTED                                                                                     \
    "Content-Type: multipart/mixed; boundary=outer\n\n"                                            \
    "--outer\nContent-Type: multipart/mixed; boundary=inner\n\n"                                   \
    "--inner\n\nFrom here on.\n--inner--\n--outer--\n"

static const struct {
    const char *wire;
    bool is_safe;
} bodies[] = {
    { "--verbose\n-- \n--out\n", true },
    { " --inner\n", true },
    { "From here\n", true },
    { "From ann@example.org\nEnvelope-To: bob@example.org\n\n", false },
    { "--inner\n", false },
    { "--outer--\n", false },
    { "--outermost\n", false },
    { "From here\nFrom there\n", false },
};

static bool
is_safe(const char *wire)
{
    g_autoptr(MjMessage) message = mj_message_new(mj_span_of(NESTED));

    ck_assert(mj_find_mime_parts(message, message->bytes.len, NULL));
    return mj_check_transport(message, mj_message_part(message, 2), mj_span_of(wire), NULL);
}

START_TEST(refuses_only_lines_that_mean_something)
{
    ck_assert(is_safe(bodies[_i].wire) == bodies[_i].is_safe);
}
END_TEST

START_TEST(refuses_a_line_that_is_too_long)
{
    g_autofree char *line = repeat("x", 999);

    ck_assert(!is_safe(line));
    ck_assert(is_safe(line + 1));
}
END_TEST

void
transport_tests(TCase *tests)
{
    add_table(tests, refuses_only_lines_that_mean_something, bodies);
    tcase_add_test(tests, refuses_a_line_that_is_too_long);
}
