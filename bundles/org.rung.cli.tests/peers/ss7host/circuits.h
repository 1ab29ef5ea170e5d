/* What the host knows of its circuits and its one test line, shared by the handling of events and of requests. */
#ifndef CIRCUITS_H
#define CIRCUITS_H

#include "host.h"

enum { LAST_CIRCUIT = 63, WIDEST_RANGE = 31, LONGEST_NUMBER = 32 };
/* Bits, in the order of the group supervision types. */
enum { FOR_MAINTENANCE = 1, FOR_HARDWARE = 2 };
enum { BY_SUBSCRIBER, BY_NETWORK };

struct attempt {
    char number[LONGEST_NUMBER];
    char caller[LONGEST_NUMBER];
    int medium;
};

struct circuit {
    /* libss7 keeps one of these for each circuit on which anything is going on. */
    struct isup_call *call;
    enum { IDLE, CALLING, COLLECTING, RINGING, ESTABLISHED, RELEASING } state;
    unsigned local_blocking;
    unsigned remote_blocking;
    bool to_test_line;
    bool alerted;
    int cause;
    struct attempt attempt;
    char received_digits[LONGEST_NUMBER];
};

/* What the upper tester has arranged. */
struct arrangement {
    char line[LONGEST_NUMBER];
    enum { ANSWERS, ANSWERS_AT_ONCE, RINGS, NO_RESPONSE } response;
    int progress_event;
    bool analogue;
    bool overlap;
    bool echo_control;
};

struct exchange {
    struct circuit circuits[LAST_CIRCUIT + 1];
    struct arrangement arranged;
    int newest;
    int last_cause;
    int last_stranger;
    bool suspension_seen;
    bool resumption_seen;
};

extern struct exchange exchange;

bool circuit_exists(long cic);
struct isup_call *circuit_call(struct host *host, int cic);
/* Calls on the preferred circuit, or unless `only` on any other that is free. */
void circuit_attempt(struct host *host, struct attempt attempt, int preferred, bool only);
void circuit_answer(struct host *host, int cic);
void circuit_release(struct host *host, int cic, int cause);
/* Forgets the call and the other end's blocking, as a reset does. */
void circuit_clear(struct host *host, int cic);

#endif
