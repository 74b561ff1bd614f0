// Each command is defined in the file cmd_NAME.c.
#ifndef CGFORGE_CLI_COMMANDS_H
#define CGFORGE_CLI_COMMANDS_H

#include "cli/command.h"

#define WEAK __attribute__((weak))
extern const Command command_new WEAK;
extern const Command command_build WEAK;
extern const Command command_check WEAK;
extern const Command command_preview WEAK;
extern const Command command_trace WEAK;
extern const Command command_pot WEAK;
extern const Command command_encode WEAK;
extern const Command command_decode WEAK;
extern const Command command_glyph WEAK;
extern const Command command_init WEAK;
extern const Command command_list WEAK;
extern const Command command_rom WEAK;
extern const Command command_verify WEAK;
extern const Command command_identify WEAK;

#endif
