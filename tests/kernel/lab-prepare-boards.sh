# shellcheck shell=bash
# Part of lab: the kernel of the SoC boards, which is built from source because Debian's reads no device tree on a PC.
: "${here:?}" "${series:?}" "${cache:?}"

list_boards() {
    local tree
    for tree in "$here"/boards/trees{,-7}/*.dts; do
        printf '%-16s%s\n' "$(basename "$tree" .dts)" "$(sed -n '1s#^// ##p' "$tree")"
    done
}

tree_of() { find "$here"/boards/trees{,-7} -name "$1.dts"; }

# compile_tree BOARD OUTPUT
compile_tree() {
    gcc -E -nostdinc -undef -P -x assembler-with-cpp -I "$here/boards/trees" "$(tree_of "$1")" | dtc -q -o "$2"
}

wanted_options() {
    local configs=("$here/boards/kernel.config")
    [ "$series" = 6.12 ] || configs=("$here/boards/kernel-7.config" "${configs[@]}")
    awk -F= '/^CONFIG/ && !seen[$1]++' "${configs[@]}"
}

backports() { suite_apt "$cache/backports" "$@"; }

backports_offer_series() (
    flock 9
    update_suite "$cache/backports" trixie-backports &&
        backports apt-cache pkgnames linux-source- | grep -qxF "linux-source-$series"
) 9>"$cache/backports.lock" >&2

download_source() {
    apt-get "$@" -qq download busybox-static &&
        if [ "$series" = 6.12 ]; then apt-get "$@" -qq download "linux-source-$series"; else
            backports apt-get -qq download "linux-source-$series"
        fi
}

make_board_kernel() {
    env -i PATH="$PATH" make -s -j"$(nproc)" -C "$kernel/linux" O="$kernel/build" "$@"
}

# The one change to the source makes the switch of the streams API a parameter.
build_board_kernel() {
    local subdev=linux/drivers/media/v4l2-core/v4l2-subdev.c
    echo "lab: building a kernel, which takes about 20 minutes of processor time"
    unpack_packages download_source
    mkdir linux
    tar -xf "root/usr/src/linux-source-$series.tar.xz" -C linux --strip-components=1
    rm -r root/usr/src
    sed -i 's/^static bool \(v4l2_subdev_enable_streams_api\);/& module_param_named(streams, \1, bool, 0644);/' $subdev
    grep -q 'module_param_named(streams' $subdev || stop 1 "cannot make the streams API a parameter"

    wanted_options >wanted.config
    make_board_kernel KCONFIG_ALLCONFIG="$PWD/wanted.config" allnoconfig
    ! grep -vxFf build/.config wanted.config || stop 1 "the kernel's configuration did not take the lines above"
    make_board_kernel bzImage modules
    make_board_kernel INSTALL_MOD_PATH="$PWD/root" modules_install
    cp build/include/config/kernel.release release
    install -D build/arch/x86/boot/bzImage "root/boot/vmlinuz-$(<release)"
}

build_stubs() {
    cp "$here"/boards/stubs/{Kbuild,*.c} .
    make_board_kernel M="$PWD" modules
    rm ./*.o
}

# Sets the same variables as prepare_debian_kernel.
prepare_board_kernel() {
    require_tools bc bison dtc flex
    kernel=$cache/boards-$({ declare -f build_board_kernel && wanted_options; } | digest)
    # Backports keeps only its latest kernels.
    if [[ $series != 6.12 && ! -e $kernel/complete ]] && ! backports_offer_series; then
        echo "lab: Debian does not offer Linux $series, so 6.12 stands in" >&2
        series=6.12 cache=${cache%/*}/6.12
        prepare_board_kernel
        return
    fi
    once "$kernel" build_board_kernel
    prepare_initramfs
    driver=$kernel/stubs-$(cat "$here"/boards/stubs/{Kbuild,*.c} | digest)
    once "$driver" build_stubs
}
