#!/usr/bin/env bash
# Measures the tables of docs/performance.md and the README, under the JIT and under default NativeAOT, and prints them.
# With --write it also puts them into those pages, and redraws docs/images/performance.png. Run nothing else meanwhile.
set -euo pipefail
cd "$(dirname "$0")/../.."
[[ $# == 0 || $* == --write ]] || { echo "Usage: $0 [--write]" >&2; exit 1; }

out=artifacts/benchmarks
benchmarks/Solver.Benchmarks/build.sh jit aot >&2
for build in jit aot; do
  $out/$build/Solver.Benchmarks manual --seconds 25 --save $out/$build.tsv > $out/$build.md
  grep -E '^## |^The varactor' $out/$build.md >&2
done

$out/jit/Solver.Benchmarks merge $out/jit.tsv $out/aot.tsv ${1:+--pages docs/performance.md README.md}
if (($#)); then
  dotnet run -c Release --project benchmarks/Solver.Plot -- docs/images/performance.png $out/jit.tsv $out/aot.tsv
fi
