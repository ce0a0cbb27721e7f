#include "cli/options.h"
#include "format/text.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define HELP_COLUMN 32

static bool is_named(const struct cli_option *option, const char *word, size_t length)
{
    if (word[1] != '-')
        return length == 2 && word[1] == option->letter;
    return strlen(option->name) == length - 2 && strncmp(option->name, word + 2, length - 2) == 0;
}

static const struct cli_option *find_option(const option_tables tables, const char *word, size_t length)
{
    for (size_t i = 0; i < OPTION_TABLES_MAX && tables[i]; i++) {
        for (const struct cli_option *option = tables[i]; option->name; option++) {
            if (is_named(option, word, length))
                return option;
        }
    }
    return NULL;
}

bool arguments_add(struct arguments *arguments, struct argument argument, struct error *error)
{
    struct argument *grown = reallocarray(arguments->options, arguments->option_count + 1, sizeof *grown);
    if (!grown)
        return fail(error, "out of memory");
    grown[arguments->option_count++] = argument;
    arguments->options = grown;
    return true;
}

/* Leaves `argv` at the last word that it has used. */
static bool take_option(struct arguments *arguments, const option_tables tables, char ***argv, struct error *error)
{
    const char *word = **argv;
    size_t length = strcspn(word, "=");
    const struct cli_option *option = find_option(tables, word, length);
    if (!option)
        return fail(error, "there is no option %.*s", (int)length, word);
    const char *value = word[length] ? word + length + 1 : NULL;
    if (value && option->kind == OPTION_FLAG)
        return fail(error, "--%s takes no value", option->name);
    if (option->kind == OPTION_VALUE || option->kind == OPTION_REPEATED) {
        const char *next = (*argv)[1];
        if (!value && next && strncmp(next, "--", 2) != 0)
            value = *++*argv;
        if (!value || !*value)
            return fail(error, "--%s needs a value: %s", option->name, option->value_name);
    }
    if (option->kind != OPTION_REPEATED && arguments_value(arguments, option->name))
        return fail(error, "--%s is given twice", option->name);
    return arguments_add(arguments, (struct argument){.option = option->name, .value = value ? value : ""}, error);
}

bool arguments_parse(struct arguments *arguments, const option_tables tables, enum operand_style style, char **argv,
                     struct error *error)
{
    size_t count = 0;
    while (argv[count])
        count++;
    *arguments = (struct arguments){.operands = calloc(count + 1, sizeof *arguments->operands)};
    if (!arguments->operands)
        return fail(error, "out of memory");

    for (bool only_operands = false; *argv; argv++) {
        const char *word = *argv;
        if (style == OPERANDS_LAST && strcmp(word, "--help") == 0 && arguments->operand_count == 1) {
            arguments->help = true;
        } else if (only_operands || word[0] != '-' || word[1] == '\0') {
            arguments->operands[arguments->operand_count++] = word;
            only_operands |= style != OPERANDS_ANYWHERE;
        } else if (strcmp(word, "--") == 0) {
            only_operands = true;
            arguments->after_dashes = arguments->operands + arguments->operand_count;
        } else if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
            arguments->help = true;
        } else if (!take_option(arguments, tables, &argv, error)) {
            return false;
        }
    }
    return true;
}

void arguments_free(struct arguments *arguments)
{
    free(arguments->options);
    free(arguments->operands);
}

const struct argument *arguments_next(const struct arguments *arguments, const char *option,
                                      const struct argument *previous)
{
    for (size_t i = previous ? (size_t)(previous - arguments->options) + 1 : 0; i < arguments->option_count; i++) {
        if (strcmp(arguments->options[i].option, option) == 0)
            return &arguments->options[i];
    }
    return NULL;
}

const char *arguments_value(const struct arguments *arguments, const char *option)
{
    const struct argument *argument = arguments_next(arguments, option, NULL);
    return argument ? argument->value : NULL;
}

bool arguments_number(const struct arguments *arguments, const char *option, int64_t min, int64_t max, int64_t *number,
                      struct error *error)
{
    const char *value = arguments_value(arguments, option);
    return !value || parse_integer(value, min, max, number) ||
           fail(error, "--%s: '%.40s' is not a number from %" PRId64 " to %" PRId64, option, value, min, max);
}

bool argument_blame(const struct argument *argument, struct error *error)
{
    if (argument->file)
        return fail(error, "%s:%u: %s", argument->file, argument->line, error->text);
    return fail(error, "--%s: %s", argument->option, error->text);
}

void print_help_entry(const char *term, const char *help)
{
    int column = printf("  %s", term);
    if (column + 2 > HELP_COLUMN) {
        putchar('\n');
        column = 0;
    }
    do {
        int length = (int)strcspn(help, "\n");
        printf("%*s%.*s\n", HELP_COLUMN - column, "", length, help);
        help += length;
        column = 0;
    } while (*help++);
}

void options_print(const option_tables tables)
{
    for (size_t i = 0; i < OPTION_TABLES_MAX && tables[i]; i++) {
        for (const struct cli_option *option = tables[i]; option->name; option++) {
            char word[HELP_COLUMN];
            if (find_option(tables, word, (size_t)snprintf(word, sizeof word, "--%s", option->name)) != option)
                continue;
            char letter[] = {'-', option->letter, ',', ' ', '\0'}, term[2 * HELP_COLUMN];
            bool optional = option->kind == OPTION_OPTIONAL;
            snprintf(term, sizeof term, "%s--%s%s%s%s", option->letter ? letter : "", option->name,
                     optional ? "[=" : " ", option->value_name ? option->value_name : "", optional ? "]" : "");
            print_help_entry(term, option->help);
        }
    }
}
