#include <errno.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../common/control.h"
#include "../common/line.h"
#include "host.h"

enum { LONGEST_WAIT = 1000 };

static const char USAGE[] =
    "usage: prihost (--udp LOCAL:REMOTE | --dahdi CHANNEL) [OPTION]...\n"
    "       prihost --request SOCKET KIND NAME [NAME=VALUE]...\n"
    "  --control SOCKET  take upper-tester requests on this unix socket\n"
    "  --qsig            speak QSIG; default EuroISDN\n"
    "  --user            be the user side; default network\n"
    "  --multipoint      a basic access with TEI assignment; default primary rate\n"
    "  --until-eof       end when the standard input does";

struct options {
    int fd;
    int protocol;
    int side;
    bool multipoint;
    struct control control;
};

static struct options read_options(int count, char **words)
{
    static const struct option OPTIONS[] = {
        {"qsig", no_argument, NULL, 'q'},
        {"user", no_argument, NULL, 's'},
        {"multipoint", no_argument, NULL, 'm'},
        {"udp", required_argument, NULL, 'u'},
        {"dahdi", required_argument, NULL, 'd'},
        {"control", required_argument, NULL, 'c'},
        {"until-eof", no_argument, NULL, 'e'},
        {0},
    };
    struct options options = {.fd = -1, .protocol = PRI_SWITCH_EUROISDN_E1, .side = PRI_NETWORK};
    for (int option, signalling; (option = getopt_long(count, words, "", OPTIONS, NULL)) != -1;) {
        switch (option) {
        case 'q': options.protocol = PRI_SWITCH_QSIG; break;
        case 's': options.side = PRI_CPE; break;
        case 'm': options.multipoint = true; break;
        case 'u': options.fd = line_over_udp(optarg); break;
        case 'd': options.fd = line_over_dahdi(option_number(optarg, LAST_CHANNEL), &signalling); break;
        case 'c': options.control.path = optarg; break;
        case 'e': options.control.until_eof = true; break;
        default: host_die("%s", USAGE);
        }
    }
    if (options.fd < 0 || optind < count) {
        host_die("%s", USAGE);
    }
    return options;
}

static void log_line(struct pri *, char *text)
{
    fputs(text, stderr);
}

static void serve(struct host *host, struct control *control, int fd)
{
    struct pollfd watch[WATCH_LINKS + 1];
    short ready;
    do {
        calls_event(host, pri_schedule_run(host->pri));
        control_watch(control, watch);
        watch[WATCH_LINKS] = (struct pollfd){.fd = fd, .events = POLLIN | POLLPRI};
        if (poll(watch, WATCH_LINKS + 1, milliseconds_until(pri_schedule_next(host->pri), LONGEST_WAIT)) < 0 && errno != EINTR) {
            host_die("cannot wait for the line: %s", strerror(errno));
        }
        ready = watch[WATCH_LINKS].revents;
        if (ready & POLLPRI) {
            line_take_event(fd);
        }
        /* Reading also clears the error that a socket gets while nobody listens at the other end. */
        if (ready & (POLLIN | POLLERR)) {
            calls_event(host, pri_check_event(host->pri));
        }
    } while (control_attend(control, watch, ready & POLLIN, host, calls_request));
}

int main(int count, char **words)
{
    if (count >= 5 && strcmp(words[1], "--request") == 0) {
        return control_request(words[2], count - 3, words + 3);
    }
    struct options options = read_options(count, words);
    pri_set_message(log_line);
    pri_set_error(log_line);
    struct host host = {
        .pri = options.multipoint ? pri_new_bri(options.fd, 0, options.side, options.protocol)
                                  : pri_new(options.fd, options.side, options.protocol),
    };
    if (host.pri == NULL) {
        host_die("libpri did not start");
    }
    pri_facility_enable(host.pri);
    pri_hangup_fix_enable(host.pri, 1);
    control_open(&options.control);
    puts("ready");
    fflush(stdout);
    serve(&host, &options.control, options.fd);
    return EXIT_SUCCESS;
}
