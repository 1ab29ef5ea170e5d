#include "links.h"

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>

/* The little of DAHDI's interface that is needed, so that the host builds without its headers. */
enum { DAHDI_CODE = 0xda, SIGNALLING_MTP2 = 0x100380, EVENT_ALARM = 4, EVENT_NO_ALARM = 5 };
enum { BUFFERS = 32, BUFFER_SIZE = 512 };

struct dahdi_parameters {
    int channel, span, position, signalling;
    char rest[120];
};

struct dahdi_buffers {
    int transmit_policy, receive_policy, count, size, filled_for_reading, filled_for_writing;
};

#define DAHDI_GET_PARAMETERS _IOWR(DAHDI_CODE, 5, struct dahdi_parameters)
#define DAHDI_GET_EVENT _IOR(DAHDI_CODE, 8, int)
#define DAHDI_SET_BUFFERS _IOW(DAHDI_CODE, 27, struct dahdi_buffers)
#define DAHDI_SPECIFY _IOW(DAHDI_CODE, 38, int)

static struct sockaddr_in loopback(unsigned short port)
{
    return (struct sockaddr_in){.sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(INADDR_LOOPBACK)}};
}

struct link link_over_udp(const char *ports)
{
    unsigned short local, remote;
    char more;
    if (sscanf(ports, "%hu:%hu%c", &local, &remote, &more) != 2) {
        host_die("--udp takes LOCAL:REMOTE, not %s", ports);
    }
    struct sockaddr_in own = loopback(local), peer = loopback(remote);
    int fd = socket(AF_INET, SOCK_DGRAM | SOCK_NONBLOCK, 0);
    if (fd < 0 || bind(fd, (struct sockaddr *)&own, sizeof own) < 0 || connect(fd, (struct sockaddr *)&peer, sizeof peer) < 0) {
        host_die("cannot use UDP port %u: %s", local, strerror(errno));
    }
    return (struct link){.fd = fd, .transport = SS7_TRANSPORT_DAHDIMTP2, .is_socket = true};
}

struct link link_over_dahdi(int channel)
{
    struct dahdi_parameters parameters = {0};
    struct dahdi_buffers buffers = {.count = BUFFERS, .size = BUFFER_SIZE};
    int fd = open("/dev/dahdi/channel", O_RDWR | O_NONBLOCK);
    if (fd < 0 || ioctl(fd, DAHDI_SPECIFY, &channel) < 0 || ioctl(fd, DAHDI_GET_PARAMETERS, &parameters) < 0
        || ioctl(fd, DAHDI_SET_BUFFERS, &buffers) < 0) {
        host_die("cannot use DAHDI channel %d: %s", channel, strerror(errno));
    }
    bool kernel_fills = parameters.signalling == SIGNALLING_MTP2;
    return (struct link){.fd = fd, .transport = kernel_fills ? SS7_TRANSPORT_DAHDIMTP2 : SS7_TRANSPORT_DAHDIDCHAN};
}

static void take_dahdi_event(struct host *host, const struct link *link)
{
    int event = 0;
    ioctl(link->fd, DAHDI_GET_EVENT, &event);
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
