#!/bin/sh
# deb.sh BUILD_DIR OUT_DIR: pack a finished build for /usr as a Debian package, and print its path.
set -eu
umask 022

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
build=$(CDPATH='' cd -- "$1" && pwd)
out=$(CDPATH='' cd -- "$2" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# last_commit FORMAT: fails in a tarball, also in one that lies within some other repository.
last_commit() { git --git-dir="$here/../.git" log -1 --format="$1" 2>/dev/null; }

# The address is the one in Debian's own variable, else the last author's, else the user's.
name=${DEBFULLNAME:-The mailjust maintainers}
address=${DEBEMAIL:-$(last_commit %ae || echo "$(id -un)@$(uname -n)")}
case $address in
*'<'*) maintainer=$address ;;
*) maintainer="$name <$address>" ;;
esac

version=$("$build/mailjust" --version | cut -d ' ' -f 2)
architecture=$(dpkg --print-architecture)
package=$out/mailjust_${version}_$architecture.deb

# dpkg-shlibdeps wants the layout of a source package.
stage=debian/mailjust
docs=$stage/usr/share/doc/mailjust
mkdir -p $stage/DEBIAN $docs
: >debian/control

meson install -C "$build" --no-rebuild --quiet --strip --destdir "$work/$stage" >&2
gzip -9n $stage/usr/share/man/man1/*
# Debian's zsh does not look in the folder that others use.
mv $stage/usr/share/zsh/site-functions $stage/usr/share/zsh/vendor-completions
# Debian Policy, 10.5: a link within /usr is relative.
ln -sfr $stage/usr/bin/mailjust $stage/usr/share/mailjust/sieve-filter/mailjust

gzip -9n >$docs/changelog.gz <<END
mailjust ($version) unstable; urgency=medium

  * Package mailjust $version.

 -- $maintainer  $(last_commit %cD || date -R)
END

libraries=$(dpkg-shlibdeps -O $stage/usr/bin/mailjust)
cat >$stage/DEBIAN/control <<END
Package: mailjust
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Depends: ${libraries#shlibs:Depends=}
Suggests: mutt | neomutt | aerc, procmail | maildrop | dovecot-sieve
Section: mail
Priority: optional
Description: justify the prose of an e-mail and touch nothing else
 mailjust sets the prose of a message in justified paragraphs. It knows MIME,
 and it leaves patches, code, tables and signatures alone. Recipes for mutt,
 aerc, vim, procmail, maildrop and Sieve are in /usr/share/mailjust.
END
cat "$here/copyright" >$docs/copyright

# A program that does not load uchardet holds a copy of it.
case $libraries in
*libuchardet*) ;;
*)
    # shellcheck disable=SC2016 # for dpkg-query to expand
    dpkg-query --show --showformat 'Built-Using: ${source:Package} (= ${source:Version})\n' \
        "libuchardet-dev:$architecture" >>$stage/DEBIAN/control
    printf '\nThe program holds a copy of uchardet. This is its notice:\n\n' >>$docs/copyright
    cat /usr/share/doc/libuchardet-dev/copyright >>$docs/copyright
    ;;
esac

echo "Installed-Size: $(du -sk --apparent-size $stage/usr | cut -f 1)" >>$stage/DEBIAN/control
(cd $stage && find usr -type f -exec md5sum {} + | sort -k 2 >DEBIAN/md5sums)
dpkg-deb --root-owner-group --build $stage "$package" >/dev/null
echo "$package"
