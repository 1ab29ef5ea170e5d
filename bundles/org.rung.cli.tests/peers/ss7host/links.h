/* The signalling data links under libss7. */
#ifndef LINKS_H
#define LINKS_H

#include "host.h"

/* `ports` is LOCAL:REMOTE, both on loopback. */
struct link link_over_udp(const char *ports);
/* A channel that dahdi_cfg has set up as dchan or mtp2. */
struct link link_over_dahdi(int channel);

/* The events to poll() for. */
short link_interest(struct host *host, const struct link *link);
/* Reads and writes as poll() has found possible. */
void link_serve(struct host *host, struct link *link, short ready);
/* Does for sockets what a card does for its line: repeats the fill, and raises an alarm when the signal is lost. */
void links_tend(struct host *host, int interval);

#endif
