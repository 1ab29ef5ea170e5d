#include "isup.h"

#include <stdio.h>
#include <string.h>

#include "circuits.h"

enum { ANSWER_DELAY = 20, LOCATION_USER = 0, NORMAL_UNSPECIFIED = 31 };

static void release_later(struct host *host, int cic)
{
    circuit_release(host, cic, exchange.circuits[cic].cause);
}

static void reset_later(struct host *host, int cic)
{
    exchange.circuits[cic].state = RELEASING;
    isup_rsc(host->ss7, circuit_call(host, cic));
}

/* libss7 has lost a dual seizure, and holds the other end's IAM back until the own call is out of the way. */
static void give_way(struct host *host, int cic)
{
    struct circuit *circuit = &exchange.circuits[cic];
    isup_clear_callflags(host->ss7, circuit->call, ISUP_SENT_IAM);
    isup_event_iam(host->ss7, circuit->call, (int)host->peer_point_code);
    circuit_attempt(host, circuit->attempt, 0, false);
}

/* libss7 is still using the call when it asks for this, so the work is done afterwards. */
static int hang_up(struct ss7 *, int cic, unsigned, int cause, int order)
{
    if (!circuit_exists(cic)) {
        return SS7_CIC_NOT_EXISTS;
    }
    if (exchange.circuits[cic].state == IDLE) {
        return SS7_CIC_IDLE;
    }
    exchange.circuits[cic].cause = cause;
    if (order == SS7_HANGUP_SEND_REL) {
        host_after(0, release_later, cic);
    } else if (order == SS7_HANGUP_SEND_RSC) {
        host_after(0, reset_later, cic);
    } else if (order == SS7_HANGUP_REEVENT_IAM) {
        host_after(0, give_way, cic);
    }
    return SS7_CIC_USED;
}

static void forget_call(struct ss7 *, struct isup_call *call, int)
{
    for (int cic = 1; cic <= LAST_CIRCUIT; cic++) {
        if (exchange.circuits[cic].call == call) {
            exchange.circuits[cic].call = NULL;
        }
    }
}

static void alert_maintenance(struct ss7 *, int cic, unsigned)
{
    if (circuit_exists(cic)) {
        exchange.circuits[cic].alerted = true;
    }
}

/* libss7 alerts maintenance by reporting the expiry of a long timer as an error rather than as a message. */
static void note_error(struct ss7 *ss7, char *text)
{
    int cic;
    if (sscanf(text, "ISUP timer %*s expired on CIC %d", &cic) == 1) {
        alert_maintenance(ss7, cic, 0);
    }
    fputs(text, stderr);
}

void isup_host_start(struct host *host)
{
    exchange = (struct exchange){0};
    ss7_set_hangup(hang_up);
    ss7_set_call_null(forget_call);
    ss7_set_notinservice(alert_maintenance);
    ss7_set_error(note_error);
    ss7_set_cause_location(host->ss7, LOCATION_USER);
}

static void offer(struct host *host, int cic, const char *more_digits)
{
    struct circuit *circuit = &exchange.circuits[cic];
    char *number = circuit->received_digits;
    strncat(number, more_digits, LONGEST_NUMBER - 1 - strlen(number));
    const struct arrangement *arranged = &exchange.arranged;
    size_t length = strcspn(number, "#");
    bool begins_line = strncmp(number, arranged->line, length) == 0;
    circuit->state = COLLECTING;
    circuit->to_test_line = begins_line && length == strlen(arranged->line);
    int response = circuit->to_test_line ? arranged->response : ANSWERS;
    if ((arranged->overlap && begins_line && !circuit->to_test_line) || response == NO_RESPONSE) {
        return;
    }
    isup_set_echocontrol(circuit->call, arranged->echo_control);
    if (response == ANSWERS_AT_ONCE) {
        circuit->state = ESTABLISHED;
        isup_con(host->ss7, circuit->call);
        return;
    }
    circuit->state = RINGING;
    isup_acm(host->ss7, circuit->call);
    if (circuit->to_test_line && arranged->progress_event != 0) {
        isup_cpg(host->ss7, circuit->call, arranged->progress_event);
    }
    host_cancel(circuit_answer, cic);
    if (response == ANSWERS) {
        host_after(ANSWER_DELAY, circuit_answer, cic);
    }
}

static void renew_blocking(struct host *host, int cic)
{
    if (exchange.circuits[cic].local_blocking & FOR_MAINTENANCE) {
        isup_blo(host->ss7, circuit_call(host, cic));
    }
}

static void seized(struct host *host, const ss7_event_iam *iam)
{
    struct circuit *circuit = &exchange.circuits[iam->cic];
    if (circuit->local_blocking != 0) {
        isup_clear_callflags(host->ss7, iam->call, ISUP_GOT_IAM);
        renew_blocking(host, iam->cic);
        return;
    }
    circuit->remote_blocking = 0;
    circuit->received_digits[0] = '\0';
    exchange.newest = iam->cic;
    offer(host, iam->cic, iam->called_party_num);
}

static void blocked(struct host *host, int cic)
{
    struct circuit *circuit = &exchange.circuits[cic];
    circuit->remote_blocking |= FOR_MAINTENANCE;
    isup_bla(host->ss7, circuit->call);
    if (circuit->state == CALLING) {
        circuit_release(host, cic, NORMAL_UNSPECIFIED);
        circuit_attempt(host, circuit->attempt, 0, false);
    }
}

