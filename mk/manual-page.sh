#!/bin/sh
# Prints cgforge.1. Its COMMANDS section is the program's own help, so the two cannot drift apart.
set -eu
cgforge=$1

# Help text is set as it stands; roff must not read its backslashes, quotes or first dots.
verbatim() {
    echo '.nf'
    sed -e 's/\\/\\e/g' -e 's/-/\\-/g' -e "s/'/\\\\(aq/g" -e 's/`/\\(ga/g' -e 's/^\./\\\&./'
    echo '.fi'
}

cat <<ROFF
.\\" -*- coding: UTF-8 -*-
.\\" Made by 'make generated' from mk/manual-page.sh.
.TH CGFORGE 1 2026-12-21 "$("$cgforge" --version)" "User Commands"
ROFF
cat <<'ROFF'
.SH NAME
cgforge \- compile text, fonts and icons for character LCDs
.SH SYNOPSIS
.B cgforge
.I command
.RI [ option ]...
.RI [ operand ]...
.SH DESCRIPTION
.B cgforge
turns Unicode text, BDF fonts and images into ROM codes, CGRAM tables,
packed bus sequences and C headers for displays with an HD44780, SED1200,
ST7032, WS0010 or US2066 controller.
The display shows what was written, or the build says why it cannot.
.PP
Results go to standard output or to the file named by
.BR \-o ,
which is written whole or not at all.
Diagnostics go to standard error as
.IR file : line : column ": error: " message .
The file name
.B \-
is standard input, and
.B \-\-
ends the options.
.SH COMMANDS
ROFF
for command in $("$cgforge" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p'); do
    echo ".SS $command"
    "$cgforge" "$command" --help | sed '1s/^[^:]*: //' | verbatim
done
cat <<'ROFF'
.SH ENVIRONMENT
.TP
.B NO_COLOR
Turns colour off.
Otherwise colour is used when writing to a terminal.
.SH EXIT STATUS
0 when done, 1 for bad input, a mismatch or a failed write, 2 for wrong usage.
.SH SEE ALSO
The manual, which describes the project file, the firmware API and the packed
format, is installed in
.I share/doc/cgforge
under the same prefix.
ROFF
