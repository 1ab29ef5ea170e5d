#include "host.h"

#include <stdlib.h>
#include <time.h>

struct pending {
    long long due;
    host_task *task;
    int argument;
    struct pending *next;
};

/* Earliest first. */
static struct pending *agenda;

long long host_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

void host_after(int ms, host_task *task, int argument)
{
    struct pending *entry = malloc(sizeof *entry);
    if (entry == NULL) {
        host_die("out of memory");
    }
    long long due = host_now() + ms;
    struct pending **place = &agenda;
    while (*place != NULL && (*place)->due <= due) {
        place = &(*place)->next;
    }
    *entry = (struct pending){due, task, argument, *place};
    *place = entry;
}

void host_cancel(host_task *task, int argument)
{
    struct pending **place = &agenda;
    while (*place != NULL) {
        struct pending *entry = *place;
        if (entry->task == task && entry->argument == argument) {
            *place = entry->next;
            free(entry);
        } else {
            place = &entry->next;
        }
    }
}

int host_run_tasks(struct host *host, int limit)
{
    long long now = host_now();
    while (agenda != NULL && agenda->due <= now) {
        struct pending entry = *agenda;
        free(agenda);
        agenda = entry.next;
        entry.task(host, entry.argument);
    }
    return agenda != NULL && agenda->due - now < limit ? (int)(agenda->due - now) : limit;
}
