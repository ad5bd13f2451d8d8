# shellcheck shell=bash
# Part of lab: the kernel of the SoC boards, which is built from source because Debian's reads no device tree on a PC.
: "${here:?}" "${series:?}" "${cache:?}"

list_boards() {
    local tree
    for tree in "$here"/boards/trees/*.dts; do
        printf '%-16s%s\n' "$(basename "$tree" .dts)" "$(sed -n '1s#^// ##p' "$tree")"
    done
}

# compile_tree BOARD OUTPUT
compile_tree() {
    gcc -E -nostdinc -undef -P -x assembler-with-cpp "$here/boards/trees/$1.dts" | dtc -q -o "$2"
}

wanted_options() { grep ^CONFIG "$here/boards/kernel.config"; }

download_source() { apt-get "$@" -qq download "linux-source-$series" busybox-static; }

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
    once "$kernel" build_board_kernel
    prepare_initramfs
    driver=$kernel/stubs-$(cat "$here"/boards/stubs/{Kbuild,*.c} | digest)
    once "$driver" build_stubs
}
