#include "circuits.h"

struct exchange exchange;

bool circuit_exists(long cic)
{
    return cic >= 1 && cic <= LAST_CIRCUIT;
}

struct isup_call *circuit_call(struct host *host, int cic)
{
    struct circuit *circuit = &exchange.circuits[cic];
    if (circuit->call == NULL) {
        circuit->call = isup_new_call(host->ss7, cic, host->peer_point_code, 0);
    }
    return circuit->call;
}

static bool is_free(int cic)
{
    const struct circuit *circuit = &exchange.circuits[cic];
    return circuit->state == IDLE && circuit->local_blocking == 0 && circuit->remote_blocking == 0;
}

void circuit_attempt(struct host *host, struct attempt attempt, int preferred, bool only)
{
    int cic = circuit_exists(preferred) && is_free(preferred) ? preferred : 0;
    for (int other = 1; cic == 0 && !only && other <= LAST_CIRCUIT; other++) {
        cic = is_free(other) ? other : 0;
    }
    if (cic == 0) {
        return;
    }
    struct isup_call *call = circuit_call(host, cic);
    isup_set_called(call, attempt.number, SS7_NAI_NATIONAL, host->ss7);
    isup_set_calling(call, attempt.caller, SS7_NAI_NATIONAL, SS7_PRESENTATION_ALLOWED, SS7_SCREENING_NETWORK_PROVIDED);
    isup_set_tmr(call, attempt.medium);
    isup_set_echocontrol(call, exchange.arranged.echo_control);
    struct circuit *circuit = &exchange.circuits[cic];
    circuit->state = CALLING;
    circuit->to_test_line = false;
    circuit->attempt = attempt;
    exchange.newest = cic;
    isup_iam(host->ss7, call);
}

void circuit_answer(struct host *host, int cic)
{
    if (exchange.circuits[cic].state == RINGING) {
        exchange.circuits[cic].state = ESTABLISHED;
        isup_anm(host->ss7, circuit_call(host, cic));
    }
}

void circuit_release(struct host *host, int cic, int cause)
{
    exchange.circuits[cic].state = RELEASING;
    isup_rel(host->ss7, circuit_call(host, cic), cause);
}

void circuit_clear(struct host *host, int cic)
{
    struct circuit *circuit = &exchange.circuits[cic];
    if (circuit->call != NULL) {
        isup_clear_callflags(host->ss7, circuit->call, ISUP_CALL_CONNECTED | ISUP_CALL_PENDING | ISUP_SENT_REL);
    }
    circuit->state = IDLE;
    circuit->remote_blocking = 0;
}
