# shellcheck shell=bash
# For scripts in the guest: makes it a board behind Dropbear on its own loopback. Sets board, and enters /run/desk.
if [ -z "${QMEDIACTL_LAB:-}" ]; then
    echo "This changes users and drivers, so it runs only in the guest of tests/kernel/lab." >&2
    exit 2
fi
PATH=/run/desk:$PATH:/usr/sbin
export board=ssh://board@127.0.0.1:2222
mkdir -p /run/desk /run/board/.ssh
cd /run/desk || exit

echo 'board:x:0:0::/run/board:/bin/sh' >>/etc/passwd
ssh-keygen -q -t ed25519 -N '' -f key
cp key.pub /run/board/.ssh/authorized_keys
echo "[127.0.0.1]:2222 $(dropbearkey -t ed25519 -f host_key 2>&1 | grep ^ssh-)" >known_hosts
printf '%s\n' "IdentityFile $PWD/key" 'IdentitiesOnly yes' "UserKnownHostsFile $PWD/known_hosts" \
    'KexAlgorithms curve25519-sha256' >config
printf '#!/bin/sh\nexec /usr/bin/ssh -F /run/desk/config "$@"\n' >ssh
chmod +x ssh
dropbear -E -s -r "$PWD/host_key" -p 127.0.0.1:2222 -P "$PWD/pid" 2>dropbear.log
