/* bare_parse [--mbox] FILE: parse with GMime and do nothing else. The yardstick for mailjust. */
#include <fcntl.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include "mail/cleanups.h"

int
main(int argc, char **argv)
{
    const bool is_mailbox = argc > 2 && strcmp(argv[1], "--mbox") == 0;
    size_t count = 0;

    g_mime_init();

    g_autoptr(GMimeStream) stream = g_mime_stream_fs_open(argv[argc - 1], O_RDONLY, 0, NULL);

    if (stream == NULL)
        return EXIT_FAILURE;

    g_autoptr(GMimeParser) parser = g_mime_parser_new_with_stream(stream);

    g_mime_parser_set_format(parser, is_mailbox ? GMIME_FORMAT_MBOX : GMIME_FORMAT_MESSAGE);
    for (GMimeMessage *message; !g_mime_parser_eos(parser) &&
                                (message = g_mime_parser_construct_message(parser, NULL)) != NULL;
         count++)
        g_object_unref(message);
    return count > 0 && g_mime_parser_eos(parser) ? EXIT_SUCCESS : EXIT_FAILURE;
}
