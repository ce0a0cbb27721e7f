/* Reads the text of a rule. */
#include "sim/rules/rule.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "sim/plant/plant.h"

#define SPACES    " \t"
#define SIGNS     "<>=!&|"
#define KEYWORDS  "always|never|after|within|until|and|or|not"
#define WORD_SIZE 160

enum word_kind { WORD_END, WORD_KEY, WORD_SIGN, WORD_PLAIN, WORD_QUOTED };

struct reader {
    struct sim *sim;
    struct rule *rule;
    struct sampler *sampler;
    struct error *error;
    const char *rest; /* behind the word */
    enum word_kind kind;
    char word[WORD_SIZE];
};

/* Signs need no spaces around them. Between double quotes, neither they nor keywords count. */
static bool next_word(struct reader *reader)
{
    const char *c = reader->rest + strspn(reader->rest, SPACES);
    size_t length = 0, signs = strspn(c, SIGNS);
    bool in_quotes = false;
    reader->kind = !*c ? WORD_END : signs ? WORD_SIGN : WORD_PLAIN;
    for (; *c && (signs ? length < signs : in_quotes || !strchr(SPACES SIGNS, *c)); c++) {
        if (length + 1 == sizeof reader->word)
            return fail(reader->error, "a word has more than %zu characters", length);
        if (*c == '"') {
            in_quotes = !in_quotes;
            reader->kind = WORD_QUOTED;
        } else if (!in_quotes && (*c == '(' || *c == ')')) {
            return fail(reader->error, "a rule has no brackets, and 'and' binds tighter than 'or': write A and C or B "
                                       "and C, and put a name that has brackets in double quotes");
        } else {
            reader->word[length++] = *c;
        }
    }
    reader->word[length] = '\0';
    reader->rest = c;
    if (reader->kind == WORD_PLAIN && parse_choice(KEYWORDS, reader->word) >= 0)
        reader->kind = WORD_KEY;
    return !in_quotes || fail(reader->error, "a quote is open");
}

static bool is_at(const struct reader *reader, const char *key)
{
    return reader->kind == WORD_KEY && strcasecmp(reader->word, key) == 0;
}

static bool expected(const struct reader *reader, const char *what)
{
    if (reader->kind == WORD_END)
        return fail(reader->error, "%s is missing at the end", what);
    if (is_at(reader, "not") || strcmp(reader->word, "!") == 0)
        return fail(reader->error, "a rule has no '%s': compare with 0, as in pump:running == 0", reader->word);
    return fail(reader->error, "expected %s, not '%.40s'", what, reader->word);
}

static bool is_at_comparison(const struct reader *reader)
{
    return reader->kind != WORD_QUOTED && is_comparison(reader->word);
}

/* The words up to the next keyword or sign, such as "750 rpm". */
static bool take_phrase(struct reader *reader, const char *what, char phrase[WORD_SIZE])
{
    size_t length = 0;
    if (reader->kind < WORD_PLAIN)
        return expected(reader, what);
    do {
        length += (size_t)snprintf(phrase + length, WORD_SIZE - length, "%s%s", length ? " " : "", reader->word);
        if (length >= WORD_SIZE)
            return fail(reader->error, "'%.40s...' is too long for %s", phrase, what);
        if (!next_word(reader))
            return false;
    } while (reader->kind >= WORD_PLAIN && !is_at_comparison(reader));
    return true;
}

/* SOURCE OP VALUE, or a source alone that is on or off. */
static bool read_term(struct reader *reader, struct term *term)
{
    char name[WORD_SIZE], operation[WORD_SIZE] = "!=", value[WORD_SIZE] = "0";
    struct source source;
    if (!take_phrase(reader, "a source", name) || !source_parse(reader->sim, name, &source, reader->error))
        return false;
    if (reader->kind == WORD_SIGN || is_at_comparison(reader)) {
        if (!is_at_comparison(reader))
            return expected(reader, "'and', 'or' or one of == != < <= > >= has lacks");
        snprintf(operation, sizeof operation, "%s", reader->word);
        if (!next_word(reader) || !take_phrase(reader, "a value", value))
            return false;
    } else if (source.kind == SOURCE_STATE || *source_unit(&source)) {
        return fail(reader->error, "%s is not just on or off: compare it with a value", source.name);
    }
    return comparison_parse(&source, operation, value, &term->comparison, reader->error) &&
           sampler_add(reader->sampler, &source, reader->error);
}

/* It begins at the word before its first term. */
static bool read_condition(struct reader *reader, enum rule_part part)
{
    struct rule *rule = reader->rule;
    do {
        if (rule->term_count == RULE_TERMS_MAX)
            return fail(reader->error, "a rule has at most %d comparisons", RULE_TERMS_MAX);
        struct term *term = &rule->terms[rule->term_count++];
        *term = (struct term){.part = part, .follows_or = is_at(reader, "or")};
        if (!next_word(reader) || !read_term(reader, term))
            return false;
    } while (is_at(reader, "and") || is_at(reader, "or"));
    return true;
}

/* "200ms" or "200 ms". It ends at the time's last word. */
static bool read_time(struct reader *reader)
{
    char time[2 * WORD_SIZE];
    if (!next_word(reader))
        return false;
    if (reader->kind != WORD_PLAIN)
        return expected(reader, "a time");
    size_t length = (size_t)snprintf(time, sizeof time, "%s", reader->word);
    if (plant_parse_time(time, length, &reader->rule->within, reader->error))
        return true;
    struct error refusal = *reader->error;
    if (!next_word(reader))
        return false;
    length += (size_t)snprintf(time + length, sizeof time - length, " %s", reader->word);
    return plant_parse_time(time, length, &reader->rule->within, reader->error) ||
           fail(reader->error, "%s", refusal.text);
}

static bool read_after(struct reader *reader)
{
    if (!read_condition(reader, PART_TRIGGER))
        return false;
    reader->rule->form = is_at(reader, "within") ? RULE_WITHIN : RULE_AFTER_NEVER;
    if (is_at(reader, "within"))
        return read_time(reader) && read_condition(reader, PART_CLAIM);
    if (!is_at(reader, "never"))
        return expected(reader, "'within' or 'never'");
    return read_condition(reader, PART_CLAIM) && (!is_at(reader, "until") || read_condition(reader, PART_RELEASE));
}

bool rule_read(struct sim *sim, const char *text, struct rule *rule, struct sampler *sampler, struct error *error)
{
    struct reader reader = {.sim = sim, .rule = rule, .sampler = sampler, .error = error, .rest = text};
    if (!next_word(&reader))
        return false;
    if (!is_at(&reader, "always") && !is_at(&reader, "never") && !is_at(&reader, "after"))
        return expected(&reader, "'always', 'never' or 'after'");
    rule->form = is_at(&reader, "always") ? RULE_ALWAYS : RULE_NEVER;
    return (is_at(&reader, "after") ? read_after(&reader) : read_condition(&reader, PART_CLAIM)) &&
           (reader.kind == WORD_END || expected(&reader, "'and', 'or' or the end of the rule"));
}
