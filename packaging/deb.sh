#!/bin/sh
# deb.sh BUILD_DIR OUT_DIR: pack a finished build for /usr as a Debian package, and print its path.
set -eu
umask 022

build=$(CDPATH='' cd -- "$1" && pwd)
out=$(CDPATH='' cd -- "$2" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

version=$("$build/mailjust" --version | cut -d ' ' -f 2)
architecture=$(dpkg --print-architecture)
package=$out/mailjust_${version}_$architecture.deb

# dpkg-shlibdeps wants the layout of a source package.
stage=debian/mailjust
mkdir -p $stage/DEBIAN
: >debian/control

meson install -C "$build" --no-rebuild --quiet --strip --destdir "$work/$stage" >&2
gzip -9n $stage/usr/share/man/man1/*
# Debian's zsh does not look in the folder that others use.
mv $stage/usr/share/zsh/site-functions $stage/usr/share/zsh/vendor-completions

libraries=$(dpkg-shlibdeps -O $stage/usr/bin/mailjust)
cat >$stage/DEBIAN/control <<END
Package: mailjust
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-The mailjust maintainers}${DEBEMAIL:+ <$DEBEMAIL>}
Installed-Size: $(du -sk --apparent-size $stage/usr | cut -f 1)
Depends: ${libraries#shlibs:Depends=}
Suggests: mutt | neomutt | aerc, procmail | maildrop | dovecot-sieve
Section: mail
Priority: optional
Description: justify the prose of an e-mail and touch nothing else
 mailjust sets the prose of a message in justified paragraphs. It knows MIME,
 and it leaves patches, code, tables and signatures alone. Recipes for mutt,
 aerc, vim, procmail, maildrop and Sieve are in /usr/share/mailjust.
END
(cd $stage && find usr -type f -exec md5sum {} + | sort -k 2 >DEBIAN/md5sums)

dpkg-deb --root-owner-group --build $stage "$package" >/dev/null
echo "$package"
