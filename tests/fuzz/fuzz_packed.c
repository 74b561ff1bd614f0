// Any bytes either are refused, or mean the same steps after they are packed again.
#include <stdlib.h>
#include <string.h>

#include "fuzz.h"
#include "sequence/packed.h"

static bool survives_repacking(Context *context, const Steps *steps) {
    Span packed = steps_pack(context, steps);
    Steps again = {0};
    return steps_unpack(context, &packed, NOWHERE, &again) && again.count == steps->count &&
           (again.count == 0 || memcmp(again.items, steps->items, again.count * sizeof(Step)) == 0);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Context context = {0};
    Span bytes = span_of_bytes(data, size);
    Steps steps = {0};
    if (steps_unpack(&context, &bytes, NOWHERE, &steps) && !survives_repacking(&context, &steps)) {
        abort();
    }
    context_release(&context);
    return 0;
}
