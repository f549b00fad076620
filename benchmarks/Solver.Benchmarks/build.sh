#!/usr/bin/env bash
# Builds the benchmark, with the release linked in beside today's code, as artifacts/benchmarks/BUILD/Solver.Benchmarks.
#   jit      for the JIT
#   aot      default NativeAOT, with only those generated solvers that the targets and the manual need, which is much quicker
#   aot-all  default NativeAOT, with every generated solver
set -euo pipefail
cd "$(dirname "$0")/../.."

release=c28905e
out=$PWD/artifacts/benchmarks
options=(-c Release --verbosity quiet --nologo -p:RunAnalyzers=false)

build_release() {
  if [[ ! -d $out/release-source ]]; then
    git cat-file -e "$release^{commit}" 2> /dev/null || { echo "The release, $release, is not in this clone's history. Run: git fetch --unshallow" >&2; exit 1; }
    mkdir -p "$out/unpacking"
    git archive $release src 'Directory.*' .editorconfig | tar -x -C "$out/unpacking"

    # Under another name, the release's runtime loads beside today's.
    sed -i.old 's|<AssemblyName>DiscreteBeamforming<|<AssemblyName>DiscreteBeamforming.Release<|' "$out/unpacking/src/Runtime/Runtime.csproj"
    mv "$out/unpacking" "$out/release-source"
  fi

  local sources
  sources=$(cat benchmarks/Solver.Benchmarks/Cases/* benchmarks/Solver.Benchmarks.Release/*.csproj tests/SolverChecks/HardInputs.cs | cksum)
  if [[ $sources != "$(cat "$out/release/sources" 2> /dev/null)" ]]; then
    dotnet build benchmarks/Solver.Benchmarks.Release "${options[@]}" -o "$out/release"
    echo "$sources" > "$out/release/sources"
  fi
}

(($#)) || set -- jit aot
for build in "$@"; do
  case $build in
    jit) command=(build) ;;
    aot) command=(publish -p:EverySolver=false) ;;
    aot-all) command=(publish) ;;
    *) echo "Usage: $0 [jit] [aot] [aot-all]" >&2; exit 1 ;;
  esac

  build_release
  dotnet "${command[@]}" benchmarks/Solver.Benchmarks "${options[@]}" -p:ReleaseFolder="$out/release" -p:NativeOutputPath="bin/native/$build/" -p:NativeIntermediateOutputPath="obj/native/$build/" -o "$out/$build"
done
