#include "links.h"

#include <poll.h>

#include "../common/line.h"

struct link link_over_udp(const char *ports)
{
    return (struct link){.fd = line_over_udp(ports), .transport = SS7_TRANSPORT_DAHDIMTP2, .is_socket = true};
}

struct link link_over_dahdi(int channel)
{
    int signalling;
    int fd = line_over_dahdi(channel, &signalling);
    bool kernel_fills = signalling == SIGNALLING_MTP2;
    return (struct link){.fd = fd, .transport = kernel_fills ? SS7_TRANSPORT_DAHDIMTP2 : SS7_TRANSPORT_DAHDIDCHAN};
}

static void take_dahdi_event(struct host *host, const struct link *link)
{
    int event = line_take_event(link->fd);
    if (event == EVENT_ALARM) {
        ss7_link_alarm(host->ss7, link->fd);
    } else if (event == EVENT_NO_ALARM) {
        ss7_link_noalarm(host->ss7, link->fd);
    }
}

short link_interest(struct host *host, const struct link *link)
{
    return (short)(ss7_pollflags(host->ss7, link->fd) & (link->broken ? ~POLLOUT : ~0));
}

void link_serve(struct host *host, struct link *link, short ready)
{
    if (ready & POLLPRI) {
        take_dahdi_event(host, link);
    }
    if (ready & POLLIN) {
        link->last_heard = host_now();
    }
    /* Reading also clears the error that a socket gets while nobody listens at the other end. */
    if (ready & (POLLIN | POLLERR)) {
        ss7_read(host->ss7, link->fd);
    }
    if (ready & POLLOUT) {
        ss7_write(host->ss7, link->fd);
    }
}

void links_tend(struct host *host, int interval)
{
    for (struct link *link = host->links; link < host->links + host->link_count; link++) {
        if (!link->is_socket || link->broken) {
            continue;
        }
        ss7_write(host->ss7, link->fd);
        if (host->alarm_after > 0 && link->last_heard > 0 && host_now() - link->last_heard > host->alarm_after) {
            link->last_heard = 0;
            ss7_link_alarm(host->ss7, link->fd);
        }
    }
    host_after(interval, links_tend, interval);
}
