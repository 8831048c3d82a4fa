#!/bin/bash
# Gives each fuzz target its seeds, and the inputs that once made it fail.
set -euo pipefail
: "${srcdir:?}" "${builddir:?}"

for folder in "$srcdir"/tests/fuzz/inputs/*; do
    "$builddir/tests/fuzz/${folder##*/}" "$folder"/*
done
