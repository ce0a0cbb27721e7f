/* The PDOs that a DC mode selects. An oversampling terminal without CoE is never told of them: its master only sizes
 * the sync managers to suit. So the user names the mode. */
#include "format/esi/read/reader.h"

#include <string.h>
#include <strings.h>

static bool selects_pdos(const struct node *device)
{
    EACH_NODE(mode, device, "Dc/OpMode")
        if (node_at(mode, "Sm/Pdo"))
            return true;
    return false;
}

static const struct node *find_mode(struct reader *reader, const char *wanted)
{
    struct text names = {0};
    const struct node *found = NULL;
    EACH_NODE(mode, reader->device, "Dc/OpMode") {
        if (!found &&
            (strcasecmp(node_text(mode, "Name"), wanted) == 0 || strcasecmp(node_text(mode, "Desc"), wanted) == 0))
            found = mode;
        esi_mention(&names, node_text(mode, "Name"));
    }
    if (!found)
        fail(reader->error, "there is no DC mode '%.60s', only %s", wanted, text_string(&names));
    text_free(&names);
    return found;
}

/* Moves a PDO behind the first `count`, which the mode has named before it. */
static bool assign(struct reader *reader, const struct node *node, uint8_t sm, size_t *count)
{
    struct outline *outline = &reader->outline;
    uint16_t index = reader_index(reader, node, reader->parts);
    size_t i = *count;
    while (i < outline->pdo_count && outline->pdos[i].index != index)
        i++;
    if (i == outline->pdo_count)
        return node_fail(node, reader->error, "this DC mode has %04Xh twice, or the device lacks it", index);
    struct outline_pdo pdo = outline->pdos[i];
    const struct part *part = reader->pdo_parts[i];
    uint32_t samples = reader_number(reader, node, "@OSFac", UINT16_MAX, 1);
    if (samples * pdo.entry_count > OUTLINE_ENTRIES_MAX)
        return node_fail(node, reader->error, "a PDO has at most %d entries, in all samples", OUTLINE_ENTRIES_MAX);
    pdo.sm = sm;
    pdo.repeats = (uint8_t)(samples ? samples - 1 : 0);
    outline_check_sm(outline, &pdo);
    outline->pdos[i] = outline->pdos[*count];
    reader->pdo_parts[i] = reader->pdo_parts[*count];
    outline->pdos[*count] = pdo;
    reader->pdo_parts[(*count)++] = part;
    return true;
}

bool read_dc_mode(struct reader *reader, const char *wanted)
{
    struct outline *outline = &reader->outline;
    bool matters = !outline->coe && selects_pdos(reader->device);
    if (!*wanted && matters)
        reader_warn(reader, NULL,
                    "the DC mode decides this device's PDOs: add :dc=MODE, such as :dc=%.40s, unless the master goes "
                    "by the SII",
                    node_text(reader->device, "Dc/OpMode/Name"));
    for (size_t i = 0; outline->coe && i < outline->pdo_count; i++)
        if (reader_number(reader, outline->pdos[i].origin, "@OSMax", UINT16_MAX, 0) > 1)
            reader_warn(reader, outline->pdos[i].origin,
                        "each further sample of %04Xh that a master assigns is a value of its own",
                        outline->pdos[i].index);
    if (!*wanted)
        return true;
    if (!matters)
        return fail(reader->error, "%.60s needs no :dc=, since its master tells it all that a DC mode selects",
                    outline->order_code);
    const struct node *mode = find_mode(reader, wanted);
    if (!mode)
        return false;
    size_t count = 0;
    EACH_NODE(sm, mode, "Sm")
        EACH_NODE(pdo, sm, "Pdo")
            if (!assign(reader, pdo, (uint8_t)reader_number(reader, sm, "@No", UINT8_MAX, SII_NO_SM), &count))
                return false;
    for (size_t i = count; count && i < outline->pdo_count; i++)
        outline->pdos[i].sm = SII_NO_SM;
    return true;
}
