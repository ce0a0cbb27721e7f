/* The results for programs: JSON, and JUnit's XML for a CI server. */
#include "host/explore/explore.h"

#include <string.h>

#include "sim/sim.h"

/* Unlike the words for people, a command keeps its line ends and tabs. */
static json_t *replay_json(const struct exploration *exploration, const struct attempt *attempt)
{
    struct text replay = {0};
    attempt_replay(exploration, attempt, &replay);
    json_t *json = json_stringn(text_string(&replay), replay.length);
    json = json ? json : printable_json(text_string(&replay), replay.length);
    text_free(&replay);
    return json;
}

void explore_json(const struct exploration *exploration, struct text *out)
{
    json_t *runs = json_array();
    for (size_t i = 0; i < exploration->count; i++) {
        const struct attempt *attempt = &exploration->attempts[i];
        if (attempt->done)
            json_array_append_new(runs,
                                  json_pack("{ss ss sf ss ss so}", "fault", attempt->kind->name, "device",
                                            attempt_target(exploration, attempt), "at_ms", in_milliseconds(attempt->at),
                                            "verdict", verdict_names[attempt->verdict], "cause", attempt_cause(attempt),
                                            "replay", replay_json(exploration, attempt)));
    }
    const struct attempt *plain = &exploration->plain;
    text_append_json(out,
                     json_pack("{ss? sb sb so}", "without_fault", plain->done ? verdict_names[plain->verdict] : NULL,
                               "repeatable", exploration->repeats, "interrupted", exploration->interrupted, "runs",
                               runs),
                     JSON_INDENT(1) | JSON_REAL_PRECISION(15));
}

/* Line by line, so that the line ends stay and no other control character does. */
static void append_xml(struct text *out, const char *text)
{
    struct text line = {0};
    while (*text) {
        size_t length = strcspn(text, "\n");
        text_clear(&line);
        text_append_printable(&line, text, length);
        for (const char *c = text_string(&line); *c; c++) {
            if (strchr("<>&\"", *c))
                text_printf(out, "&#%d;", *c);
            else if (strncmp(c, "\xEF\xBF", 2) == 0 && (c[2] == '\xBE' || c[2] == '\xBF') && (c += 2))
                text_printf(out, "?"); /* U+FFFE and U+FFFF are not XML */
            else
                text_append(out, c, 1);
        }
        text += length;
        text_printf(out, "%s", *text == '\n' && *text++ ? "\n" : "");
    }
    text_free(&line);
}

static void append_case(const struct exploration *exploration, const struct attempt *attempt, bool fails,
                        struct text *out)
{
    text_printf(out, "    <testcase classname=\"%s\" name=\"", attempt->kind ? attempt->kind->name : "no-fault");
    append_xml(out, attempt->kind ? attempt_target(exploration, attempt) : "the run without a fault");
    for (size_t i = 0; i < FAULT_LINES_MAX && *attempt->lines[i]; i++) {
        text_printf(out, i ? ", " : ": ");
        append_xml(out, attempt->lines[i]);
    }
    if (!fails) {
        text_printf(out, "\"/>\n");
        return;
    }
    text_printf(out, "\">\n      <failure type=\"%s\" message=\"%s: ", verdict_names[attempt->verdict],
                verdict_names[attempt->verdict]);
    append_xml(out, attempt_cause(attempt));
    text_printf(out, "\">");
    struct text body = {0};
    attempt_story(attempt, "", &body);
    attempt_replay(exploration, attempt, &body);
    append_xml(out, text_string(&body));
    text_free(&body);
    text_printf(out, "</failure>\n    </testcase>\n");
}

void explore_junit(const struct exploration *exploration, struct text *out)
{
    const struct attempt *plain = &exploration->plain;
    bool plain_fails = plain->done && plain->verdict != VERDICT_RECOVERED;
    size_t count = plain_fails;
    for (size_t i = 0; i < exploration->count; i++)
        count += exploration->attempts[i].done;
    text_printf(out,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
                "  <testsuite name=\"vfdsim explore\" tests=\"%zu\" failures=\"%zu\" errors=\"0\">\n",
                count, explore_failures(exploration) + plain_fails);
    if (plain_fails)
        append_case(exploration, plain, true, out);
    for (size_t i = 0; i < exploration->count; i++) {
        const struct attempt *attempt = &exploration->attempts[i];
        if (attempt->done)
            append_case(exploration, attempt, verdict_fails(attempt->verdict), out);
    }
    text_printf(out, "  </testsuite>\n</testsuites>\n");
}
