/* Starts an FC 302 over CANopen, with no socket and no waiting.
 *
 *     cc example.c $(pkg-config --cflags --libs vfdsim) && ./a.out */
#include <stdio.h>

#include "vfdsim.h"

int main(void)
{
    const struct vfdsim_can_frame nmt_start = {.id = 0x000, .length = 2, .data = {0x01, 0x01}};
    const struct vfdsim_can_frame half_speed = {.id = 0x301, .length = 4, .data = {0x7C, 0x04, 0x00, 0x20}};

    struct vfdsim *sim = vfdsim_new(VFDSIM_CAN);
    if (!sim)
        return 1;
    if (!vfdsim_add(sim, "fc302@1", NULL) || !vfdsim_start(sim) || !vfdsim_push_can(sim, &nmt_start) ||
        !vfdsim_push_can(sim, &half_speed) || !vfdsim_advance(sim, 2 * VFDSIM_SECOND)) {
        fprintf(stderr, "%s\n", vfdsim_error(sim));
        vfdsim_free(sim);
        return 1;
    }

    struct vfdsim_can_frame frame;
    struct vfdsim_can_frame last = {0};
    while (vfdsim_pull_can(sim, &frame))
        if (frame.id == 0x281)
            last = frame;
    printf("status %02X%02Xh, actual value %02X%02Xh, %s rpm\n", last.data[1], last.data[0], last.data[3], last.data[2],
           vfdsim_command(sim, "get 1 16-17"));
    vfdsim_free(sim);
    return 0;
}
