// Runs a fuzz target on the files named, for compilers that have no libFuzzer.
#include <stdio.h>
#include <stdlib.h>

#include "base/file.h"
#include "fuzz.h"

int main(int count, char **arguments) {
    Context context = {0};
    for (int i = 1; i < count; i++) {
        Span input;
        if (!file_read(&context, arguments[i], NOWHERE, MEBIBYTE, &input)) {
            fprintf(stderr, "cannot read %s\n", arguments[i]);
            return EXIT_FAILURE;
        }
        LLVMFuzzerTestOneInput(span_bytes(input), input.length);
    }
    context_release(&context);
    printf("%s: %d inputs replayed\n", arguments[0], count - 1);
    return EXIT_SUCCESS;
}
