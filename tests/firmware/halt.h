#ifndef HALT_H
#define HALT_H

#include <avr/interrupt.h>
#include <avr/sleep.h>

/* simavr ends a run when the processor sleeps with interrupts off. */
static inline void halt(void) {
    cli();
    sleep_cpu();
}

#endif
