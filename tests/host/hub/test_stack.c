/* What a real clock cannot show of the stack, and messages that the library would never send. How it compares with the
 * kernel is in tests/interop/launch/test_with_sockets.py. */
#include <errno.h>
#include <linux/can/bcm.h>
#include <linux/can/netlink.h>
#include <linux/can/raw.h>
#include <linux/if_packet.h>
#include <linux/rtnetlink.h>
#include <linux/sockios.h>
#include <string.h>
#include <sys/socket.h>

#include "support/hub.h"
#include "support/unit.h"

static int call(enum hub_rig_socket socket, struct hub_call head, const void *data, size_t size)
{
    uint8_t message[256];
    memcpy(message, &head, sizeof head);
    memcpy(message + sizeof head, data, size);
    hub_rig_act(ACTION_CALL, socket, message, sizeof head + size);
    return hub_rig.answer.reply.result;
}

static void job(enum hub_rig_socket socket, struct bcm_msg_head *head, struct can_frame frame)
{
    uint8_t message[sizeof *head + sizeof frame];
    head->nframes = 1;
    memcpy(message, head, sizeof *head);
    memcpy(message + sizeof *head, &frame, sizeof frame);
    assert_int_equal(call(socket, (struct hub_call){HUB_SEND, {0}}, message, sizeof message), sizeof message);
}

static void pass(uint16_t milliseconds)
{
    uint8_t span[2];
    put_u16(span, milliseconds);
    hub_rig_act(ACTION_TIME, RAW_1, span, sizeof span);
}

TEST(a_job_changes_to_its_second_interval_and_ends_with_its_socket)
{
    hub_rig_begin();
    job(BCM_1, &(struct bcm_msg_head){TX_SETUP, SETTIMER | STARTTIMER, 3, {0, 2000}, {0, 10000}, .can_id = 0x80},
        (struct can_frame){.can_id = 0x80});
    pass(15);
    job(BCM_1, &(struct bcm_msg_head){TX_SETUP, TX_CP_CAN_ID, .can_id = 0x80}, (struct can_frame){.can_dlc = 1});
    pass(10);
    hub_rig_act(ACTION_REOPEN, BCM_1, "", 0);
    pass(100);
    assert_string_equal(text_string(&hub_rig.wire), "0:80 2:80 4:80 14:80 24:80 ");
    hub_rig_end();
}

TEST(a_remote_frame_from_the_wire_is_answered)
{
    hub_rig_begin();
    job(BCM_1, &(struct bcm_msg_head){RX_SETUP, RX_RTR_FRAME | TX_CP_CAN_ID, .can_id = 0x705 | CAN_RTR_FLAG},
        (struct can_frame){.can_dlc = 1});
    job(BCM_2, &(struct bcm_msg_head){RX_SETUP, SETTIMER | STARTTIMER, 0, {0, 9000}, {0, 3000}, .can_id = 0x705},
        (struct can_frame){.data = {0xFF}});
    pass(5);
    hub_rig_act(ACTION_WIRE, RAW_1, "\x05\x07\x00\x40", 4);
    pass(20);
    assert_string_equal(text_string(&hub_rig.wire), "5:705 ");
    hub_rig_end();
}

TEST(nothing_is_served_without_the_key)
{
    hub_rig_begin();
    const char wrong[HUB_KEY_SIZE] = "kez";
    assert_int_equal(call(UNOPENED, (struct hub_call){HUB_OPEN, {AF_CAN, SOCK_RAW, CAN_RAW}}, wrong, sizeof wrong),
                     -EACCES);
    struct ifreq down = {.ifr_name = "vcan0"};
    assert_int_equal(call(UNOPENED, (struct hub_call){HUB_IOCTL, {SIOCSIFFLAGS}}, &down, sizeof down), -EACCES);
    hub_rig_act(ACTION_FRAME, UNOPENED, &(struct can_frame){.can_id = 0x111}, CAN_MTU);
    hub_rig_act(ACTION_FRAME, RAW_1, &(struct can_frame){.can_id = 0x222}, CAN_MTU);
    assert_int_equal(call(LOOKUPS, (struct hub_call){HUB_IOCTL, {SIOCSIFFLAGS}}, &down, sizeof down), 0);
    hub_rig_act(ACTION_FRAME, RAW_1, &(struct can_frame){.can_id = 0x333}, CAN_MTU);
    assert_string_equal(text_string(&hub_rig.wire), "0:222 ");
    hub_rig_end();
}

TEST(malformed_calls_are_refused)
{
    hub_rig_begin();
    const uint8_t zeros[60] = {0};
    assert_int_equal(call(RAW_1, (struct hub_call){99, {0}}, "", 0), -ENOSYS);
    assert_int_equal(call(RAW_1, (struct hub_call){HUB_SEND, {17}}, zeros, CAN_MTU), -EINVAL);
    assert_int_equal(call(RAW_1, (struct hub_call){HUB_GET, {SOL_CAN_RAW, CAN_RAW_FILTER, -1}}, "", 0), -EINVAL);
    assert_int_equal(call(RAW_2, (struct hub_call){HUB_SET, {SOL_CAN_RAW, CAN_RAW_FILTER}}, zeros, 12), -EINVAL);
    assert_int_equal(call(RAW_2, (struct hub_call){HUB_SET, {SOL_SOCKET, SO_RCVBUF}}, zeros, 3), -EINVAL);
    assert_int_equal(call(PACKET_ALL, (struct hub_call){HUB_BIND, {0}}, zeros, sizeof(struct sockaddr_ll)), -EINVAL);
    assert_int_equal(call(PACKET_ALL, (struct hub_call){HUB_SEND, {0}}, zeros, 13), -EINVAL);
    assert_int_equal(call(PACKET_COOKED, (struct hub_call){HUB_SEND, {0}}, zeros, sizeof zeros), -EINVAL);
    assert_int_equal(call(LOOKUPS, (struct hub_call){HUB_NETLINK, {HUB_INTERFACES}}, zeros, sizeof zeros), -EINVAL);
    hub_rig_end();
}

TEST(a_bit_rate_beyond_can_s_is_refused)
{
    hub_rig_begin();
    struct {
        struct nlmsghdr header;
        struct ifinfomsg link;
        struct rtattr info, data, attribute;
        struct can_bittiming timing;
    } request = {.header = {sizeof request, RTM_NEWLINK, NLM_F_REQUEST | NLM_F_ACK, 0, 0},
                 .info = {3 * sizeof request.info + sizeof request.timing, IFLA_LINKINFO},
                 .data = {2 * sizeof request.info + sizeof request.timing, IFLA_INFO_DATA},
                 .attribute = {sizeof request.info + sizeof request.timing, IFLA_CAN_BITTIMING}};
    for (request.timing.bitrate = 1000000; request.timing.bitrate <= 1000001; request.timing.bitrate++) {
        assert_int_equal(call(LOOKUPS, (struct hub_call){HUB_NETLINK, {HUB_CAN}}, &request, sizeof request), 0);
        struct nlmsgerr outcome;
        memcpy(&outcome, hub_rig.answer.data + NLMSG_HDRLEN, sizeof outcome);
        assert_int_equal(outcome.error, request.timing.bitrate == 1000000 ? 0 : -EINVAL);
    }
    hub_rig_end();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_job_changes_to_its_second_interval_and_ends_with_its_socket),
        cmocka_unit_test(a_remote_frame_from_the_wire_is_answered),
        cmocka_unit_test(nothing_is_served_without_the_key),
        cmocka_unit_test(malformed_calls_are_refused),
        cmocka_unit_test(a_bit_rate_beyond_can_s_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
