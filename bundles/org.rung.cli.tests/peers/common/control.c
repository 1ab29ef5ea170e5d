#include "control.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

/* A request is one packet of words, each ended by a zero. A reply is the result as a digit, then the reason. */
enum { LARGEST_PACKET = 4096, MOST_WORDS = 64, PATIENCE_SECONDS = 30 };

static int open_socket(const char *path, struct sockaddr_un *address)
{
    *address = (struct sockaddr_un){.sun_family = AF_UNIX};
    if (strlen(path) >= sizeof address->sun_path) {
        host_die("the path %s is too long for a socket", path);
    }
    strcpy(address->sun_path, path);
    int fd = socket(AF_UNIX, SOCK_SEQPACKET, 0);
    if (fd < 0) {
        host_die("cannot make a socket: %s", strerror(errno));
    }
    return fd;
}

static int listen_at(const char *path)
{
    struct sockaddr_un address;
    int fd = open_socket(path, &address);
    if (bind(fd, (struct sockaddr *)&address, sizeof address) < 0 || listen(fd, 1) < 0) {
        host_die("cannot listen on %s: %s", path, strerror(errno));
    }
    return fd;
}

static void serve(int connection, struct host *host, request_handler *handler)
{
    char packet[LARGEST_PACKET + 1] = {0};
    ssize_t length = recv(connection, packet, LARGEST_PACKET, 0);
    char *words[MOST_WORDS];
    size_t count = 0;
    for (char *word = packet; word - packet < length && count < MOST_WORDS; word += strlen(word) + 1) {
        words[count++] = word;
    }
    if (count >= 2) {
        struct reply reply = handler(host, &(struct request){words[0], words[1], words + 2, count - 2});
        char answer[LARGEST_PACKET];
        snprintf(answer, sizeof answer, "%d%s", reply.result, reply.reason == NULL ? "" : reply.reason);
        send(connection, answer, strlen(answer), MSG_NOSIGNAL);
    }
    close(connection);
}

void control_open(struct control *control)
{
    control->listener = control->path == NULL ? -1 : listen_at(control->path);
    control->client = -1;
}

void control_watch(const struct control *control, struct pollfd *watch)
{
    watch[WATCH_INPUT] = (struct pollfd){.fd = control->until_eof ? STDIN_FILENO : -1, .events = POLLIN};
    watch[WATCH_CONTROL] = (struct pollfd){.fd = control->client < 0 ? control->listener : -1, .events = POLLIN};
    watch[WATCH_CLIENT] = (struct pollfd){.fd = control->client, .events = POLLIN};
}

static bool input_ended(void)
{
    char ignored;
    return read(STDIN_FILENO, &ignored, 1) <= 0;
}

bool control_attend(struct control *control, const struct pollfd *watch, bool heard, struct host *host, request_handler *handler)
{
    if (watch[WATCH_INPUT].revents && input_ended()) {
        if (control->path != NULL) {
            unlink(control->path);
        }
        return false;
    }
    if (watch[WATCH_CONTROL].revents) {
        control->client = accept(control->listener, NULL, NULL);
    } else if (watch[WATCH_CLIENT].revents && !heard) {
        /* A request waits for the messages that Rung sent before it. */
        serve(control->client, host, handler);
        control->client = -1;
    }
    return true;
}

int control_request(const char *path, int count, char **words)
{
    char packet[LARGEST_PACKET + 1];
    size_t length = 0;
    for (int i = 0; i < count; i++) {
        size_t size = strlen(words[i]) + 1;
        if (i == MOST_WORDS || length + size > LARGEST_PACKET) {
            host_die("the request is too long");
        }
        memcpy(packet + length, words[i], size);
        length += size;
    }
    struct sockaddr_un address;
    int fd = open_socket(path, &address);
    struct timeval patience = {.tv_sec = PATIENCE_SECONDS};
    setsockopt(fd, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
    if (connect(fd, (struct sockaddr *)&address, sizeof address) < 0 || send(fd, packet, length, MSG_NOSIGNAL) < 0) {
        host_die("no host runs at %s: %s", path, strerror(errno));
    }
    ssize_t received = recv(fd, packet, LARGEST_PACKET, 0);
    if (received < 1) {
        host_die("the host at %s gave no reply", path);
    }
    packet[received] = '\0';
    puts(packet + 1);
    return packet[0] - '0';
}
