// Unicode's normal forms and grapheme clusters.
#ifndef CGFORGE_TEXT_NORMAL_H
#define CGFORGE_TEXT_NORMAL_H

#include "base/unicode.h"

// No real cluster has more code points, even when decomposed.
enum { LONGEST_CLUSTER = 32, NARROW_VOICED_MARK = 0xFF9E, NARROW_SEMI_VOICED_MARK = 0xFF9F };

typedef enum { FORM_COMPOSED, FORM_DECOMPOSED, FORM_COMPATIBLE } NormalForm;

// NFC, NFD or NFKC, without the invisible characters. Text that is invalid, or longer than a
// cluster can be, is given back as it is.
Span normal_form(Context *context, Span text, NormalForm form);

// Takes one grapheme cluster from a span that is not empty, but at most LONGEST_CLUSTER code
// points of it.
Span cluster_take(Span *rest);

// Cuts the decomposed cluster before its last code point. False if it has only one.
bool cluster_split_last(Context *context, Span cluster, Span *base, Span *last);

// NO_CODE_POINT unless the text is exactly one.
CodePoint sole_code_point(Span text);
CodePoint first_code_point(Span text);
Span code_point_text(Context *context, CodePoint code_point);

bool is_capital(CodePoint code_point);
bool is_small_letter(CodePoint code_point);

// The half-width ﾞ and ﾟ: they join the cluster before them, but have a cell of their own.
bool is_spacing_voicing_mark(CodePoint code_point);

#endif
