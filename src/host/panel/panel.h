/* The web panel: the files of src/host/panel/page, and the command table as JSON. docs/guides/panel.md describes both.
 */
#ifndef VFDSIM_HOST_PANEL_PANEL_H
#define VFDSIM_HOST_PANEL_PANEL_H

#include "host/net/address.h"
#include "host/runner.h"

struct panel;

struct panel *panel_open(struct runner *runner, struct address address, struct error *error);
const char *panel_url(const struct panel *panel);
void panel_close(struct panel *panel);

#endif
