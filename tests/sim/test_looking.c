/*
 * Looking changes nothing. Two simulations get the same random settings, frames and commands at the same times. In one
 * of them somebody also reads, waits, lays wires that only listen, and cuts each `advance` into pieces. Both must send
 * the same bytes at the same times, log the same lines, and end in the same state.
 */
#include "support/can.h"
#include "support/ecat.h"
#include "support/plain.h"
#include "support/trial.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { TRIALS = 3, ACTIONS = 120 };

struct session {
    struct trial trial;
    struct master *master; /* NULL on CAN */
    uint64_t looks;        /* the onlooker's seed; 0 if there is none */
    uint16_t control;
    int reference, mode;
};

/* The onlooker's commands may fail, and what they print does not count. */
static void look(struct session *session, const char *command, const char *word)
{
    char line[256];
    struct text out = {0};
    const char *place = strchr(command, '?'); /* of the word */
    snprintf(line, sizeof line, "%.*s%s%s", (int)strcspn(command, "?"), command, place ? word : "",
             place ? place + 1 : "");
    sim_command_line(session->trial.rig->sim, line, &out, &(struct error){0});
    text_free(&out);
}

static void look_at_something(struct session *session)
{
    static const char *const pins[] = {"speed", "position", "torque", "motor-temperature", "home-switch"};
    /* clang-format off */
    static const char *const commands[] = {
        "get 1 ?", "get 1 ?", "status", "status 1 --json", "parameters 1 speed", "terminals 1", "alarms 1", "motor 1",
        "motor 1 position", "wires", "findings", "wait 1 ? == 1 0", "wire 2 ambient 1:?", "wire 2 ambient off", "status 3", "wire 2 load 3:?",
        "wire 1 encoder ? gain=0 offset=100",
    };
    /* clang-format on */
    uint64_t *seed = &session->looks;
    const char *command = commands[rig_random(seed) % COUNT_OF(commands)];
    const struct od_entry *entry = trial_entry(&session->trial, seed, OD_TX_ANY);
    char object[32];
    snprintf(object, sizeof object, "0x%X.%u", entry->index, entry->sub);
    bool by_name = strncmp(command, "wire", 4) == 0 && rig_random(seed) % 2;
    look(session, command, by_name ? pins[rig_random(seed) % COUNT_OF(pins)] : object);
}

static void let_pass(struct session *session, nanos time)
{
    struct sim *sim = session->trial.rig->sim;
    nanos until = sim_now(sim) + time;
    uint64_t *seed = &session->looks;
    while (session->looks && rig_random(seed) % 3) {
        nanos piece = rig_random(seed) % (until - sim_now(sim) + 1);
        char milliseconds[32];
        snprintf(milliseconds, sizeof milliseconds, "%.6f", (double)(piece % (20 * MILLISECOND)) / MILLISECOND);
        if (rig_random(seed) % 4)
            sim_advance(sim, sim_now(sim) + piece - (rig_random(seed) % 2 ? piece % MILLISECOND : 0));
        else
            look(session, "wait 1 0x1018.1 == 4711 ?", milliseconds);
        look_at_something(session);
    }
    sim_advance(sim, until);
    trial_capture_frames(&session->trial);
}

/* Fills in what a mapping object maps, from `bit` on, and returns the bit after it. The first value is taken for the
 * control word. */
static unsigned fill(const struct session *session, uint16_t index, uint8_t *image, unsigned bit, unsigned end)
{
    const struct values *values = &sim_device(session->trial.rig->sim, 1)->values;
    enum bus bus = session->master ? BUS_ETHERCAT : BUS_CAN;
    for (uint8_t sub = 1; sub <= (uint8_t)values_get_at(values, bus, index, 0); sub++) {
        uint32_t mapping = (uint32_t)values_get_at(values, bus, index, sub);
        int64_t value = PDO_INDEX(mapping) == 0x6060           ? session->mode
                        : PDO_INDEX(mapping) == 0x6040 || !bit ? session->control
                                                               : session->reference;
        if (bit % 8 == 0 && PDO_BITS(mapping) <= 64 && bit + PDO_BITS(mapping) <= end)
            put_uint(image + bit / 8, PDO_BITS(mapping) / 8U, (uint64_t)value);
        bit += PDO_BITS(mapping);
    }
    return bit;
}

