/* The lines that a host gives its library, as non-blocking file descriptors. */
#ifndef LINE_H
#define LINE_H

#include <sys/time.h>

enum { LAST_CHANNEL = 65535, SIGNALLING_MTP2 = 0x100380, EVENT_ALARM = 4, EVENT_NO_ALARM = 5 };

/* `ports` is LOCAL:REMOTE, both on loopback. */
int line_over_udp(const char *ports);
/* A channel that dahdi_cfg has set up; `signalling` tells as what. */
int line_over_dahdi(int channel, int *signalling);
/* A DAHDI channel can be neither read nor written while it has an event. */
int line_take_event(int fd);

/* How long poll() may wait for the line if a timer of the library is due at `time`, which may be NULL. */
int milliseconds_until(const struct timeval *time, int limit);

#endif
