/* What sizes are measured against. */
#include "halt.h"

int main(void) {
    halt();
}
