/* What every host program shares: the requests of Rung's upper tester, and how a host gives up. */
#ifndef REQUEST_H
#define REQUEST_H

#include <stdbool.h>
#include <stddef.h>

/* What Rung asks of its upper tester. The arguments are name=value words; the circuit or link is "connection". */
struct request {
    const char *kind;
    const char *name;
    char *const *arguments;
    size_t argument_count;
};

/* The results are in the order of the exit statuses that Rung expects. */
struct reply {
    enum { REPLY_DONE, REPLY_NO, REPLY_DECLINED } result;
    const char *reason;
};

const char *request_text(const struct request *request, const char *name, const char *fallback);
long request_number(const struct request *request, const char *name, long fallback);

/* The value of an option; anything but a number from 0 to `most` ends the program. */
int option_number(const char *text, int most);

/* Prints the problem and ends the program, with a status that Rung takes for a broken upper tester. */
_Noreturn void host_die(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
