#include "host/import/writer.h"

#include "base/arena.h"
#include "format/kind.h"
#include "host/files.h"

#include <string.h>
#include <strings.h>

static bool import_kind(struct writer *writer)
{
    const struct import_request *request = writer->request;
    enum file_kind kind = file_kind(request->path, request->data, request->size);
    const char *ending = strrchr(request->path, '.');
    if (!file_kind_check(request->path, kind, FILES_OF_MASTERS, writer->error))
        return false;
    if (kind == FILE_BUS_YML || (!kind && ending && (!strcasecmp(ending, ".yml") || !strcasecmp(ending, ".yaml"))))
        return import_bus_yml(writer);
    if (kind || (ending && !strcasecmp(ending, ".xml")))
        return import_line(writer);
    return fail(writer->error, "%s is no ENI file, bus.yml of ros2_canopen or ethercat-conf.xml of LinuxCNC",
                request->path);
}

bool import_plant(const struct import_request *request, struct text *out, struct error *error)
{
    struct writer writer = {.request = request, .files = file_system_of_host(-1), .out = out, .error = error};
    bool good = import_kind(&writer) && (!out->failed || fail(error, "out of memory"));
    text_free(&writer.names);
    text_free(&writer.built_ins);
    arena_free(writer.arena);
    return good;
}
