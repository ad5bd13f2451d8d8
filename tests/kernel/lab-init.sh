#!/bin/busybox sh
# shellcheck shell=dash
# Part of lab: the guest's first process. Its root becomes the host's, under a layer that takes the writes.
/bin/busybox --install -s /bin
for module in /modules/*.ko; do [ ! -e "$module" ] || insmod "$module"; done
mount -t 9p -o trans=virtio,version=9p2000.L,msize=512000,cache=loose,ro host /lower
mount -t tmpfs upper /upper
mkdir -m 755 /upper/data /upper/state
mount -t overlay -o lowerdir=/lower,upperdir=/upper/data,workdir=/upper/state root /host
mount -t proc proc /host/proc
mount -t sysfs sysfs /host/sys
mount -t devtmpfs dev /host/dev
mount -t tmpfs -o mode=755 run /host/run
mkdir -p /host/dev/shm /host/dev/pts /host/run/lab/job /host/run/lab/host
mount -t tmpfs shm /host/dev/shm
mount -t devpts pts /host/dev/pts
ln -s /proc/self/fd /host/dev/fd
ln -s fd/0 /host/dev/stdin
ln -s fd/1 /host/dev/stdout
ln -s fd/2 /host/dev/stderr
mount -o bind /host /host/run/lab/host
mount -t 9p -o trans=virtio,version=9p2000.L job /host/run/lab/job
ip link set lo up
chroot /host /bin/bash /run/lab/job/start
poweroff -f
