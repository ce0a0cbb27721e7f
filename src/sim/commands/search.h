/* Finding what a user has typed, for `parameters` and for every filter of the panel. */
#ifndef VFDSIM_SIM_COMMANDS_SEARCH_H
#define VFDSIM_SIM_COMMANDS_SEARCH_H

#include <stdbool.h>

/* Whether `text` has every word of `search`, and none of those that are written as -word. Letter case does not count,
 * nor do blanks and punctuation unless they stand between two digits, nor the 0x or h of a hexadecimal number. A word
 * may not start inside a number, so 3-41 does not find 13-41. It changes `text`. */
bool search_matches(char *text, const char *search);

#endif
