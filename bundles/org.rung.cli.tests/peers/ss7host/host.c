#include "host.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { STATUS_BROKEN = 3 };

struct pending {
    long long due;
    host_task *task;
    int argument;
    struct pending *next;
};

/* Earliest first. */
static struct pending *agenda;

const char *request_text(const struct request *request, const char *name, const char *fallback)
{
    size_t length = strlen(name);
    for (size_t i = 0; i < request->argument_count; i++) {
        const char *word = request->arguments[i];
        if (strncmp(word, name, length) == 0 && word[length] == '=') {
            return word + length + 1;
        }
    }
    return fallback;
}

long request_number(const struct request *request, const char *name, long fallback)
{
    const char *text = request_text(request, name, "");
    char *end;
    long number = strtol(text, &end, 10);
    return end == text || *end != '\0' ? fallback : number;
}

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

void host_die(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fputs("ss7host: ", stdout);
    vprintf(format, arguments);
    putchar('\n');
    va_end(arguments);
    exit(STATUS_BROKEN);
}
