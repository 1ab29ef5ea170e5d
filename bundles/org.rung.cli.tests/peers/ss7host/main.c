#include <errno.h>
#include <getopt.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../common/control.h"
#include "../common/line.h"
#include "isup.h"
#include "links.h"
#include "mtp.h"

enum { FILL_INTERVAL = 50, LAST_POINT_CODE = 16383, LONGEST_TIMER = 3600000 };

static const char USAGE[] =
    "usage: ss7host (--udp LOCAL:REMOTE | --dahdi CHANNEL)... [OPTION]...\n"
    "       ss7host --request SOCKET KIND NAME [NAME=VALUE]...\n"
    "  --control SOCKET      take upper-tester requests on this unix socket\n"
    "  --point-code N        default 2\n"
    "  --peer-point-code N   default 1\n"
    "  --network N           the network indicator; default 2, national\n"
    "  --isup-timer NAME=MS  as libss7 names it: t7, t16...\n"
    "  --mtp3-timer NAME=MS  likewise: t2, q707_t1...\n"
    "  --level2              run level 2 alone, on the first link\n"
    "  --alarm-after MS      take so long a silence on a socket for loss of signal\n"
    "  --until-eof           end when the standard input does\n"
    "Links get the codes 0, 1... in the order given.";

static void add_link(struct host *host, struct link link)
{
    if (host->link_count == MOST_LINKS) {
        host_die("there can be %d links at most", MOST_LINKS);
    }
    host->links[host->link_count++] = link;
}

static void add_timer(struct host *host, bool isup, char *assignment)
{
    char *equals = strchr(assignment, '=');
    if (equals == NULL || host->timer_count == MOST_TIMERS) {
        host_die("give at most %d timers, each as NAME=MS", MOST_TIMERS);
    }
    *equals = '\0';
    host->timers[host->timer_count++] = (struct timer_setting){isup, assignment, option_number(equals + 1, LONGEST_TIMER)};
}

static struct control read_options(struct host *host, int count, char **words)
{
    static const struct option OPTIONS[] = {
        {"udp", required_argument, NULL, 'u'},
        {"dahdi", required_argument, NULL, 'd'},
        {"control", required_argument, NULL, 'c'},
        {"point-code", required_argument, NULL, 'o'},
        {"peer-point-code", required_argument, NULL, 'p'},
        {"network", required_argument, NULL, 'n'},
        {"isup-timer", required_argument, NULL, 'i'},
        {"mtp3-timer", required_argument, NULL, 'm'},
        {"level2", no_argument, NULL, '2'},
        {"alarm-after", required_argument, NULL, 'a'},
        {"until-eof", no_argument, NULL, 'e'},
        {0},
    };
    struct control control = {0};
    for (int option; (option = getopt_long(count, words, "", OPTIONS, NULL)) != -1;) {
        switch (option) {
        case 'u': add_link(host, link_over_udp(optarg)); break;
        case 'd': add_link(host, link_over_dahdi(option_number(optarg, LAST_CHANNEL))); break;
        case 'c': control.path = optarg; break;
        case 'o': host->point_code = (unsigned)option_number(optarg, LAST_POINT_CODE); break;
        case 'p': host->peer_point_code = (unsigned)option_number(optarg, LAST_POINT_CODE); break;
        case 'n': host->network = option_number(optarg, SS7_NI_NAT_SPARE); break;
        case 'i': add_timer(host, true, optarg); break;
        case 'm': add_timer(host, false, optarg); break;
        case '2': host->level2 = true; break;
        case 'a': host->alarm_after = option_number(optarg, LONGEST_TIMER); break;
        case 'e': control.until_eof = true; break;
        default: host_die("%s", USAGE);
        }
    }
    if (host->link_count == 0 || optind < count) {
        host_die("%s", USAGE);
    }
    return control;
}

static void log_line(struct ss7 *, char *text)
{
    fputs(text, stderr);
}

static struct reply answer(struct host *host, const struct request *request)
{
    struct reply reply;
    return mtp_request(host, request, &reply) ? reply : isup_host_request(host, request);
}

/* Runs all that is due, and gives the milliseconds until something else is. */
static int catch_up(struct host *host)
{
    ss7_schedule_run(host->ss7);
    /* Fetching an event is what lets libss7's level 3 act on it. */
    for (ss7_event *event; !host->level2 && (event = ss7_check_event(host->ss7)) != NULL;) {
        isup_host_event(host, event);
    }
    int wait = host_run_tasks(host, FILL_INTERVAL);
    return milliseconds_until(ss7_schedule_next(host->ss7), wait);
}

static void serve(struct host *host, struct control *control)
{
    for (;;) {
        int wait = catch_up(host);
        struct pollfd watch[WATCH_LINKS + MOST_LINKS];
        control_watch(control, watch);
        for (size_t i = 0; i < host->link_count; i++) {
            watch[WATCH_LINKS + i] = (struct pollfd){.fd = host->links[i].fd, .events = link_interest(host, &host->links[i])};
        }
        if (poll(watch, WATCH_LINKS + host->link_count, wait) < 0 && errno != EINTR) {
            host_die("cannot wait for the links: %s", strerror(errno));
        }
        bool heard = false;
        for (size_t i = 0; i < host->link_count; i++) {
            link_serve(host, &host->links[i], watch[WATCH_LINKS + i].revents);
            heard |= (watch[WATCH_LINKS + i].revents & POLLIN) != 0;
        }
        if (!control_attend(control, watch, heard, host, answer)) {
            return;
        }
    }
}

int main(int count, char **words)
{
    if (count >= 5 && strcmp(words[1], "--request") == 0) {
        return control_request(words[2], count - 3, words + 3);
    }
    struct host host = {.point_code = 2, .peer_point_code = 1, .network = SS7_NI_NAT};
    struct control control = read_options(&host, count, words);
    control_open(&control);
    ss7_set_message(log_line);
    ss7_set_error(log_line);
    mtp_power_up(&host);
    links_tend(&host, FILL_INTERVAL);
    puts("ready");
    fflush(stdout);
    serve(&host, &control);
    return EXIT_SUCCESS;
}