static void cycle_on_can(struct session *session)
{
    struct rig *rig = session->trial.rig;
    const struct values *values = &sim_device(rig->sim, 1)->values;
    for (uint16_t n = 0; n < 4; n++) {
        struct can_message message = {.id = (uint32_t)values_get_at(values, BUS_CAN, OBJ_RPDO_COMMUNICATION + n, 1)};
        message.length = (uint8_t)((fill(session, OBJ_RPDO_MAPPING + n, message.data, 0, 64) + 7) / 8);
        if (message.id && message.id <= 0x7FF && message.length <= CAN_DATA_MAX)
            can_put_message(rig, &message);
    }
    can_put(rig, "080#");
}

static void cycle_on_ethercat(struct session *session)
{
    struct master *master = session->master;
    const struct values *values = &sim_device(master->rig->sim, 1)->values;
    const struct subdevice_sm *sms = master->devices[1].sms;
    unsigned bit = 0;
    for (uint8_t sub = 1; sub <= (uint8_t)values_get_at(values, BUS_ETHERCAT, 0x1C12, 0); sub++)
        bit = fill(session, (uint16_t)values_get_at(values, BUS_ETHERCAT, 0x1C12, sub), master_outputs(master, 1), bit,
                   sms[SM_OUTPUTS].size * 8U);
    text_printf(&session->trial.capture, "%" PRIu64 " %u %X ", sim_now(master->rig->sim), master_exchange(master),
                values->device->ports[BUS_ETHERCAT].al_code);
    for (size_t i = 0; i < sms[SM_INPUTS].size; i++)
        text_printf(&session->trial.capture, "%02X", master_inputs(master, 1)[i]);
    text_printf(&session->trial.capture, "\n");
}

static void cycle(struct session *session)
{
    (session->master ? cycle_on_ethercat : cycle_on_can)(session);
}

/* A setting may have restarted the device. */
static bool has_mailbox(const struct master *master)
{
    return master->devices[1].sms[SM_MAILBOX_OUT].size &&
           sim_device(master->rig->sim, 1)->ports[BUS_ETHERCAT].state >= PORT_PREOP;
}

static void read_by_sdo(struct session *session)
{
    struct trial *trial = &session->trial;
    const struct od_entry *entry = trial_entry(trial, &trial->seed, OD_TX_ANY);
    uint8_t data[8] = {0x40, (uint8_t)entry->index, (uint8_t)(entry->index >> 8), entry->sub};
    struct can_message request = {0x601, 8, {0}};
    memcpy(request.data, data, sizeof data);
    if (!session->master)
        can_put_message(trial->rig, &request);
    else if (has_mailbox(session->master) &&
             !coe_upload(session->master, 1, entry->index, entry->sub, data, &(size_t){sizeof data}))
        text_printf(&trial->capture, "%" PRIX64 "\n", get_u64(data));
}

/* These words start a drive under CiA 402 and under most vendors' profiles. */
static void start_motor(struct session *session)
{
    static const uint16_t words[] = {0x0480, 0x0406, 0x0476, 0x0477, 0x040F, 0x047F};
    session->mode = PICK(&session->trial.seed, 1, 2, 2, 3, 3, 4, 6, 8, 9);
    trial_ctl(&session->trial, "key 1 auto");
    trial_ctl(&session->trial, "set 1 0x6060 %d", session->mode);
    trial_ctl(&session->trial, "set 1 0x60FF %d", session->reference);
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        session->control = words[i];
        cycle(session);
        let_pass(session, 2 * MILLISECOND);
    }
}

/* Device 3 may share the shaft of device 1. Device 2 is the onlooker's. */
static void change_mechanics(struct trial *trial)
{
    /* clang-format off */
    static const char *const commands[] = {
        "shaft 3 1", "shaft 3 1 ratio=-2.5", "shaft 1 3", "shaft 3 off", "key 3 hand", "key 3 off", "reference 3 400",
        "load 3 40", "motor 3 position 1", "motor 1 hard-stop-positive 2", "motor 3 hard-stop-negative -1",
    };
    /* clang-format on */
    trial_ctl(trial, "%s", commands[rig_random(&trial->seed) % COUNT_OF(commands)]);
}

static void change_cabinet(struct trial *trial)
{
    /* clang-format off */
    static const char *const commands[] = {
        "input 1 sto 0", "input 1 sto 1", "input 1 enable 0", "input 1 enable 1", "motor 1 positive-limit 1",
        "motor 1 negative-limit -0.5", "power 3 off", "power 3 on",
    };
    /* clang-format on */
    trial_ctl(trial, "%s", commands[rig_random(&trial->seed) % COUNT_OF(commands)]);
}

