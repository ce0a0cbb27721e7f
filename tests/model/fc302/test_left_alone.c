/*
 * An FC 302 in a steady state leaves steps out. Its twin is made to take every step in full, once a millisecond while
 * it ramps. Whatever the settings, both must give their master the same bytes at the same times.
 */
#include "support/can.h"
#include "support/ecat.h"
#include "support/trial.h"

#include <inttypes.h>
#include <stdio.h>

#include "model/fc302/fc302.h"

enum { TRIALS = 20, ACTIONS = 400 };

struct session {
    struct trial trial;
    bool thorough, dsp402;
    uint16_t control, reference;
    unsigned stops; /* of the clock */
};

static nanos step_thoroughly(struct device *device)
{
    fc302_of(device)->schedule.steady_until = 0;
    nanos deadline = fc302_step(device);
    return earlier(deadline, device->changes_at);
}

static void let_pass(struct session *session, nanos time)
{
    struct sim *sim = session->trial.rig->sim;
    nanos until = sim_now(sim) + time;
    for (nanos next; (next = sim_run(sim)) <= until; session->stops++) {
        sim_set_time(sim, next);
        trial_capture_frames(&session->trial);
    }
    sim_set_time(sim, until);
    trial_capture_frames(&session->trial);
}

static struct rig *start(struct session *session, unsigned buses)
{
    uint64_t *seed = &session->trial.seed;
    char arguments[256];
    session->dsp402 = rig_random(seed) % 3 == 0;
    int up = PICK(seed, 5, 50, 100, 300, 300, 730, 2000), down = PICK(seed, 5, 50, 100, 300, 300, 730, 2000);
    int low = PICK(seed, 0, 0, 200), high = PICK(seed, 1200, 1500, 3000), protection = PICK(seed, 0, 4);
    snprintf(arguments, sizeof arguments,
             "fc302@1 --set 8-10=%d --set 3-41=%d --set 3-42=%d --set 4-10=2 --set 4-11=%d --set 4-13=%d "
             "--set 3-03=2000000 --set 1-90=%d --set 8-04=2 --set 8-03=2",
             session->dsp402 ? 7 : 0, up, down, low, high, protection);
    static struct application thorough;
    struct rig *rig = session->trial.rig = rig_start(buses, arguments);
    thorough = model_named("fc302")->application;
    thorough.step = step_thoroughly;
    if (session->thorough)
        sim_device(rig->sim, 1)->application = &thorough;
    return rig;
}

static void change_words(struct session *session)
{
    uint64_t *seed = &session->trial.seed;
    if (rig_random(seed) % 2)
        session->reference = (uint16_t)PICK(seed, 0, 700, 0x1000, 0x2000, 0x2345, 0x4000);
    else if (session->dsp402)
        session->control = (uint16_t)(session->control == 0x06 ? 0x7F : PICK(seed, 0x06, 0x7F, 0x807F, 0x3F, 0x86));
    else
        session->control = (uint16_t)PICK(seed, 0x047C, 0x047C, 0x847C, 0x847C, 0x043C, 0x046C, 0x0474, 0x04FC);
}

static bool is_plain(struct rig *rig)
{
    rig_advance(rig, 0);
    return fc302_of(sim_device(rig->sim, 1))->settings.plain;
}

/* A change after which the drive takes every step would leave nothing to compare, so it is taken back. */
static void change_settings(struct session *session)
{
    struct trial *trial = &session->trial;
    for (int n = PICK(&trial->seed, 0, 10, 40, 100); n; n--) {
        uint64_t same_seed = trial->seed;
        const struct od_entry *entry = trial_entry(trial, &same_seed, OD_WRITABLE);
        double before = values_get_real(&sim_device(trial->rig->sim, 1)->values, entry);
        trial_change_setting(trial);
        if (!is_plain(trial->rig))
            trial_ctl(trial, "set 1 0x%X.%u %.0f", entry->index, entry->sub, before);
    }
}

/* Power, frequency, current, speed, heat, angle, DC link, heat again, and the extended status. */
static uint16_t any_readout(struct session *session)
{
    return (uint16_t)(0x2000 + PICK(&session->trial.seed, 1605, 1610, 1613, 1614, 1617, 1618, 1620, 1630, 1635, 1694));
}

static nanos any_pause(struct session *session, bool whole)
{
    nanos pause = (nanos)PICK(&session->trial.seed, 1, 1, 2, 10, 10, 10, 10, 37, 250) * MILLISECOND;
    return pause + (whole ? 0 : rig_random(&session->trial.seed) % 4 * 250 * MICROSECOND);
}

static void set_up_tpdos(struct session *session)
{
    uint64_t *seed = &session->trial.seed;
    struct rig *rig = session->trial.rig;
    uint32_t readout = PDO_MAPPING(0x2000 + PICK(seed, 1612, 1613, 1620, 1630), 0, 16);
    can_map_pdo(rig, 1, 0x1803, (uint8_t)PICK(seed, 0, 1, 255),
                (const uint32_t[]){PICK(seed, 0, 1) ? 0x60440010 : 0x60410010, readout, 0});
    for (uint16_t index = 0x1801; index <= 0x1803; index++) {
        sdo_write(rig, 1, index, 3, PICK(seed, 0, 25, 300, 300, 1003));
        sdo_write(rig, 1, index, 5, PICK(seed, 0, 0, 45));
    }
}

