#!/bin/sh
# Runs an fc302 at node 1 for a minute, guards it from a background job, and prints its speed now and then.
set -e
cansend vcan0 701#R
while sleep 5; do cansend vcan0 701#R; done &
guard=$!
cansend vcan0 000#0101
cansend vcan0 301#7C040020
sleep 1
vfdsim ctl get 1 16-17
vfdsim ctl wait 1 16-17 eq 750
sleep 60
vfdsim ctl get 1 16-17
cansend vcan0 301#3C040000
sleep 2
vfdsim ctl get 1 16-17
kill $guard
