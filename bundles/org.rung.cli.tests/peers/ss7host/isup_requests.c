/* The upper tester of the ISUP suites. It declines all that libss7 has no means for. */
#include <stdio.h>
#include <string.h>

#include "circuits.h"
#include "isup.h"

enum { NORMAL_CLEARING = 16 };

static const struct reply DONE = {REPLY_DONE, ""};
static const struct reply UNKNOWN = {REPLY_DECLINED, "libss7 has no means for this"};

static bool is(const struct request *request, const char *name)
{
    return strcmp(request->name, name) == 0;
}

static struct reply arrange(const struct request *request)
{
    struct arrangement *arranged = &exchange.arranged;
    if (is(request, "manualAnswer")) {
        arranged->response = RINGS;
    } else if (is(request, "immediateAnswer")) {
        arranged->response = ANSWERS_AT_ONCE;
    } else if (is(request, "noResponse")) {
        arranged->response = NO_RESPONSE;
    } else if (is(request, "earlyAddressComplete")) {
        arranged->progress_event = (int)request_number(request, "event", CPG_EVENT_ALERTING);
    } else if (is(request, "analogueLine")) {
        arranged->analogue = true;
    } else if (is(request, "overlapReceiving")) {
        arranged->overlap = true;
    } else if (is(request, "echoControl")) {
        arranged->echo_control = true;
        return DONE;
    } else {
        return UNKNOWN;
    }
    snprintf(arranged->line, sizeof arranged->line, "%s", request_text(request, "line", ""));
    return DONE;
}

static struct reply make_call(struct host *host, const struct request *request)
{
    struct attempt attempt = {.medium = (int)request_number(request, "medium", SS7_TMR_SPEECH)};
    snprintf(attempt.number, sizeof attempt.number, "%s", request_text(request, "number", ""));
    snprintf(attempt.caller, sizeof attempt.caller, "%s", request_text(request, "line", ""));
    exchange.last_cause = 0;
    circuit_attempt(host, attempt, (int)request_number(request, "connection", 0), is(request, "callOnly"));
    return DONE;
}

static struct reply act_on_group(struct host *host, const struct request *request, int first)
{
    long range = request_number(request, "range", 0);
    int last = first + (int)range;
    if (range < 1 || range > WIDEST_RANGE || !circuit_exists(last)) {
        return (struct reply){REPLY_DECLINED, "the host has no such group"};
    }
    int type = strcmp(request_text(request, "reason", ""), "hardwareFailure") == 0;
    unsigned char all[WIDEST_RANGE + 1];
    memset(all, 1, sizeof all);
    for (int cic = first; cic <= last; cic++) {
        if (is(request, "resetGroup")) {
            circuit_clear(host, cic);
        } else if (is(request, "blockGroup")) {
            exchange.circuits[cic].local_blocking |= 1u << type;
        } else {
            exchange.circuits[cic].local_blocking &= ~(1u << type);
        }
    }
    if (is(request, "resetGroup")) {
        isup_grs(host->ss7, circuit_call(host, first), last);
    } else {
        (is(request, "blockGroup") ? isup_cgb : isup_cgu)(host->ss7, circuit_call(host, first), last, all, type);
    }
    return DONE;
}

static struct reply act_on_call(struct host *host, const struct request *request, int cic)
{
    struct circuit *circuit = &exchange.circuits[cic];
    if (circuit->state == IDLE || circuit->state == RELEASING) {
        return (struct reply){REPLY_DECLINED, "there is no such call"};
    }
    bool off_hook_matters = circuit->to_test_line && exchange.arranged.analogue && circuit->state == ESTABLISHED;
    if (is(request, "suspend") || (is(request, "clear") && off_hook_matters)) {
        isup_sus(host->ss7, circuit->call, is(request, "clear") ? BY_NETWORK : BY_SUBSCRIBER);
    } else if (is(request, "resume") || (is(request, "answer") && off_hook_matters)) {
        isup_res(host->ss7, circuit->call, is(request, "answer") ? BY_NETWORK : BY_SUBSCRIBER);
    } else if (is(request, "clear")) {
        circuit_release(host, cic, NORMAL_CLEARING);
    } else if (is(request, "answer")) {
        circuit_answer(host, cic);
    } else {
        return UNKNOWN;
    }
    return DONE;
}

static struct reply act(struct host *host, const struct request *request)
{
    if (is(request, "call") || is(request, "callOnly") || is(request, "callWithMedium")) {
        return make_call(host, request);
    }
    long named = request_number(request, "connection", exchange.newest);
    if (!circuit_exists(named)) {
        return (struct reply){REPLY_DECLINED, "the host has no such circuit"};
    }
    int cic = (int)named;
    struct circuit *circuit = &exchange.circuits[cic];
    circuit->alerted = false;
    if (is(request, "resetGroup") || is(request, "blockGroup") || is(request, "unblockGroup")) {
        return act_on_group(host, request, cic);
    }
    if (is(request, "reset")) {
        circuit_clear(host, cic);
        isup_rsc(host->ss7, circuit_call(host, cic));
    } else if (is(request, "block")) {
        circuit->local_blocking |= FOR_MAINTENANCE;
        isup_blo(host->ss7, circuit_call(host, cic));
    } else if (is(request, "unblock")) {
        circuit->local_blocking &= ~(unsigned)FOR_MAINTENANCE;
        isup_ubl(host->ss7, circuit_call(host, cic));
    } else {
        return act_on_call(host, request, cic);
    }
    return DONE;
}

static struct reply seen(bool yes)
{
    return yes ? DONE : (struct reply){REPLY_NO, "libss7 has reported no such thing"};
}

static struct reply confirm(const struct request *request)
{
    if (is(request, "maintenanceAlerted")) {
        long cic = request_number(request, "connection", -1);
        return seen(circuit_exists(cic) ? exchange.circuits[cic].alerted : cic == exchange.last_stranger);
    }
    if (is(request, "causeGiven")) {
        return seen(exchange.last_cause == request_number(request, "cause", -1));
    }
    const char *notification = request_text(request, "notification", "");
    if (strcmp(notification, "userSuspended") == 0) {
        return seen(exchange.suspension_seen);
    }
    return strcmp(notification, "userResumed") == 0 ? seen(exchange.resumption_seen) : UNKNOWN;
}

struct reply isup_host_request(struct host *host, const struct request *request)
{
    if (strcmp(request->kind, "restore") == 0) {
        exchange.arranged = (struct arrangement){0};
        return DONE;
    }
    if (strcmp(request->kind, "arrange") == 0) {
        return arrange(request);
    }
    return strcmp(request->kind, "ask") == 0 ? act(host, request) : confirm(request);
}