static void run_on_can(struct session *session)
{
    struct rig *rig = start(session, ON_CAN);
    uint64_t *seed = &session->trial.seed;
    bool whole = rig_random(seed) % 2;
    set_up_tpdos(session);
    change_settings(session);
    can_put(rig, "000#0101");
    for (int n = 0; n < ACTIONS; n++) {
        unsigned action = rig_random(seed) % 40;
        struct can_message message = {0x301, 4, {0}};
        if (action < 4)
            change_words(session);
        put_u32(message.data, session->control | (uint32_t)session->reference << 16);
        if (action == 4) {
            trial_change_machine(&session->trial);
        } else if (action >= 34) {
            message = (struct can_message){0x601, 8, {0x40}};
            put_u16(message.data + 1, any_readout(session));
        } else if (action >= 32) {
            message = (struct can_message){0x281 | CAN_FLAG_REMOTE, 4, {0}};
        } else if (action >= 24) {
            message = (struct can_message){.id = 0x080};
        }
        can_put_message(rig, &message);
        let_pass(session, any_pause(session, whole));
    }
}

static void run_on_ethercat(struct session *session)
{
    struct master *master = master_attach(start(session, ON_ETHERCAT));
    uint64_t *seed = &session->trial.seed;
    bool whole = rig_random(seed) % 2;
    master_write(master, 1, 0x0420, 2, 0); /* no watchdog */
    master_go(master, AL_OP);
    change_settings(session);
    for (int n = 0; n < ACTIONS; n++) {
        unsigned action = rig_random(seed) % 40;
        uint8_t value[8] = {0};
        if (action < 4)
            change_words(session);
        else if (action == 4)
            trial_change_machine(&session->trial);
        else if (action >= 34 && !coe_upload(master, 1, any_readout(session), 0, value, &(size_t){sizeof value}))
            text_printf(&session->trial.capture, "%" PRIX64 " ", get_u64(value));
        put_u32(master_outputs(master, 1), session->control | (uint32_t)session->reference << 16);
        master_exchange(master);
        text_printf(&session->trial.capture, "%" PRIu64 " %08X\n", sim_now(master->rig->sim),
                    get_u32(master_inputs(master, 1)));
        let_pass(session, any_pause(session, whole));
    }
    master->rig = NULL;
    master_free(master);
}

/* The historic log has the times of the last changes. */
static void finish(struct session *session)
{
    for (int element = 1; element <= 20; element++)
        trial_ctl(&session->trial, "get 1 0x25F2.%d", element);
    trial_finish(&session->trial);
}

static void compare_seed(void (*run)(struct session *session), uint64_t seed)
{
    struct session twins[2] = {{.trial.seed = seed}, {.trial.seed = seed, .thorough = true}};
    for (int i = 0; i < 2; i++) {
        run(&twins[i]);
        finish(&twins[i]);
    }
    trial_compare(&twins[0].trial, &twins[1].trial, "fc302", seed);
}

static void compare(void (*run)(struct session *session))
{
    for (unsigned n = trial_count(TRIALS); n; n--)
        compare_seed(run, trial_seed());
}

TEST(a_steady_ramp_takes_a_step_only_for_each_frame)
{
    struct session session = {.trial.rig = can_start("fc302@1")};
    can_put(session.trial.rig, "000#0101");
    can_put(session.trial.rig, "301#7C040040");
    let_pass(&session, 2 * SECOND);
    assert_in_range(session.stops, 2000 / 30, 100); /* the inhibit time is 30 ms */
    text_free(&session.trial.capture);
    rig_free(session.trial.rig);
}

TEST(a_setting_that_is_not_known_to_be_plain_gets_every_step)
{
    struct session session = {.trial.rig = can_start("fc302@1 --set 3-41=400 --set 4-52=100")};
    can_put(session.trial.rig, "000#0101");
    can_put(session.trial.rig, "301#7C040040");
    let_pass(&session, 2 * SECOND);
    assert_in_range(session.stops, 2000, 2100);
    rig_ctl(session.trial.rig, "set 1 4-52 0");
    assert_true(is_plain(session.trial.rig));
    text_free(&session.trial.capture);
    rig_free(session.trial.rig);
}

TEST(on_can_it_sends_the_same_frames)
{
    compare(run_on_can);
}

TEST(on_ethercat_it_gives_the_same_inputs)
{
    compare(run_on_ethercat);
}

TEST(a_wire_follows_a_ramp_in_each_millisecond)
{
    struct rig *rig = can_start("fc302@1-2");
    rig_ctl(rig, "wire 2 load 1:speed gain=0.01");
    can_put(rig, "000#0101");
    can_put(rig, "301#7C040040");
    rig_advance(rig, 1013 * MILLISECOND);
    assert_contains(rig_ctl(rig, "motor 2 load"), "5.065"); /* 500 rpm/s */
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(on_can_it_sends_the_same_frames),
        cmocka_unit_test(on_ethercat_it_gives_the_same_inputs),
        cmocka_unit_test(a_steady_ramp_takes_a_step_only_for_each_frame),
        cmocka_unit_test(a_setting_that_is_not_known_to_be_plain_gets_every_step),
        cmocka_unit_test(a_wire_follows_a_ramp_in_each_millisecond),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
