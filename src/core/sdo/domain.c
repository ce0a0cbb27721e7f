#include "core/sdo/domain.h"

#include <stdlib.h>
#include <string.h>

struct domain {
    struct domain *next;
    const struct od_entry *entry;
    size_t size;
    uint8_t data[];
};

size_t domain_room(const struct device *device, const struct od_entry *entry)
{
    size_t room = DOMAINS_SIZE_MAX;
    for (const struct domain *domain = device->domains; domain; domain = domain->next)
        room -= domain->entry == entry || domain->size > room ? 0 : domain->size;
    return room > entry->size ? room : entry->size;
}

static void forget(struct device *device, const struct od_entry *entry)
{
    struct domain **link = &device->domains;
    while (*link && (*link)->entry != entry)
        link = &(*link)->next;
    struct domain *old = *link;
    if (old)
        *link = old->next;
    free(old);
}

abort_code domain_write(struct device *device, struct values_access *access)
{
    const struct od_entry *entry = access->entry;
    struct domain *domain = NULL;
    if (access->size > entry->size) {
        domain = malloc(sizeof *domain + access->size);
        if (!domain)
            return ABORT_NO_MEMORY;
        *domain = (struct domain){NULL, entry, access->size};
        memcpy(domain->data, access->data, access->size);
        access->size = entry->size;
    }
    abort_code code = values_write(&device->values, access);
    if (code) {
        free(domain);
        return code;
    }
    forget(device, entry);
    if (domain) {
        domain->next = device->domains;
        device->domains = domain;
    }
    return ABORT_NONE;
}

void domain_read(const struct device *device, struct values_access *access)
{
    for (const struct domain *domain = device->domains; domain; domain = domain->next) {
        if (domain->entry == access->entry && access->size == access->entry->size &&
            memcmp(domain->data, access->data, access->size) == 0) {
            access->data = domain->data;
            access->size = domain->size;
            return;
        }
    }
}

void domains_free(struct device *device)
{
    while (device->domains)
        forget(device, device->domains->entry);
}
