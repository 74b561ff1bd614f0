/* Hands out functions by address, so that each is compiled whole, for any caller and any display.
 * With PRINTS defined the encoder's are among them, and the difference in size is all their code.
 */
#include "cgforge_text.h"

typedef void (*Function)(void);

Function functions[] = {
    (Function)cgforge_advance, (Function)cgforge_take_,
    (Function)cgforge_width,   (Function)cgforge_write_codes,
#ifdef PRINTS
    (Function)cgforge_print,   (Function)cgforge_cache_init,
#endif
};
