# shellcheck shell=bash
# Part of lab: sets the guest up and runs the command.
set -eu
job=/run/lab/job
lab_driver='' lab_programs='' lab_tools='' lab_cache='' lab_checkout='' lab_directory=''
# shellcheck source=/dev/null
. $job/settings
export PATH LAB_BOARD LAB_KERNEL LAB_STREAMS LAB_OUT LAB_ROOT
export QMEDIACTL_LAB=1 HOME=/run/home XDG_RUNTIME_DIR=/run/user LANG=C.UTF-8
mkdir -m 700 $HOME $XDG_RUNTIME_DIR

# The guest's own /run and /dev hide the host's, where a checkout may lie.
for directory in "$lab_cache" "$lab_checkout" "$lab_directory"; do
    if [ ! -e "$directory" ]; then
        mkdir -p "$directory"
        mount --bind "/run/lab/host$directory" "$directory"
    fi
done
if [ -n "$LAB_OUT" ]; then
    mkdir -p "$LAB_OUT"
    mount -t 9p -o trans=virtio,version=9p2000.L,msize=512000 out "$LAB_OUT"
fi

mkdir /run/lab/bin
PATH=/run/lab/bin:$PATH
ln -s "$lab_checkout/tests/kernel/use-tools" /run/lab/bin/
ln -s "$lab_tools" /run/lab/tools
cp -rsf "$lab_programs/usr" /
grep -q ^sshd: /etc/passwd || echo 'sshd:x:65533:65534::/run/sshd:/usr/sbin/nologin' >>/etc/passwd

modules=/lib/modules/$(uname -r)
mkdir -p "$modules" /run/modprobe.d
mount --bind "$LAB_ROOT$modules" "$modules"

load_test_drivers() {
    if [ "$LAB_STREAMS" = 0 ] && [ -e "$modules/updates/videodev.ko" ]; then
        xz -dcf "$modules"/kernel/drivers/media/v4l2-core/videodev.ko* >"$modules/updates/videodev.ko"
    fi
    # The test driver differs between checkouts, so it is not in the shared module index.
    if [ -n "$lab_driver" ]; then
        needs=$(modinfo -F depends "$lab_driver/qmctest.ko")
        echo "install qmctest modprobe -a ${needs//,/ } && insmod $lab_driver/qmctest.ko routes=$LAB_STREAMS \$CMDLINE_OPTS" \
            >/run/modprobe.d/qmctest.conf
    fi
    modprobe vimc
}

load_board() {
    ln -s "$lab_checkout/tests/kernel/boards/reload-board" /run/lab/bin/
    echo "$LAB_STREAMS" >/sys/module/videodev/parameters/streams
    insmod "$lab_driver/qmcstubs.ko"
    # A board that is being written still gets its command, such as dmesg.
    reload-board || true
}

if [ -n "$LAB_BOARD" ]; then load_board; else load_test_drivers; fi

cd "$lab_directory"
status=0
bash $job/command >>$job/output 2>&1 </dev/null || status=$?
echo $status >$job/status