/* A device without a motor refuses them. */
static void choose_options(struct trial *trial)
{
    static const char *const options[] = {"limit-switches=stop", "limit-switches=fault", "holding-brake=automatic",
                                          "feedback=incremental"};
    for (int n = PICK(&trial->seed, 0, 0, 3); n; n--)
        sim_option(trial->rig->sim, options[rig_random(&trial->seed) % COUNT_OF(options)], &(struct error){0});
}

static void act(struct session *session)
{
    struct trial *trial = &session->trial;
    uint64_t *seed = &trial->seed;
    switch (rig_random(seed) % 24) {
    case 0:
    case 1:
        start_motor(session);
        break;
    case 2:
        session->control = (uint16_t)(rig_random(seed) % 2 ? session->control ^ 1U << rig_random(seed) % 16 : 0x047C);
        break;
    case 3:
        session->reference = PICK(seed, 0, 30, 700, -700, 0x1000, 0x4000);
        break;
    case 4:
        trial_ctl(trial, "reference 1 %d", PICK(seed, 0, 50, 900, -900));
        trial_ctl(trial, "key 1 hand");
        break;
    case 5:
        trial_change_setting(trial);
        break;
    case 6:
        trial_change_machine(trial);
        break;
    case 7:
        trial_ctl(trial, "wire 1 gravity %s", rig_random(seed) % 2 ? "off" : "speed gain=0.01 lag=50ms");
        break;
    case 10:
        change_mechanics(trial);
        break;
    case 11:
        change_cabinet(trial);
        break;
    case 8:
    case 9:
        read_by_sdo(session);
        break;
    default:
        cycle(session);
    }
}

static void bring_up(struct session *session, unsigned buses)
{
    struct trial *trial = &session->trial;
    if (buses == ON_CAN) {
        rig_advance(trial->rig, CAN_BOOT_TIME);
        trial_map_tpdos(trial);
        can_put(trial->rig, "000#0101");
        return;
    }
    session->master = master_attach(trial->rig);
    master_write(session->master, 1, 0x0420, 2, 0); /* no watchdog */
    bool has_clock = master_datagram(session->master, ECAT_APRD, ECAT_ADDRESS(0, 0x0910), (uint8_t[8]){0}, 8) == 1;
    if (has_clock && rig_random(&trial->seed) % 3 == 0)
        master_start_sync0(session->master, 1, 4 * MILLISECOND);
    master_request(session->master, 1, AL_OP);
}

static const char *esi_samples(void)
{
    static char path[4096];
    const char *source = getenv("VFDSIM_SOURCE_DIR");
    snprintf(path, sizeof path, "%s/tests/samples/esi", source ? source : "..");
    return path;
}

/* Returns whether the motor has turned. */
static bool run(struct session *session, unsigned buses, const char *source)
{
    struct trial *trial = &session->trial;
    char arguments[128];
    struct rig *rig = trial->rig = rig_new(buses);
    if (strchr(source, '.'))
        rig_put_sample(rig, source);
    assert_true(sim_add_esi_path(rig->sim, esi_samples(), &(struct error){0}));
    snprintf(arguments, sizeof arguments, "%s@1-3", source);
    rig_launch(rig, arguments);
    choose_options(trial);
    bring_up(session, buses);
    for (int n = PICK(&trial->seed, 0, 3, 10, 40); n; n--)
        trial_change_setting(trial);
    for (int n = PICK(&trial->seed, 0, 0, 6); n; n--)
        change_mechanics(trial);
    session->reference = 700;
    start_motor(session);
    for (int n = 0; n < ACTIONS; n++) {
        act(session);
        let_pass(session, (nanos)PICK(&trial->seed, 0, 400, 1000, 1000, 4000, 10000, 37300, 250000) * MICROSECOND);
    }
    trial_ctl(trial, "parameters 1");
    trial_ctl(trial, "status 1 --json");
    trial_ctl(trial, "status 3 --json");
    bool turned = !strstr(trial_ctl(trial, "motor 1"), "position         0 rev");
    trial_finish(trial);
    if (session->master) {
        session->master->rig = NULL;
        master_free(session->master);
    }
    return turned;
}

static unsigned compare(unsigned buses, const char *source)
{
    unsigned turned = 0;
    for (unsigned n = trial_count(TRIALS); n; n--) {
        uint64_t seed = trial_seed();
        struct session alone = {.trial.seed = seed}, watched = {.trial.seed = seed, .looks = ~seed};
        turned += run(&alone, buses, source);
        run(&watched, buses, source);
        trial_compare(&alone.trial, &watched.trial, source, seed);
    }
    return turned;
}

