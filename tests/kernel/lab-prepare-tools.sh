# shellcheck shell=bash
# Part of lab: media-ctl and v4l2-ctl of several Debian releases, as boards have them.
: "${cache:?}"

# unpack_release CODENAME: v4l-utils with every library that it needs, the C library included.
unpack_release() {
    local apt=(suite_apt "$PWD/apt" apt-get -qq -o Dir::State::status=/dev/null) libraries deb
    update_suite "$PWD/apt" "$1" || return
    mapfile -t libraries < <(LC_ALL=C "${apt[@]}" -s --no-install-recommends install v4l-utils |
        awk '$1 == "Inst" && $2 ~ /^lib/ {print $2}')
    "${apt[@]}" download v4l-utils "${libraries[@]}" || return
    for deb in ./*.deb; do dpkg -x "$deb" root || return; done
    rm -rf ./*.deb apt root/usr/share root/usr/lib/*/gconv
}

# The host's loader cannot start a newer release's programs. A link to their own gives each process its usual name.
write_launchers() {
    local tool folders=$PWD/root/lib/x86_64-linux-gnu:$PWD/root/usr/lib/x86_64-linux-gnu
    mkdir bin loader
    for tool in media-ctl v4l2-ctl; do
        ln -s "$(find "$PWD/root" -path '*-gnu/ld-linux-x86-64.so.2')" loader/$tool
        printf '#!/bin/sh\nexec %s --library-path %s %s "$@"\n' "$PWD/loader/$tool" "$folders" \
            "$PWD/root/usr/bin/$tool" >bin/$tool
        chmod +x bin/$tool
    done
}

# A release that has left the mirror is left out.
unpack_tools() {
    local release
    for release in 11:bullseye 12:bookworm 13:trixie; do
        mkdir "${release%:*}"
        (cd "${release%:*}" && unpack_release "${release#*:}" && write_launchers) || rm -rf "${release%:*}"
    done
    compgen -G '*/bin' >/dev/null || stop "${unavailable:?}" "apt cannot download Debian's v4l-utils"
}

# Sets tools, which all kernels share.
prepare_tools() {
    tools=${cache%/*}/tools-$(declare -f unpack_release write_launchers unpack_tools | digest)
    once "$tools" unpack_tools
}
