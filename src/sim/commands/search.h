/* Finding what a user has typed. The panel's filters follow the same rules, in page/search.js. */
#ifndef VFDSIM_SIM_COMMANDS_SEARCH_H
#define VFDSIM_SIM_COMMANDS_SEARCH_H

#include <stdbool.h>

/* Whether `text` has every word of `search`. Letter case does not count, nor do blanks and punctuation unless they
 * stand between two digits, nor the 0x or h of a hexadecimal number. */
bool search_matches(const char *text, const char *search);

#endif
