#include "host/panel/api.h"

#include "format/json.h"
#include "sim/commands/search.h"

#include <stdlib.h>
#include <string.h>

/* Takes over `value`. */
static void write_member(struct text *reply, const char *key, json_t *value)
{
    text_append_json(reply, json_pack("{so}", key, value), 0);
}

void panel_api_error(struct text *reply, const char *message)
{
    write_member(reply, "error", printable_json(message, strlen(message)));
}

static json_t *lines_of(const char *text)
{
    json_t *lines = json_array();
    while (*text) {
        size_t length = strcspn(text, "\n");
        json_array_append_new(lines, printable_json(text, length));
        text += length + (text[length] != '\0');
    }
    return lines;
}

/* For each line of `texts`, whether the search finds it. */
static void write_matches(struct text *reply, const char *search, const char *texts)
{
    json_t *verdicts = json_array();
    char *copy = strdup(texts);
    reply->failed |= !copy;
    for (char *rest = copy; rest;)
        json_array_append_new(verdicts, json_boolean(search_matches(strsep(&rest, "\n"), search)));
    free(copy);
    write_member(reply, "matches", verdicts);
}

/* Returns how many there are, or 0 if the request is not a command. */
static size_t read_words(const json_t *request, const char *words[COMMAND_WORDS_MAX], bool *as_json)
{
    const json_t *list = json_object_get(request, "command");
    size_t count = json_array_size(list);
    for (size_t i = 0; i < count; i++) {
        if (i == COMMAND_WORDS_MAX || !(words[i] = json_string_value(json_array_get(list, i))))
            return 0;
        *as_json |= strcmp(words[i], "--json") == 0;
    }
    return count;
}

static enum command_result run(struct runner *runner, size_t count, const char *const *words, bool as_json,
                               struct text *reply)
{
    struct text out = {0};
    struct error error;
    enum command_result result = COMMAND_USAGE;
    if (count) {
        runner_catch_up(runner);
        result = sim_command(runner->sim, count, words, &out, &error);
    } else {
        fail(&error, "send {\"command\": [WORD, ...]}, with 1 to %d strings", COMMAND_WORDS_MAX);
    }

    if (result != COMMAND_OK)
        panel_api_error(reply, error.text);
    else if (as_json && text_string(&out)[0] == '{')
        text_append(reply, out.data, out.length);
    else
        write_member(reply, "lines", lines_of(text_string(&out)));
    text_free(&out);
    return result;
}

enum command_result panel_api_call(struct runner *runner, struct traffic *traffic, const struct text *request,
                                   struct text *reply)
{
    json_t *json = json_loadb(text_string(request), request->length, JSON_REJECT_DUPLICATES, NULL);
    const char *words[COMMAND_WORDS_MAX];
    bool as_json = false;
    size_t count = read_words(json, words, &as_json);

    enum command_result result = COMMAND_OK;
    uint64_t first = 0;
    if (count == 3 && strcmp(words[0], "watch") == 0 && strcmp(words[1], "--from") == 0 &&
        parse_unsigned(words[2], &first))
        text_append_json(reply, traffic_from(traffic, first), JSON_COMPACT);
    else if (count == 3 && strcmp(words[0], "match") == 0)
        write_matches(reply, words[1], words[2]);
    else
        result = run(runner, count, words, as_json, reply);
    json_decref(json);
    return result;
}
