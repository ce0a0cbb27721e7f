/* Opens ESI files, and the files that they refer to. */
#include "format/esi/catalog.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/arena.h"
#include "format/kind.h"

#define REFERENCE_MAX 1024 /* bytes in a path */

struct esi_catalog *esi_catalog_new(const struct file_system *files, warning_fn *warn, void *context)
{
    struct esi_catalog *catalog = calloc(1, sizeof *catalog);
    if (catalog)
        *catalog = (struct esi_catalog){.files = files, .warn = warn, .context = context};
    return catalog;
}

void esi_catalog_free(struct esi_catalog *catalog)
{
    if (!catalog)
        return;
    for (struct catalog_file *loaded = catalog->loaded; loaded; loaded = loaded->next) {
        tree_free(loaded->tree);
        free(loaded->real_path);
    }
    text_free(&catalog->folders);
    text_free(&catalog->index);
    arena_free(catalog->arena);
    free(catalog->slaves);
    free(catalog);
}

bool esi_add_file(struct esi_catalog *catalog, const char *path, const uint8_t *data, size_t size, struct error *error)
{
    if (!file_kind_check(path, file_kind(path, data, size), FILES_IN_XML, error))
        return false;
    struct catalog_file *loaded = arena_alloc(&catalog->arena, sizeof *loaded);
    struct tree *tree = loaded ? tree_read(path, data, size, error) : fail_null(error, "out of memory");
    if (!tree)
        return false;
    *loaded = (struct catalog_file){catalog->loaded, tree, catalog->files->resolve(path)};
    catalog->loaded = loaded;
    return true;
}

const struct tree *catalog_open(struct esi_catalog *catalog, const char *path, struct error *error)
{
    for (const struct catalog_file *loaded = catalog->loaded; loaded; loaded = loaded->next)
        if (loaded->tree && strcmp(loaded->tree->path, path) == 0)
            return loaded->tree;
    uint8_t *data = NULL;
    size_t size = 0;
    bool good = catalog->files->read(catalog->files, path, ESI_FILE_MAX, &data, &size, error) &&
                esi_add_file(catalog, path, data, size, error);
    free(data);
    return good ? catalog->loaded->tree : NULL;
}

static size_t folder_length(const char *path)
{
    return (size_t)(path_name(path) - path);
}

/* Adds a name to the path of a folder. The files come from Windows, so another letter case will do. */
static bool descend(const struct esi_catalog *catalog, struct text *path, const char *name, bool is_folder)
{
    struct text names = {0};
    struct error ignored;
    const char *found = NULL;
    size_t length = strlen(name);
    catalog->files->list(path->length ? path->data : ".", &names, &ignored);
    for (const char *each = names.data; each && each < names.data + names.length; each += strlen(each) + 1)
        if (strncasecmp(each, name, length) == 0 && strcmp(each + length, is_folder ? "/" : "") == 0 &&
            (!found || strncmp(each, name, length) == 0))
            found = each;
    if (found)
        text_printf(path, "%s", found);
    text_free(&names);
    return found != NULL;
}

/* Splits a reference in place. False for one that is absolute, an address, or climbs out of its folder. */
static bool split_reference(char *reference, char **names, size_t *count)
{
    if (*reference == '/' || *reference == '\\' || strchr(reference, ':'))
        return false;
    for (char *name = NULL; (name = strsep(&reference, "/\\"));) {
        if (strcmp(name, "..") == 0) {
            if (!(*count)--)
                return false;
        } else if (*name && strcmp(name, ".") != 0) {
            names[(*count)++] = name;
        }
    }
    return true;
}

/* Links count where they lead. The ESI file may be one itself, and then the folder of its target will do too. */
static bool lies_under(const struct esi_catalog *catalog, const char *esi, const char *real)
{
    struct text folder = {0};
    text_printf(&folder, "%.*s.", (int)folder_length(esi), esi);
    char *home = catalog->files->resolve(text_string(&folder));
    char *target = catalog->files->resolve(esi);
    size_t length = home && strcmp(home, "/") != 0 ? strlen(home) : 0;
    bool under = (home && strncmp(real, home, length) == 0 && real[length] == '/') ||
                 (target && strncmp(real, target, folder_length(target)) == 0);
    free(home);
    free(target);
    text_free(&folder);
    return under;
}

static const struct tree *opened_as(const struct esi_catalog *catalog, const char *real_path)
{
    for (const struct catalog_file *loaded = catalog->loaded; loaded; loaded = loaded->next)
        if (loaded->real_path && strcmp(loaded->real_path, real_path) == 0)
            return loaded->tree;
    return NULL;
}

bool catalog_follow(struct esi_catalog *catalog, const struct tree *from, const struct node *reference,
                    const struct tree **tree, struct error *error)
{
    char copy[REFERENCE_MAX] = "", *names[REFERENCE_MAX / 2];
    size_t count = 0;
    *tree = NULL;
    if (strlen(reference->text) >= sizeof copy)
        return node_fail(reference, error, "a file's name has at most %d bytes", REFERENCE_MAX - 1);
    memcpy(copy, reference->text, strlen(reference->text));
    bool inside = split_reference(copy, names, &count);

    struct text path = {0};
    text_append(&path, from->path, folder_length(from->path));
    bool exists = inside && count;
    for (size_t i = 0; exists && i < count; i++)
        exists = descend(catalog, &path, names[i], i + 1 < count);
    char *real = exists ? catalog->files->resolve(text_string(&path)) : NULL;
    inside = inside && (!real || lies_under(catalog, from->path, real));
    if (!inside)
        node_fail(reference, error, "'%.200s' does not lie under the ESI file's folder, and is not read",
                  reference->text);
    else if (real && !(*tree = opened_as(catalog, real)))
        *tree = catalog_open(catalog, text_string(&path), error);
    bool good = inside && (!real || *tree);
    free(real);
    text_free(&path);
    return good;
}
