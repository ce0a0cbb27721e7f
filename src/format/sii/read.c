/* From an SII image to a dictionary. */
#include "format/sii/sii.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/arena.h"
#include "format/sii/objects.h"

#define WARNINGS_MAX 10

struct reader {
    const char *name;
    const uint8_t *image;
    size_t size;
    warning_fn *warn;
    void *context;
    unsigned warning_count;
    char strings[SII_STRINGS_MAX + 1][SII_TEXT_SIZE];
    struct outline outline;
};

static void note(void *context, const void *origin, const char *text)
{
    struct reader *reader = context;
    struct error message;
    if (origin)
        fail(&message, "%s: byte %td: %s", reader->name, (const uint8_t *)origin - reader->image, text);
    else
        fail(&message, "%s: %s", reader->name, text);
    if (reader->warn && (!origin || reader->warning_count++ < WARNINGS_MAX))
        reader->warn(reader->context, message.text);
}

static void read_strings(struct reader *reader)
{
    struct text clean = {0};
    for (unsigned number = 1; number <= SII_STRINGS_MAX; number++) {
        char *string = reader->strings[number];
        sii_string(reader->image, reader->size, number, string);
        text_clear(&clean);
        text_append_printable(&clean, string, strlen(string));
        snprintf(string, SII_TEXT_SIZE, "%s", text_string(&clean));
    }
    text_free(&clean);
}

static void read_general(struct reader *reader)
{
    struct outline *outline = &reader->outline;
    uint8_t general[GENERAL_SIZE] = {0};
    struct sii_category category = sii_find(reader->image, reader->size, CATEGORY_GENERAL);
    if (category.size)
        memcpy(general, category.body, earlier(category.size, sizeof general));
    for (size_t i = 0; i < COUNT_OF(outline->identity); i++)
        outline->identity[i] = get_u32(reader->image + 2 * SII_IDENTITY + sizeof(uint32_t) * i);
    outline->name = reader->strings[general[GENERAL_NAME]];
    outline->order_code = general[GENERAL_ORDER] ? reader->strings[general[GENERAL_ORDER]] : outline->name;
    if (get_u16(reader->image + 2 * SII_PROTOCOLS) & PROTOCOL_COE)
        outline->coe = general[GENERAL_COE] | COE_SDO;
}

static void read_sms(struct reader *reader)
{
    struct outline *outline = &reader->outline;
    struct sii_category category = sii_find(reader->image, reader->size, CATEGORY_SM);
    outline->sm_count = earlier(category.size / SII_SM_SIZE, OUTLINE_SMS_MAX);
    for (size_t n = 0; n < outline->sm_count; n++) {
        const uint8_t *sm = category.body + n * SII_SM_SIZE;
        enum sm_type type = sm[SII_SM_TYPE];
        if (!type || type > SM_FOR_INPUTS)
            type = outline_sm_type(get_u16(sm + SII_SM_START), sm[SII_SM_CONTROL]);
        outline->sms[n] = (struct outline_sm){get_u16(sm + SII_SM_START), get_u16(sm + SII_SM_LENGTH),
                                              sm[SII_SM_CONTROL], sm[SII_SM_ENABLE], type};
    }
}

static bool read_pdos(struct reader *reader, const struct sii_category *category, struct error *error)
{
    const uint8_t *end = category->body + category->size;
    for (const uint8_t *at = category->body; end - at >= SII_PDO_SIZE;) {
        struct outline_pdo *pdo = outline_add_pdo(
            &reader->outline,
            (struct outline_pdo){
                .index = get_u16(at + SII_PDO_INDEX),
                .flags = get_u16(at + SII_PDO_FLAGS),
                .sm = at[SII_PDO_SM],
                .direction = category->type == CATEGORY_RXPDO ? PDO_RECEIVE : PDO_TRANSMIT,
                .name = reader->strings[at[SII_PDO_NAME]],
                .entry_count = earlier(at[SII_PDO_COUNT], (size_t)(end - at - SII_PDO_SIZE) / SII_ENTRY_SIZE),
                .origin = at,
            },
            error);
        if (!pdo)
            return false;
        if (pdo->entry_count < at[SII_PDO_COUNT])
            note(reader, at, "the category ends inside this PDO");
        outline_check_sm(&reader->outline, pdo);
        at += SII_PDO_SIZE;
        for (size_t i = 0; i < pdo->entry_count; i++, at += SII_ENTRY_SIZE)
            pdo->entries[i] = (struct outline_entry){
                PDO_MAPPING(get_u16(at + SII_ENTRY_INDEX), at[SII_ENTRY_SUB], at[SII_ENTRY_BITS]), at[SII_ENTRY_TYPE],
                reader->strings[at[SII_ENTRY_NAME]], at, 0};
    }
    return true;
}

static bool read_outline(struct reader *reader, struct error *error)
{
    struct outline *outline = &reader->outline;
    if (reader->size < SII_HEADER_SIZE || reader->size > SII_IMAGE_MAX)
        return fail(error, "an SII image has %d to %d bytes, and this has %zu", SII_HEADER_SIZE, SII_IMAGE_MAX,
                    reader->size);
    if (reader->image[2 * SII_CHECKSUM] != sii_checksum(reader->image))
        note(reader, reader->image + 2 * SII_CHECKSUM, "the checksum is wrong: is this an SII image?");
    read_strings(reader);
    read_general(reader);
    read_sms(reader);
    for (struct sii_category category = {0}; sii_next(reader->image, reader->size, &category);)
        if ((category.type == CATEGORY_RXPDO || category.type == CATEGORY_TXPDO) &&
            !read_pdos(reader, &category, error))
            return false;
    if (outline->coe && !outline->pdo_count)
        note(reader, NULL, "the image tells nothing of the device's objects: use its ESI file for those");
    return outline->pdo_count || outline_assume_bytes(outline, error);
}

struct dictionary *sii_read(const char *name, const uint8_t *image, size_t size, warning_fn *warn, void *context,
                            struct error *error)
{
    struct reader *reader = calloc(1, sizeof *reader);
    struct builder *builder = reader ? builder_new() : NULL;
    if (!builder) {
        free(reader);
        return fail_null(error, "out of memory");
    }
    reader->name = name;
    reader->image = image;
    reader->size = size;
    reader->warn = warn;
    reader->context = context;
    reader->outline.warn = note;
    reader->outline.context = reader;

    struct dictionary *dictionary = NULL;
    if (read_outline(reader, error) && outline_complete(&reader->outline, builder, error)) {
        builder_sii(builder, image, size);
        dictionary = builder_finish(builder, error);
    } else {
        builder_free(builder);
    }
    if (!dictionary)
        fail(error, "%s: %s", name, error->text);
    arena_free(reader->outline.arena);
    free(reader);
    return dictionary;
}
