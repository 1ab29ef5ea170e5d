#include "request.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STATUS_BROKEN = 3 };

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

int option_number(const char *text, int most)
{
    char *end;
    long value = strtol(text, &end, 10);
    if (end == text || *end != '\0' || value < 0 || value > most) {
        host_die("'%s' is not a number from 0 to %d", text, most);
    }
    return (int)value;
}

void host_die(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    putchar('\n');
    va_end(arguments);
    exit(STATUS_BROKEN);
}
