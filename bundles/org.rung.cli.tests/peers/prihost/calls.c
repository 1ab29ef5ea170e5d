#include <stdio.h>
#include <string.h>

#include "host.h"

/* libpri puts flags and the span above the number of a channel, and has all ones for "any". */
enum { CHANNEL_MASK = 0xff, FIRST_B_CHANNEL = 1 };

static const char *const HABITS[] = {[UNALLOCATED] = "unallocated", [BUSY] = "busy", [RINGS] = "rings", [ANSWERS] = "answers"};
static const struct reply DONE = {REPLY_DONE, NULL};

static enum habit habit_of(const struct host *host, const char *number)
{
    for (size_t i = host->user_count; i-- > 0;) {
        if (strcmp(host->users[i].number, number) == 0) {
            return host->users[i].habit;
        }
    }
    return UNALLOCATED;
}

static int channel_of(int encoded)
{
    int channel = encoded & CHANNEL_MASK;
    return channel < FIRST_B_CHANNEL || channel > LAST_B_CHANNEL ? FIRST_B_CHANNEL : channel;
}

static void offer(struct host *host, const pri_event_ring *ring)
{
    int channel = channel_of(ring->channel);
    enum habit habit = habit_of(host, ring->callednum);
    if (host->calls[channel] != NULL) {
        pri_hangup(host->pri, ring->call, PRI_CAUSE_REQUESTED_CHAN_UNAVAIL);
        return;
    }
    host->calls[channel] = ring->call;
    snprintf(host->shown_name, sizeof host->shown_name, "%.*s", LONGEST_TEXT - 1, ring->callingname);
    pri_proceeding(host->pri, ring->call, channel, 0);
    if (habit == UNALLOCATED || habit == BUSY) {
        pri_hangup(host->pri, ring->call, habit == BUSY ? PRI_CAUSE_USER_BUSY : PRI_CAUSE_UNALLOCATED);
        return;
    }
    pri_acknowledge(host->pri, ring->call, channel, 0);
    if (habit == ANSWERS) {
        pri_answer(host->pri, ring->call, channel, 0);
    }
}

static void forget(struct host *host, const q931_call *call)
{
    for (int channel = FIRST_B_CHANNEL; channel <= LAST_B_CHANNEL; channel++) {
        if (host->calls[channel] == call) {
            host->calls[channel] = NULL;
        }
    }
}

/* libpri acknowledges a restart itself, but leaves the calls to its host. */
static void drop_restarted(struct host *host, int encoded)
{
    for (int channel = FIRST_B_CHANNEL; channel <= LAST_B_CHANNEL; channel++) {
        if (host->calls[channel] != NULL && (encoded < 0 || channel == channel_of(encoded))) {
            pri_destroycall(host->pri, host->calls[channel]);
            host->calls[channel] = NULL;
        }
    }
}

void calls_event(struct host *host, const pri_event *event)
{
    switch (event == NULL ? 0 : event->e) {
    case PRI_EVENT_RING: offer(host, &event->ring); break;
    case PRI_EVENT_RESTART: drop_restarted(host, event->restart.channel); break;
    case PRI_EVENT_HANGUP_ACK: forget(host, event->hangup.call); break;
    case PRI_EVENT_HANGUP_REQ:
    case PRI_EVENT_HANGUP:
        forget(host, event->hangup.call);
        pri_hangup(host->pri, event->hangup.call, event->hangup.cause);
        break;
    }
}

static struct reply add_user(struct host *host, const struct request *request, enum habit habit)
{
    const char *number = request_text(request, "number", "");
    if (host->user_count == MOST_USERS || strlen(number) >= LONGEST_TEXT) {
        return (struct reply){REPLY_DECLINED, "there is no room for this user"};
    }
    struct user *user = &host->users[host->user_count++];
    strcpy(user->number, number);
    user->habit = habit;
    return DONE;
}

static struct reply call(struct host *host, const struct request *request)
{
    if (host->calls[FIRST_B_CHANNEL] != NULL) {
        return (struct reply){REPLY_DECLINED, "the first B-channel is busy"};
    }
    q931_call *outgoing = pri_new_call(host->pri);
    struct pri_sr *setup = pri_sr_new();
    pri_sr_set_channel(setup, FIRST_B_CHANNEL, 1, 0);
    pri_sr_set_bearer(setup, PRI_TRANS_CAP_SPEECH, PRI_LAYER_1_ALAW);
    pri_sr_set_called(setup, (char *)request_text(request, "number", ""), PRI_UNKNOWN, 1);
    pri_sr_set_caller(setup, "100", (char *)request_text(request, "name", ""), PRI_UNKNOWN, PRES_ALLOWED_NETWORK_NUMBER);
    int failed = pri_setup(host->pri, outgoing, setup);
    pri_sr_free(setup);
    host->calls[FIRST_B_CHANNEL] = failed ? NULL : outgoing;
    return failed ? (struct reply){REPLY_DECLINED, "libpri refused the call"} : DONE;
}

static struct reply clear(struct host *host)
{
    struct reply reply = {REPLY_DECLINED, "there is no call"};
    for (int channel = FIRST_B_CHANNEL; channel <= LAST_B_CHANNEL; channel++) {
        if (host->calls[channel] != NULL) {
            pri_hangup(host->pri, host->calls[channel], PRI_CAUSE_NORMAL_CLEARING);
            reply = DONE;
        }
    }
    return reply;
}

static bool is(const struct request *request, const char *kind, const char *name)
{
    return strcmp(request->kind, kind) == 0 && strcmp(request->name, name) == 0;
}

struct reply calls_request(struct host *host, const struct request *request)
{
    for (enum habit habit = UNALLOCATED; habit <= ANSWERS; habit++) {
        if (is(request, "arrange", HABITS[habit])) {
            return add_user(host, request, habit);
        }
    }
    if (is(request, "restore", "all")) {
        host->user_count = 0;
        host->shown_name[0] = '\0';
        return DONE;
    }
    if (is(request, "ask", "call") || is(request, "ask", "callAs")) {
        return call(host, request);
    }
    if (is(request, "ask", "clear")) {
        return clear(host);
    }
    if (is(request, "ask", "restart")) {
        pri_reset(host->pri, channel_of((int)request_number(request, "channel", FIRST_B_CHANNEL)));
        return DONE;
    }
    if (is(request, "confirm", "nameShown")) {
        bool shown = strcmp(host->shown_name, request_text(request, "name", "")) == 0;
        return shown ? DONE : (struct reply){REPLY_NO, "another name, or none, was shown"};
    }
    return (struct reply){REPLY_DECLINED, "the libpri host does not know this request"};
}
