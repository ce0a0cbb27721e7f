/* A pcap file of both buses. Its link type is Linux "cooked" capture, the one in which each frame says what protocol it
 * is and which way it went. Time stamps are the simulation's, so the same run gives the same file. */
#ifndef VFDSIM_HOST_OUTPUT_CAPTURE_H
#define VFDSIM_HOST_OUTPUT_CAPTURE_H

#include "host/runner.h"

struct capture;

struct capture *capture_open(struct runner *runner, const char *path, struct error *error);
void capture_close(struct capture *capture);

/* Frames reach the file before the loop sleeps. If it cannot be written, that is logged and the capture ends. */
void capture_can(struct capture *capture, enum sim_direction direction, const struct can_message *message);
void capture_ethercat(struct capture *capture, enum sim_direction direction, const uint8_t *frame, size_t size);

#endif