static void group_request(struct host *host, ss7_event_cicrange *group)
{
    int range = group->endcic - group->startcic;
    if (range < 1 || range > WIDEST_RANGE || !circuit_exists(group->endcic)) {
        return;
    }
    unsigned char blocked_here[WIDEST_RANGE + 1] = {0};
    for (int i = 0; i <= range; i++) {
        struct circuit *circuit = &exchange.circuits[group->startcic + i];
        if (group->e == ISUP_EVENT_GRS) {
            circuit_clear(host, group->startcic + i);
            blocked_here[i] = circuit->local_blocking & FOR_MAINTENANCE;
        } else if (group->status[i] && group->e == ISUP_EVENT_CGB) {
            circuit->remote_blocking |= 1u << group->type;
        } else if (group->status[i]) {
            circuit->remote_blocking &= ~(1u << group->type);
        }
    }
    if (group->e == ISUP_EVENT_GRS) {
        isup_gra(host->ss7, group->call, group->endcic, blocked_here);
    } else {
        (group->e == ISUP_EVENT_CGB ? isup_cgba : isup_cgua)(host->ss7, group->call, group->endcic, group->status);
    }
}

static void handle(struct host *host, ss7_event *event, int cic)
{
    struct circuit *circuit = &exchange.circuits[cic];
    switch (event->e) {
    case ISUP_EVENT_IAM: seized(host, &event->iam); break;
    case ISUP_EVENT_SAM: offer(host, cic, event->sam.called_party_num); break;
    case ISUP_EVENT_ACM:
    case ISUP_EVENT_CON:
    case ISUP_EVENT_ANM: circuit->state = circuit->state == RELEASING ? RELEASING : ESTABLISHED; break;
    case ISUP_EVENT_SUS: exchange.suspension_seen = event->sus.network_isdn_indicator == BY_SUBSCRIBER; break;
    case ISUP_EVENT_RES: exchange.resumption_seen = event->res.network_isdn_indicator == BY_SUBSCRIBER; break;
    case ISUP_EVENT_REL:
        exchange.last_cause = event->rel.cause;
        circuit->state = circuit->state == RELEASING ? RELEASING : IDLE;
        isup_rlc(host->ss7, circuit->call);
        break;
    case ISUP_EVENT_RLC: circuit->state = IDLE; break;
    case ISUP_EVENT_RSC:
        circuit_clear(host, cic);
        renew_blocking(host, cic);
        isup_rlc(host->ss7, circuit->call);
        break;
    case ISUP_EVENT_BLO: blocked(host, cic); break;
    case ISUP_EVENT_UBL:
        circuit->remote_blocking &= ~(unsigned)FOR_MAINTENANCE;
        isup_uba(host->ss7, circuit->call);
        break;
    case ISUP_EVENT_GRS:
    case ISUP_EVENT_CGB:
    case ISUP_EVENT_CGU: group_request(host, &event->grs); break;
    default: break;
    }
}

/* Each kind of event keeps its call in another place; NULL for those that this host has no use for. */
static struct isup_call *call_of(const ss7_event *event)
{
    switch (event->e) {
    case ISUP_EVENT_IAM: return event->iam.call;
    case ISUP_EVENT_SAM: return event->sam.call;
    case ISUP_EVENT_ACM: return event->acm.call;
    case ISUP_EVENT_CON: return event->con.call;
    case ISUP_EVENT_ANM: return event->anm.call;
    case ISUP_EVENT_REL: return event->rel.call;
    case ISUP_EVENT_RSC: return event->rsc.call;
    case ISUP_EVENT_SUS:
    case ISUP_EVENT_RES: return event->sus.call;
    case ISUP_EVENT_RLC:
    case ISUP_EVENT_BLO:
    case ISUP_EVENT_BLA:
    case ISUP_EVENT_UBL:
    case ISUP_EVENT_UBA: return event->rlc.call;
    case ISUP_EVENT_GRS:
    case ISUP_EVENT_GRA:
    case ISUP_EVENT_CGB:
    case ISUP_EVENT_CGBA:
    case ISUP_EVENT_CGU:
    case ISUP_EVENT_CGUA: return event->grs.call;
    default: return NULL;
    }
}

void isup_host_event(struct host *host, ss7_event *event)
{
    struct isup_call *call = call_of(event);
    if (call == NULL) {
        return;
    }
    /* All these events begin with the same two members. */
    int cic = event->rlc.cic;
    if (circuit_exists(cic)) {
        exchange.circuits[cic].call = call;
        handle(host, event, cic);
    } else if (event->e == ISUP_EVENT_UBL) {
        /* The level 3 tests use UBL on any circuit as their traffic. */
        isup_uba(host->ss7, call);
    } else {
        exchange.last_stranger = cic;
        isup_clear_callflags(host->ss7, call, ISUP_CALL_PENDING);
    }
    /* A call that is kept would lend the parameters of its last message to the next IAM. */
    if (circuit_exists(cic) && exchange.circuits[cic].state == IDLE && event->e != ISUP_EVENT_UBL
        && isup_free_call_if_clear(host->ss7, call) == NULL) {
        exchange.circuits[cic].call = NULL;
    }
}
