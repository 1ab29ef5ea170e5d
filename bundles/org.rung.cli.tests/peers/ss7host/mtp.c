#include "mtp.h"

#include <string.h>

#include "isup.h"

/* libss7 exports these, which are its level 2 as its level 3 sees it, but its header leaves them out. */
struct mtp2;
struct ss7_msg;
struct mtp2 *ss7_find_link(struct ss7 *ss7, int fd);
int mtp2_start(struct mtp2 *link, int emergency);
int mtp2_stop(struct mtp2 *link);
int mtp2_noalarm(struct mtp2 *link);
int mtp2_msu(struct mtp2 *link, struct ss7_msg *message);
struct ss7_msg *ss7_msg_new(void);
unsigned char *ss7_msg_userpart(struct ss7_msg *message);
void ss7_msg_userpart_len(struct ss7_msg *message, int length);

enum { LABEL_LENGTH = 4, MOST_MESSAGES = 1000 };

typedef struct reply command(struct host *host, const struct request *request);

static const struct reply DONE = {REPLY_DONE, ""};
static bool started;
static bool emergency;

static struct reply declined(const char *reason)
{
    return (struct reply){REPLY_DECLINED, reason};
}

static void set_timers(struct host *host)
{
    for (const struct timer_setting *timer = host->timers; timer < host->timers + host->timer_count; timer++) {
        if (!(timer->isup ? ss7_set_isup_timer : ss7_set_mtp3_timer)(host->ss7, timer->name, timer->ms)) {
            host_die("libss7 has no timer %s", timer->name);
        }
    }
}

void mtp_power_up(struct host *host)
{
    if (host->ss7 != NULL) {
        ss7_destroy(host->ss7);
    }
    host->ss7 = ss7_new(SS7_ITU);
    if (host->ss7 == NULL) {
        host_die("out of memory");
    }
    ss7_set_pc(host->ss7, host->point_code);
    ss7_set_network_ind(host->ss7, host->network);
    set_timers(host);
    for (size_t code = 0; code < host->link_count; code++) {
        struct link *link = &host->links[code];
        link->last_heard = 0;
        link->broken = false;
        if (ss7_add_link(host->ss7, link->transport, link->fd, (int)code, host->peer_point_code) != 0) {
            host_die("libss7 refuses link %zu", code);
        }
    }
    isup_host_start(host);
    started = emergency = false;
    if (host->level2) {
        /* Only an alarm keeps libss7 from starting a link as soon as it hears anything. */
        ss7_link_alarm(host->ss7, host->links[0].fd);
    } else {
        ss7_start(host->ss7);
    }
}

static struct mtp2 *terminal(const struct host *host)
{
    return ss7_find_link(host->ss7, host->links[0].fd);
}

static struct reply power_up(struct host *host, const struct request *)
{
    mtp_power_up(host);
    return DONE;
}

static struct reply start(struct host *host, const struct request *)
{
    if (!started) {
        mtp2_noalarm(terminal(host));
    }
    started = true;
    mtp2_start(terminal(host), emergency);
    return DONE;
}

static struct reply stop(struct host *host, const struct request *)
{
    mtp2_stop(terminal(host));
    return DONE;
}

static struct reply change_emergency(struct host *, const struct request *request)
{
    if (started) {
        return declined("libss7 is told of an emergency only as a link is started");
    }
    emergency = strcmp(request->name, "setEmergency") == 0;
    return DONE;
}

static struct reply change_outage(struct host *, const struct request *)
{
    return declined("libss7 has no local processor outage");
}

static struct reply change_path(struct host *host, const struct request *request)
{
    if (!host->links[0].is_socket) {
        return declined("the path of a real line must be broken by hand");
    }
    host->links[0].broken = strcmp(request->name, "breakPath") == 0;
    return DONE;
}

static struct reply send_messages(struct host *host, const struct request *request)
{
    static unsigned char serial;
    long count = request_number(request, "count", 0);
    if (count < 1 || count > MOST_MESSAGES) {
        return declined("the count is out of range");
    }
    while (count-- > 0) {
        struct ss7_msg *message = ss7_msg_new();
        if (message == NULL) {
            host_die("out of memory");
        }
        ss7_msg_userpart(message)[LABEL_LENGTH] = ++serial;
        ss7_msg_userpart_len(message, LABEL_LENGTH + 1);
        mtp2_msu(terminal(host), message);
    }
    return DONE;
}

static struct reply change_link(struct host *host, const struct request *request)
{
    long code = request_number(request, "connection", -1);
    if (code < 0 || (size_t)code >= host->link_count) {
        return declined("the host has no such link");
    }
    (strcmp(request->name, "activateLink") == 0 ? ss7_link_noalarm : ss7_link_alarm)(host->ss7, host->links[code].fd);
    return DONE;
}

static struct reply fail_terminal(struct host *, const struct request *)
{
    return declined("libss7 always knows the last FSN of a link, so it never orders an emergency changeover");
}

static const struct {
    bool level2;
    const char *name;
    command *run;
} COMMANDS[] = {
    {true, "outOfService", power_up},
    {true, "powerUp", power_up},
    {true, "start", start},
    {true, "stop", stop},
    {true, "setEmergency", change_emergency},
    {true, "clearEmergency", change_emergency},
    {true, "setOutage", change_outage},
    {true, "clearOutage", change_outage},
    {true, "breakPath", change_path},
    {true, "mendPath", change_path},
    {true, "sendMessages", send_messages},
    {false, "linksActive", power_up},
    {false, "restartPoint", power_up},
    {false, "activateLink", change_link},
    {false, "deactivateLink", change_link},
    {false, "failTerminal", fail_terminal},
};

bool mtp_request(struct host *host, const struct request *request, struct reply *reply)
{
    for (size_t i = 0; i < sizeof COMMANDS / sizeof *COMMANDS; i++) {
        if (COMMANDS[i].level2 == host->level2 && strcmp(COMMANDS[i].name, request->name) == 0) {
            *reply = COMMANDS[i].run(host, request);
            return true;
        }
    }
    return false;
}
