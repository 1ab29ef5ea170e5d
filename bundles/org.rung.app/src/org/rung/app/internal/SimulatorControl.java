package org.rung.app.internal;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CompletableFuture;
import org.rung.core.InputException;
import org.rung.link.Request;
import org.rung.link.Scheduler;
import org.rung.link.UpperTester;
import org.rung.link.UpperTester.Reply;
import org.rung.link.internal.transport.Inbox;

/** The unix socket on which a simulated exchange takes the requests of a run's upper tester. It is its owner's alone. */
public final class SimulatorControl implements AutoCloseable {
    private static final int FILE_TYPE = 0xf000;
    private static final int SOCKET_TYPE = 0xc000;

    private final Path socket;
    private final ServerSocketChannel server;

    /** @throws InputException if the socket cannot be made */
    public SimulatorControl(Path socket) {
        this.socket = socket;
        try {
            removeIfStale(socket);
            server = ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(socket));
            PosixFileAttributeView file = Files.getFileAttributeView(socket, PosixFileAttributeView.class);
            if (file != null) {
                file.setPermissions(PosixFilePermissions.fromString("rw-------"));
            }
        } catch (IOException failure) {
            throw new InputException(socket, "cannot make the control socket: " + failure.getMessage());
        }
    }

    /** A simulator that was killed leaves its socket behind. Any other file is left alone. */
    private static void removeIfStale(Path socket) throws IOException {
        if (!Files.exists(socket, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        boolean isSocket = socket.getFileSystem().supportedFileAttributeViews().contains("unix")
                && ((Integer) Files.getAttribute(socket, "unix:mode", LinkOption.NOFOLLOW_LINKS) & FILE_TYPE)
                        == SOCKET_TYPE;
        if (!isSocket) {
            throw new IOException("a file of that name is in the way");
        }
        try {
            SimulatorSocket.connect(socket).close();
        } catch (IOException unanswered) {
            Files.delete(socket);
            return;
        }
        throw new IOException("another program listens on it");
    }

    /** Starts passing requests to an exchange, on its scheduler's thread. */
    public void serve(UpperTester exchange, Scheduler scheduler) {
        Inbox.daemon("simulator-control", () -> {
            try {
                while (true) {
                    SocketChannel client = server.accept();
                    Inbox.daemon("simulator-request", () -> answer(client, exchange, scheduler));
                }
            } catch (IOException closed) {
                // The simulator is ending.
            }
        });
    }

    private static void answer(SocketChannel channel, UpperTester exchange, Scheduler scheduler) {
        try (SimulatorSocket client = new SimulatorSocket(channel)) {
            Request request = client.readRequest();
            CompletableFuture<Reply> reply = new CompletableFuture<>();
            scheduler.post(() -> exchange.request(request, reply::complete));
            client.write(reply.join());
        } catch (IOException gone) {
            // A client that leaves, or is no run, gets no reply.
        }
    }

    @Override
    public void close() {
        try {
            server.close();
            Files.deleteIfExists(socket);
        } catch (IOException failure) {
            throw InputException.cannot("remove", socket, failure);
        }
    }
}
