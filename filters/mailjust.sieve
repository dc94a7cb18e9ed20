# mailjust for Dovecot's Sieve. In your own script, after the rules for spam:
#
#     require "include";
#     include :global "mailjust";
#
# `mailjust --restore` gives back the original, whose DKIM signature holds. A copy of it is also
# stored in a mailbox. Set the global variable mailjust_originals to another one, or to off.

require ["copy", "fileinto", "include", "mailbox", "variables", "vnd.dovecot.filter"];

global "mailjust_originals";
if string :is "${mailjust_originals}" "" {
    set "mailjust_originals" "Originals";
}

# The copy is of the message as it is at this line.
if not string :is "${mailjust_originals}" "off" {
    fileinto :copy :create "${mailjust_originals}";
}
filter "mailjust" ["--message", "--reversible"];
