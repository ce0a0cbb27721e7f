/* Options, read and explained from one table. They may be given as --name VALUE or --name=VALUE, before or after the
 * operands, and are never abbreviated, so that a new option cannot break a script. */
#ifndef VFDSIM_CLI_OPTIONS_H
#define VFDSIM_CLI_OPTIONS_H

#include "base/base.h"

enum option_kind {
    OPTION_VALUE,    /* once, with a value */
    OPTION_REPEATED, /* any number of times, with a value */
    OPTION_FLAG,
    OPTION_OPTIONAL, /* --name or --name=VALUE */
};

struct cli_option {
    const char *name;
    enum option_kind kind;
    const char *value_name;
    const char *help; /* may have line ends */
    char letter;      /* or 0 */
};

/* Each is ended by a row without a name. A row hides one of its name in a later table. */
#define OPTION_TABLES_MAX 6
typedef const struct cli_option *option_tables[OPTION_TABLES_MAX];

struct argument {
    const char *option; /* its name */
    const char *value;  /* "" for a flag */
    const char *file;   /* where it was written, or NULL for the command line */
    unsigned line;
};

/* The strings stay those of argv. */
struct arguments {
    struct argument *options;
    size_t option_count;
    const char **operands;
    size_t operand_count;
    const char **after_dashes; /* the operands after --, or NULL. A NULL ends them. */
    bool help;
};

enum operand_style {
    OPERANDS_ANYWHERE,
    OPERANDS_LAST, /* all from the first on, so that one can be -50; only a --help straight after the first is none */
    OPERANDS_VERBATIM, /* all from the first on */
};

bool arguments_parse(struct arguments *arguments, const option_tables tables, enum operand_style style, char **argv,
                     struct error *error);
void arguments_free(struct arguments *arguments);

bool arguments_add(struct arguments *arguments, struct argument argument, struct error *error);

/* The first use of an option after `previous`, which may be NULL. NULL if there is none. */
const struct argument *arguments_next(const struct arguments *arguments, const char *option,
                                      const struct argument *previous);

/* The value of an option that is given at most once, or NULL. */
const char *arguments_value(const struct arguments *arguments, const char *option);

/* Likewise as a whole number. It leaves `number` alone if the option is not given. */
bool arguments_number(const struct arguments *arguments, const char *option, int64_t min, int64_t max, int64_t *number,
                      struct error *error);

/* Puts where the argument was given in front of the error, and returns false. */
bool argument_blame(const struct argument *argument, struct error *error);

/* One entry of a help text, in two columns. */
void print_help_entry(const char *term, const char *help);
void options_print(const option_tables tables);

#endif
