/* A host program for libss7: a real signalling point for Rung's tests to talk to. */
#ifndef HOST_H
#define HOST_H

#include <sys/time.h>

#include <libss7.h>

#include "../common/request.h"

enum { MOST_LINKS = 4, MOST_TIMERS = 48 };

struct link {
    int fd;
    int transport;
    bool is_socket;
    /* Whether the transmit path is broken on purpose. */
    bool broken;
    /* In milliseconds on the monotonic clock; 0 until something has come since power-up. */
    long long last_heard;
};

struct timer_setting {
    bool isup;
    char *name;
    int ms;
};

struct host {
    struct ss7 *ss7;
    unsigned point_code;
    unsigned peer_point_code;
    int network;
    /* Level 2 alone, with the upper tester in the place of level 3. */
    bool level2;
    /* A link that has been silent for so many milliseconds is in alarm; 0 for never. */
    int alarm_after;
    struct link links[MOST_LINKS];
    size_t link_count;
    struct timer_setting timers[MOST_TIMERS];
    size_t timer_count;
};

typedef void host_task(struct host *host, int argument);

void host_after(int ms, host_task *task, int argument);
/* Cancels each pending run of this task with this argument. */
void host_cancel(host_task *task, int argument);
/* Runs the tasks that are due, and gives the milliseconds until the next, or at most `limit`. */
int host_run_tasks(struct host *host, int limit);
long long host_now(void);

#endif
