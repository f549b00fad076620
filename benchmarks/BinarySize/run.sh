#!/usr/bin/env bash
# Prints what each solver adds to a default NativeAOT program, and fails above 64 KiB.
set -euo pipefail
cd "$(dirname "$0")"

size_of() {
  dotnet publish -c Release -p:Solver="$1" -o "bin/$1" --verbosity quiet --nologo >&2 && wc -c < "bin/$1/BinarySize"
}

none=$(size_of None)
status=0
for solver in TwoBits TwoBitsLarge Uneven; do
  size=$(size_of "$solver")
  echo "$solver adds $(((size - none + 1023) / 1024)) KiB"
  ((size - none <= 64 * 1024)) || status=1
done
exit $status
