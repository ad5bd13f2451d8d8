# shellcheck shell=bash disable=SC2119,SC2120
# Part of lab: the cache, the initramfs, and Debian's kernel with vimc and the test driver.
: "${here:?}" "${series:?}" "${cache:?}"

readonly unavailable=77

# Takes the tools that only one of the kernels needs.
require_tools() {
    local tool missing=()
    [ "$(dpkg --print-architecture 2>/dev/null)" = amd64 ] || stop $unavailable "this needs Debian 12 or 13 on amd64"
    for tool in qemu-system-x86_64 apt-get cpio depmod flock gcc make ssh xz "$@"; do
        command -v "$tool" >/dev/null || missing+=("$tool")
    done
    [ ${#missing[@]} = 0 ] || stop $unavailable "missing ${missing[*]}; $here/README.md names the packages"
    [[ $cache != *[[:space:]:#%\$]* ]] ||
        stop $unavailable "the kernel's makefiles cannot work in '$cache'; set XDG_CACHE_HOME to a plainer path"
    mkdir -p "$cache" || stop $unavailable "cannot create $cache; set XDG_CACHE_HOME"
}

digest() { sha256sum | cut -c1-12; }

# once DIRECTORY FUNCTION: fills the directory, unless an earlier run got to the end of that.
once() {
    [ ! -e "$1/complete" ] || return 0
    (
        flock 9
        [ ! -e "$1/complete" ] || exit 0
        echo "lab: preparing $1"
        rm -rf "$1"
        mkdir "$1"
        cd "$1" || exit
        "$2"
        touch complete
    ) 9>"$1.lock" >&2
}

# suite_apt DIRECTORY apt-get|apt-cache ARGUMENT...: works on the suite that update_suite has put in the directory.
suite_apt() {
    "$2" -o "Dir::Etc::SourceList=$1/sources.list" -o Dir::Etc::SourceParts=/dev/null -o "Dir::State::Lists=$1/lists" \
        -o "Dir::Cache=$1" -o Acquire::Languages=none -o "APT::Sandbox::User=$(id -un)" "${@:3}"
}

# update_suite DIRECTORY SUITE: fetches its lists from the host's own mirror. The host's sources stay as they are.
update_suite() {
    local mirror
    # shellcheck disable=SC2016 # apt expands it.
    mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' |
        awk '$2 ~ /^(bookworm|trixie|stable|oldstable)$/ && !found++ {print $1}')
    mkdir -p "$1/lists/partial"
    echo "deb $mirror $2 main" >"$1/sources.list"
    suite_apt "$1" apt-get -qq update
}

# Takes options for apt. Writes the kernel's release name to ./release.
# The metapackages and the signed image follow a new kernel by days, and meanwhile name headers that are gone.
download_packages() {
    local headers parts
    headers=$(apt-cache "$@" pkgnames "linux-headers-$series." | grep -E '[0-9]-amd64$' | sort -V | tail -n 1)
    [ -n "$headers" ] || return 1
    mapfile -t parts < <(LC_ALL=C apt-cache "$@" depends "$headers" | awk '/Depends: linux-(headers|kbuild)/ {print $2}')
    echo "${headers#linux-headers-}" >release
    apt-get "$@" -qq download "$headers" "${headers/headers/image}-unsigned" "${parts[@]}" "linux-source-$series" \
        busybox-static
}

# unpack_packages [DOWNLOAD FUNCTION]
# Nothing is installed, so the host's boot set-up stays as it is. Where the host's package
# lists are absent or stale, private ones are fetched, which needs no root.
unpack_packages() {
    local download=${1:-download_packages} deb user=(-o "APT::Sandbox::User=$(id -un)")
    local private=("${user[@]}" -o "Dir::State::Lists=$PWD/apt/lists" -o "Dir::Cache=$PWD/apt")
    if ! "$download" "${user[@]}" 2>/dev/null; then
        rm -f ./*.deb
        mkdir -p apt/lists/partial
        { apt-get "${private[@]}" -qq update && "$download" "${private[@]}"; } ||
            stop $unavailable "apt cannot download Debian's packages of Linux $series"
    fi
    for deb in ./*.deb; do dpkg -x "$deb" root; done
    rm -rf ./*.deb apt
    # Debian 13 keeps its modules below /usr.
    [ -e root/lib ] || [ ! -d root/usr/lib/modules ] || ln -s usr/lib root/lib
}

# build_modules DIRECTORY [MAKE ARGUMENTS]
build_modules() {
    # A calling make or build script must not pass its flags on to the kernel's.
    env -i PATH="$PATH" make -s -j"$(nproc)" -C "$kernel/root/usr/src/linux-headers-$(<"$kernel/release")" \
        M="$1" CONFIG_DEBUG_INFO_BTF_MODULES= KCFLAGS=-g0 "${@:2}"
}

# Debian ships no vimc, and its videodev has the streams API switched off.
build_kernel() {
    local name media=linux-source-$series/drivers/media
    unpack_packages
    name=$(<release)
    sed -i "s# /usr/src# $PWD/root/usr/src#" "root/usr/src/linux-headers-$name/Makefile"
    tar -xf "root/usr/src/linux-source-$series.tar.xz" "$media/test-drivers/vimc" "$media/v4l2-core"
    rm "root/usr/src/linux-source-$series.tar.xz"

    build_modules "$PWD/$media/test-drivers/vimc" CONFIG_VIDEO_VIMC=m modules
    install -D "$media/test-drivers/vimc/vimc.ko" "root/lib/modules/$name/updates/vimc.ko"
    if [ "$series" = 6.12 ]; then
        sed -i 's/^\(static bool v4l2_subdev_enable_streams_api\);/\1 = true;/' "$media/v4l2-core/v4l2-subdev.c"
        grep -q 'enable_streams_api = true' "$media/v4l2-core/v4l2-subdev.c" || stop 1 "cannot switch the streams API on"
        sed -i '/^obj-/{/videodev\.o/!d}' "$media/v4l2-core/Makefile"
        build_modules "$PWD/$media/v4l2-core" modules
        install "$media/v4l2-core/videodev.ko" "root/lib/modules/$name/updates/"
    fi
    depmod -b root "$name"
}

# With the libraries of theirs that the host lacks. Installing them would start a daemon on the host.
download_programs() {
    local packages=(openssh-server dropbear-bin busybox-static) libraries
    mapfile -t libraries < <(LC_ALL=C apt-get "$@" -s --no-install-recommends install "${packages[@]}" |
        awk '$1 == "Inst" && $2 ~ /^lib/ && $3 !~ /^\[/ {print $2}')
    apt-get "$@" -qq download "${packages[@]}" "${libraries[@]}"
}

# Leaves what the guest links into its /usr.
unpack_programs() {
    local folder
    unpack_packages download_programs
    for folder in bin sbin lib; do
        [ ! -d root/$folder ] || cp -a root/$folder root/usr/
    done
    rm -rf root/usr/share root/usr/lib/systemd
    mv root/usr .
    rm -r root
}

build_initramfs() {
    local order module
    mkdir -p tree/{bin,modules,lower,upper,host}
    find "$kernel/root" -path '*/bin/busybox' -type f -exec cp {} tree/bin/ \;
    install "$here/lab-init.sh" tree/init
    modprobe -C /dev/null -d "$kernel/root" -S "$release" -a --show-depends virtio_pci 9pnet_virtio 9p overlay |
        awk '$1 == "insmod" && !seen[$2]++ {print $2}' | nl -nrz -w2 |
        while read -r order module; do xz -dcf "$module" >"tree/modules/$order.ko"; done
    (cd tree && find . | cpio -o -H newc -R 0:0 --quiet) >initramfs.cpio
    rm -r tree
}

build_driver() {
    cp "$here"/driver/{Kbuild,*.[ch]} .
    build_modules "$PWD" modules
    rm ./*.o
}

prepare_initramfs() {
    release=$(<"$kernel/release")
    initramfs=$kernel/initramfs-$({ declare -f build_initramfs && cat "$here/lab-init.sh"; } | digest)
    once "$initramfs" build_initramfs
    # sshd must match the host's ssh libraries, and so follows its client's version.
    programs=$cache/programs-$({ declare -f download_programs unpack_programs && ssh -V 2>&1; } | digest)
    once "$programs" unpack_programs
}

# Sets kernel, release, initramfs, programs and driver. Each directory is named after what went into it,
# so checkouts of different versions share the cache without disturbing each other.
prepare_debian_kernel() {
    require_tools
    kernel=$cache/kernel-$(declare -f build_kernel | digest)
    once "$kernel" build_kernel
    prepare_initramfs
    driver=
    if [ "$series" = 6.12 ]; then
        driver=$kernel/driver-$(cat "$here"/driver/{Kbuild,*.[ch]} | digest)
        once "$driver" build_driver
    fi
}
