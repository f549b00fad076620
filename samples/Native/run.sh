#!/bin/sh
# Builds the shared library, calls it from C and from Python, and checks the answers.
# For Linux. Needs the .NET SDK, a C compiler and Python 3.9 or later.
set -eu
cd "$(dirname "$0")"
out="$(cd ../.. && pwd)/artifacts/native"

dotnet publish -c Release --use-current-runtime -o "$out" --verbosity quiet
"${CC:-cc}" -std=gnu11 -Wall -Wextra -Werror -pthread main.c -o "$out/main" -L"$out" -lpanel -lm -Wl,-rpath,'$ORIGIN'

from_c="$("$out/main")"
echo "C:      $from_c"
from_python="$(python3 panel.py "$out/libpanel.so")"
echo "Python: $from_python"

if [ "$from_c" != "$from_python" ]; then
    echo "C and Python disagree." >&2
    exit 1
fi
echo "Both reach the optimum."
