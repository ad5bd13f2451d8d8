#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Checks the test driver with v4l-utils alone: tests/kernel/lab tests/kernel/driver/check.sh
set -u
[ "${QMEDIACTL_LAB:-}" = 1 ] || { echo "run this through tests/kernel/lab" >&2 && exit 77; }

parameters=/sys/module/qmctest/parameters
driver=/sys/bus/platform/drivers/qmctest
failures=0

mc() { media-ctl -d /dev/media0 "$@"; }
stream() { v4l2-ctl -d "$1" --verbose "--stream-${2:-}mmap" --stream-count=10; }
set_parameter() { echo "$2" >"$parameters/$1"; }
status() { "$@" && echo accepted; }

# expect DESCRIPTION PATTERN COMMAND...
expect() {
    local output
    output=$("${@:3}" 2>&1)
    if grep -aqE -- "$2" <<<"$output"; then
        echo "ok    $1"
    else
        printf 'FAIL  %s: no /%s/ in:\n%s\n' "$1" "$2" "$output"
        failures=$((failures + 1))
    fi
}

start_stream() {
    v4l2-ctl -d "$1" --verbose --stream-mmap >/run/stream 2>&1 &
    streamer=$!
    until grep -q 'seq:' /run/stream || ! kill -0 $streamer; do sleep 0.2; done
}

rmmod vimc
modprobe qmctest || exit
raw=$(mc -e 'raw capture') yuv=$(mc -e 'yuv capture') input=$(mc -e 'memory input') stats=$(mc -e 'isp stats')
hdmi=$(mc -e 'hdmi receiver') isp=$(mc -e isp)
ok='^accepted' busy='busy|\(16\)' eio='Input/output|\(5\)' frames='dqbuf.*seq: +[1-9]'

mc -p >/dev/null
v4l2-ctl -d "$isp" --try-subdev-fmt pad=0,width=64,height=64 >/dev/null
expect 'reading and trying change nothing' '^0$' cat $parameters/changes
expect 'TRY leaves the active format' /640x480 mc --get-v4l2 '"isp":0'
expect 'single-planar capture' "$frames" stream "$raw"
expect 'video opens are counted' '^[1-9]' cat $parameters/video_opens
expect 'multi-planar capture' "$frames" stream "$yuv"
expect 'metadata capture' "$frames" stream "$stats"
expect 'output' "$frames" stream "$input" out-
expect 'formats by bus code' "\[1\]: 'NM16'" v4l2-ctl -d "$yuv" --list-formats 0x200f
expect 'sensor modes' '1920x1080' v4l2-ctl -d "$(mc -e 'sensor 4-0010')" --list-subdev-framesizes pad=0,code=0x3014
expect 'second link into a sink' "$busy" mc -l '"test pattern":0->"isp":0[1]'

start_stream "$raw"
expect 'link while streaming' "$busy" mc -l '"sensor 4-0010":0->"isp":0[0]'
expect 'format while streaming' "$busy" mc -V '"isp":0[fmt:SRGGB8_1X8/320x240]'
expect 'dynamic link while streaming' "$ok" status mc -l '"isp":2->"isp stats":0[4],"isp":2->"isp stats":0[5]'
expect 'the other pipeline is free' "$frames" stream "$yuv"
kill $streamer && wait $streamer

start_stream "$yuv"
[ "$LAB_STREAMS" = 1 ] && other_route=$ok || other_route=$busy
expect 'link on the other route' "$other_route" status mc -l '"memory input":0->"router":1[0]'
kill $streamer && wait $streamer

mc -l '"sensor 4-0010":0->"isp":0[0]'
expect 'MUST_CONNECT' 'STREAMON.*severed' stream "$raw"
mc -l '"test pattern":0->"isp":0[1]' -V '"isp":0[fmt:SRGGB8_1X8/9999x243]'
expect 'sizes are adjusted' /4096x242 mc --get-v4l2 '"isp":0'
expect 'link validation' 'STREAMON.*Broken pipe' stream "$raw"
mc -V '"isp":0[fmt:SRGGB8_1X8/640x480 crop:(8,8)/320x240 compose:(0,0)/160x120]'
expect 'compose sets the output' /160x120 mc --get-v4l2 '"isp":1'
expect 'video node validation' 'STREAMON.*Broken pipe' stream "$raw"
mc -V '"isp":0[fmt:SRGGB8_1X8/640x480]'
expect 'a format resets the crop' 'crop:\(0,0\)/640x480' mc --get-v4l2 '"isp":0'
mc -V '"sensor 4-0010":0[fmt:SRGGB8_1X8/640x480@1/55]'
expect 'frame interval' @1/60 mc --get-v4l2 '"sensor 4-0010":0'
v4l2-ctl -d "$hdmi" --set-dv-bt-timings query >/dev/null
expect 'timings set the size' 'fmt:UYVY8_1X16/1920x1080' mc --get-v4l2 '"hdmi receiver":0'

change=(status mc -V '"isp":0[fmt:SRGGB8_1X8/640x480]')
set_parameter fail_once 2
for result in "$ok" "$eio" "$ok"; do expect "fail_once: $result" "$result" "${change[@]}"; done
set_parameter fail_from 2
for result in "$ok" "$eio" "$eio"; do expect "fail_from: $result" "$result" "${change[@]}"; done
expect 'a link fails too' "$eio" mc -l '"test pattern":0->"isp":0[0]'
expect 'a pixel format fails too' "$eio" v4l2-ctl -d "$raw" -v width=64
set_parameter fail_from 0
set_parameter delay_ms 3000
timeout 2 media-ctl -d /dev/media0 --get-v4l2 '"isp":0' >/dev/null
expect 'delay' '^124$' echo $?
set_parameter delay_ms 0

start_stream "$raw"
exec 3</dev/media0 4<"$isp" 5<"$yuv"
set_parameter i2c_bus 7
set_parameter id_shift 100
echo qmctest >$driver/unbind
echo qmctest >$driver/bind
expect 'open nodes pin the module' 'in use' rmmod qmctest
exec 3<&- 4<&- 5<&-
kill $streamer 2>/dev/null
wait $streamer
expect 'new names and ids' 'entity 101: sensor 7-0010' media-ctl -d platform:qmctest -p

while [ ! -e /run/enough ]; do media-ctl -d platform:qmctest -p; done >/dev/null 2>&1 &
for _ in {1..20}; do
    echo qmctest >$driver/unbind
    echo qmctest >$driver/bind
    sleep 0.2
done
touch /run/enough
wait
expect 'rmmod' "$ok" status rmmod qmctest
expect 'load again' "$ok" status modprobe qmctest i2c_bus=9
expect 'parameters at load' 'sensor 9-0010' mc -p
expect 'the kernel log is clean' '^0$' grep -cE 'Oops|BUG|WARNING:|Call Trace' <(dmesg)
[ $failures = 0 ]
