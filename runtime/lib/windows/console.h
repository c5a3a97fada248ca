/* The console of Windows, on a terminal that takes ANSI's escapes. */
#pragma once
#include "../stdio/terminal.h"

/* Light grey on black, which stands for the terminal's own colours. */
#define USUAL_COLOURS 0x07

/* Each of these does nothing, and gives false, unless standard output is a terminal. */
bool __steer_screen(const char *escapes);
bool __clear_screen(void);
/* The low four bits are the colour of the text, and the next four that of its background. */
bool __set_colours(int colours);
bool __set_title(const char *title, size_t size);

/* Waits for a key of the terminal's, and takes all of its bytes. */
void __skip_key(void);