static void compare_models(enum bus bus)
{
    unsigned turned = 0;
    for (const struct model *const *model = models; *model; model++)
        if ((*model)->options[bus])
            turned += compare(ON_BUS(bus), (*model)->name);
    assert_true(turned > 0);
}

TEST(built_in_models_on_can)
{
    compare_models(BUS_CAN);
}

TEST(built_in_models_on_ethercat)
{
    compare_models(BUS_ETHERCAT);
}

TEST(devices_from_files)
{
    compare(ON_CAN, "servo.eds");
    compare(ON_CAN, "io.eds");
    compare(ON_ETHERCAT, "Twin");
    compare(ON_ETHERCAT, "Twin:modules=csv");
    compare(ON_ETHERCAT, "AI1");
}

TEST(a_slow_ramp_sends_the_same_frames_whoever_reads)
{
    size_t frames[2];
    for (int reads = 0; reads < 2; reads++) {
        struct rig *rig = can_start("fc302@1 --set 3-41=3600s");
        can_put(rig, "000#0101");
        can_put(rig, "301#7C040040");
        for (int n = 0; n < 8; n++) {
            rig_ctl(rig, "advance 500");
            if (reads)
                rig_ctl(rig, "get 1 0x1000");
        }
        frames[reads] = can_take_all(rig, 0x281, NULL);
        rig_free(rig);
    }
    assert_int_equal(frames[1], frames[0]);
}

/* The settings of the example hoist, whose brake sequence takes steps of its own. */
TEST(a_hoist_that_is_read_between_two_steps_sends_at_the_next_step)
{
    struct rig *rig = can_start("fc302@1 --set 1-72=6 --set 2-25=30 --set 2-26=6000 --set 3-41=2s");
    can_put(rig, "000#0101");
    can_put(rig, "301#7C040020");
    size_t frames = 0;
    for (int n = 0; n < 1000; n++) {
        rig_advance(rig, 600 * MICROSECOND);
        can_drop(rig);
        rig_ctl(rig, "status 1");
        expect_silence(rig);
        rig_advance(rig, 400 * MICROSECOND);
        frames += can_take_all(rig, 0x281, NULL);
    }
    assert_true(frames > 1);
    rig_free(rig);
}

/* Node 1 swaps two words, and node 2 sends them back. */
TEST(nodes_that_answer_each_other_for_ever_send_the_same_frames_whoever_reads)
{
    size_t frames[2];
    for (int reads = 0; reads < 2; reads++) {
        struct rig *rig = plain_start(ON_CAN, 2, "2008 u16 rw 1 Other rx tx", "");
        can_map_pdo(rig, 1, 0x1800, 255, (const uint32_t[]){0x20080010, 0x20000010, 0});
        can_map_pdo(rig, 2, 0x1800, 255, (const uint32_t[]){0x20000010, 0x20080010, 0});
        for (uint8_t node = 1; node <= 2; node++) {
            can_map_pdo(rig, node, 0x1400, 255, (const uint32_t[]){0x20000010, 0x20080010, 0});
            sdo_write(rig, node, 0x1400, 1, 0x80000200 + node);
            sdo_write(rig, node, 0x1400, 1, 0x183 - node);
        }
        can_put(rig, "000#0100");
        frames[reads] = 0;
        for (int n = 0; n < 8; n++) {
            can_drop(rig);
            rig_advance(rig, 400 * MICROSECOND);
            if (reads)
                rig_ctl(rig, "get 1 0x1000");
            frames[reads] += can_take_all(rig, 0x181, NULL);
        }
        rig_free(rig);
    }
    assert_true(frames[0] > 100);
    assert_int_equal(frames[1], frames[0]);
}

TEST(a_look_between_two_steps_shows_the_present)
{
    struct rig *rig = can_start("fc302@1");
    can_put(rig, "000#0101");
    can_put(rig, "301#7C040040");
    rig_advance(rig, 500600 * MICROSECOND);
    can_drop(rig);
    assert_float_equal(rig_speed(rig, 1), 250.3, 1e-3); /* 500 rpm/s */
    expect_silence(rig);
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(built_in_models_on_can),
        cmocka_unit_test(built_in_models_on_ethercat),
        cmocka_unit_test(devices_from_files),
        cmocka_unit_test(a_slow_ramp_sends_the_same_frames_whoever_reads),
        cmocka_unit_test(a_hoist_that_is_read_between_two_steps_sends_at_the_next_step),
        cmocka_unit_test(nodes_that_answer_each_other_for_ever_send_the_same_frames_whoever_reads),
        cmocka_unit_test(a_look_between_two_steps_shows_the_present),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
