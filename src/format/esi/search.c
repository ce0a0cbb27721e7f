/* The index of the folders. A vendor's collection has a gigabyte, so the files are not parsed: only the Type elements
 * that have a product code are cut out of them. The file that is then chosen is read properly. */
#include "format/esi/catalog.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/arena.h"

#define DEPTH_MAX    8
#define ELEMENT_MAX  1024 /* bytes in a Type */
#define HEADING_SIZE 200  /* bytes that hold the XML declaration */

struct search {
    struct esi_catalog *catalog;
    struct text visited; /* the folders, without links, each between zero bytes */
    struct text path;
};

bool esi_add_folders(struct esi_catalog *catalog, const char *folders, bool must_exist, struct error *error)
{
    struct text folder = {0}, names = {0};
    bool good = true;
    for (; good && *(folders += strspn(folders, ":")); folders += strcspn(folders, ":")) {
        text_clear(&folder);
        text_append(&folder, folders, strcspn(folders, ":"));
        if (catalog->files->list(text_string(&folder), &names, error))
            text_append(&catalog->folders, folder.data, folder.length + 1);
        else if (must_exist)
            good = false;
        else if (catalog->warn)
            catalog->warn(catalog->context, error->text);
    }
    text_free(&folder);
    text_free(&names);
    return good && (!catalog->folders.failed || fail(error, "out of memory"));
}

bool esi_has_folders(const struct esi_catalog *catalog)
{
    return catalog->folders.length != 0;
}

static const char *find(const char *at, const char *end, const char *word)
{
    at = memmem(at, (size_t)(end - at), word, strlen(word));
    return at ? at : end;
}

/* `heading` is the file's declaration, which says what its bytes mean. */
static void index_element(struct esi_catalog *catalog, const char *path, const struct text *heading, const char *at,
                          const char *end)
{
    struct text piece = {0};
    struct error ignored;
    text_append(&piece, text_string(heading), heading->length);
    text_append(&piece, at, (size_t)(end - at));
    struct tree *tree = tree_read(path, (const uint8_t *)text_string(&piece), piece.length, &ignored);
    if (tree) {
        struct esi_choice found = candidate_of(tree->root);
        found.path = path;
        found.type = arena_copy(&catalog->arena, found.type, strlen(found.type) + 1);
        if (found.type)
            text_append(&catalog->index, &found, sizeof found);
    }
    tree_free(tree);
    text_free(&piece);
}

/* As the file spells it. Searching for one spelling is several times as fast as for any. */
static const char *code_attribute(const char *start, const char *end)
{
    static const char *const spellings[] = {"ProductCode", "productcode", "PRODUCTCODE", "productCode"};
    size_t i = 0;
    while (i + 1 < COUNT_OF(spellings) && find(start, end, spellings[i]) == end)
        i++;
    return spellings[i];
}

static void index_text(struct esi_catalog *catalog, const char *path, const char *start, const char *end)
{
    struct text heading = {0};
    const char *limit = start + earlier((size_t)(end - start), HEADING_SIZE);
    const char *open = find(start, limit, "<?xml"), *close = find(open, limit, ">");
    if (close < limit)
        text_append(&heading, open, (size_t)(close - open) + 1);

    const char *comment = find(start, end, "<!--"), *attribute = code_attribute(start, end);
    for (const char *at = start; (at = find(at, end, attribute)) < end; at++) {
        const char *tag = memrchr(start, '<', (size_t)(at - start));
        start = at;
        while (comment < at && (comment = find(comment, end, "-->")) < at)
            comment = find(comment, end, "<!--");
        bool commented_out = comment < end && *comment == '-';
        if (commented_out) {
            start = at = comment;
            comment = find(comment, end, "<!--");
        } else if (tag && strncasecmp(tag, "<Type", strlen("<Type")) == 0) {
            limit = tag + earlier((size_t)(end - tag), ELEMENT_MAX);
            close = find(find(tag, limit, "</"), limit, ">");
            if (close < limit)
                index_element(catalog, path, &heading, tag, close + 1);
        }
    }
    text_free(&heading);
}

static void index_file(struct esi_catalog *catalog, const struct text *name)
{
    uint8_t *data = NULL;
    size_t size = 0;
    struct error error;
    const char *path = arena_copy(&catalog->arena, text_string(name), name->length + 1);
    if (!path)
        return;
    if (!catalog->files->read(catalog->files, path, ESI_FILE_MAX, &data, &size, &error)) {
        if (catalog->warn)
            catalog->warn(catalog->context, error.text);
        return;
    }
    if (memchr(data, 0, earlier(size, HEADING_SIZE))) {
        struct text narrow = {0};
        tree_decode(&narrow, data, size);
        index_text(catalog, path, text_string(&narrow), text_string(&narrow) + narrow.length);
        text_free(&narrow);
    } else {
        index_text(catalog, path, (const char *)data, (const char *)data + size);
    }
    free(data);
}

/* Links can lead to a folder twice, or in a circle. */
static bool is_new(struct search *search)
{
    char *real = search->catalog->files->resolve(text_string(&search->path));
    struct text *visited = &search->visited;
    const char *each = text_string(visited), *end = each + visited->length;
    while (real && each < end && strcmp(each, real) != 0)
        each += strlen(each) + 1;
    bool fresh = !real || each == end;
    if (real && fresh)
        text_append(visited, real, strlen(real) + 1);
    free(real);
    return fresh;
}

static bool index_folder(struct search *search, unsigned depth, struct error *error) /* NOLINT(misc-no-recursion) */
{
    struct text names = {0}, *path = &search->path;
    size_t length = path->length;
    bool good = !is_new(search) || search->catalog->files->list(text_string(path), &names, error);
    for (const char *name = names.data; name && name < names.data + names.length; name += strlen(name) + 1) {
        const char *end = name + strlen(name);
        path->length = length;
        text_append(path, name, strlen(name));
        struct error ignored;
        if (*name == '.')
            continue;
        if (end[-1] == '/' && depth < DEPTH_MAX)
            index_folder(search, depth + 1, &ignored);
        else if (strlen(name) > strlen(".xml") && strcasecmp(end - strlen(".xml"), ".xml") == 0)
            index_file(search->catalog, path);
    }
    text_free(&names);
    return good;
}

bool catalog_index(struct esi_catalog *catalog, struct error *error)
{
    struct search search = {.catalog = catalog};
    bool good = true;
    while (good && catalog->indexed < catalog->folders.length) {
        const char *folder = catalog->folders.data + catalog->indexed;
        size_t length = strlen(folder);
        catalog->indexed += length + 1;
        text_clear(&search.path);
        text_printf(&search.path, "%s%s", folder, length && folder[length - 1] != '/' ? "/" : "");
        good = index_folder(&search, 0, error);
    }
    text_free(&search.visited);
    text_free(&search.path);
    return good && (!catalog->index.failed || fail(error, "out of memory"));
}
