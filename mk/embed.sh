#!/bin/sh
# Prints the C that holds the named files, as tools/base/embedded.h declares them.
set -eu

echo '#include "base/embedded.h"'
index=0
for path in "$@"; do
    echo "static const unsigned char file_${index}[] = {"
    od -An -v -tu1 "$path" | sed 's/\([0-9]\)  */\1,/g; s/\([0-9]\)$/\1,/'
    echo '0};'
    index=$((index + 1))
done

echo 'const EmbeddedFile embedded_files[] = {'
index=0
for path in "$@"; do
    echo "    {\"$path\", {(const char *)file_$index, sizeof file_$index - 1}},"
    index=$((index + 1))
done
echo '};'
echo "const size_t embedded_file_count = $#;"
