#!/bin/sh
# Builds the ns-3 program if its sources have changed, and runs it. `sh run.sh --help` lists the flags.
# For an ns-3 that is not the system's, set CXXFLAGS, LDFLAGS and, if its libraries have other names, NS3_LIBS.
set -eu

case $0 in
  */*) here=${0%/*} ;;
  *) here=. ;;
esac
program=$here/build/simulate
: "${CXX:=g++}" "${CXXFLAGS:=}" "${LDFLAGS:=}"
: "${NS3_LIBS:=-lns3-core -lns3-network -lns3-internet -lns3-point-to-point -lns3-virtual-net-device -lns3-applications}"

missing() {
  printf '%s is missing. On Debian or Ubuntu, run: sudo apt-get install g++ libns3-dev\n' "$1" >&2
  exit 1
}

is_built() {
  [ -x "$program" ] || return 1
  for source in "$here"/src/*; do
    if [ "$source" -nt "$program" ]; then return 1; fi
  done
}

if ! is_built; then
  $CXX --version >/dev/null 2>&1 || missing "The C++ compiler $CXX"
  echo '#include <ns3/nstime.h>' | $CXX -std=c++17 $CXXFLAGS -E -x c++ - >/dev/null 2>&1 || missing "ns-3"
  echo "Building the program..." >&2
  mkdir -p "$here/build"
  $CXX -std=c++17 -O1 $CXXFLAGS "$here"/src/*.cc -o "$program.$$" $LDFLAGS $NS3_LIBS
  mv "$program.$$" "$program"
fi

exec "$program" --data="$here/data" --results="$here/results" "$@"
