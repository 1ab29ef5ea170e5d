#include "line.h"

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>

#include "request.h"

/* The little of DAHDI's interface that is needed, so that the host builds without its headers. */
enum { DAHDI_CODE = 0xda };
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

int line_over_udp(const char *ports)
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
    return fd;
}

int line_over_dahdi(int channel, int *signalling)
{
    struct dahdi_parameters parameters = {0};
    struct dahdi_buffers buffers = {.count = BUFFERS, .size = BUFFER_SIZE};
    int fd = open("/dev/dahdi/channel", O_RDWR | O_NONBLOCK);
    if (fd < 0 || ioctl(fd, DAHDI_SPECIFY, &channel) < 0 || ioctl(fd, DAHDI_GET_PARAMETERS, &parameters) < 0
        || ioctl(fd, DAHDI_SET_BUFFERS, &buffers) < 0) {
        host_die("cannot use DAHDI channel %d: %s", channel, strerror(errno));
    }
    *signalling = parameters.signalling;
    return fd;
}

int line_take_event(int fd)
{
    int event = 0;
    ioctl(fd, DAHDI_GET_EVENT, &event);
    return event;
}

int milliseconds_until(const struct timeval *time, int limit)
{
    if (time == NULL) {
        return limit;
    }
    struct timeval now;
    gettimeofday(&now, NULL);
    long long left = (time->tv_sec - now.tv_sec) * 1000LL + (time->tv_usec - now.tv_usec) / 1000 + 1;
    return left < 0 ? 0 : left < limit ? (int)left : limit;
}
