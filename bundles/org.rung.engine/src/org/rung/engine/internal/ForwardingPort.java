package org.rung.engine.internal;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.rung.link.Port;
import org.rung.link.Request;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Transfer;
import org.rung.trace.Frame;

/** A port whose messages reach its listener through a filter. */
record ForwardingPort(Port real, Function<Listener, Consumer<Transfer>> filter) implements Port {
    @Override
    public void open(Listener listener) {
        Consumer<Transfer> messages = filter.apply(listener);
        real.open(new Listener() {
            @Override
            public void transferred(Transfer transfer) {
                messages.accept(transfer);
            }

            @Override
            public void repeated(Direction direction, long count) {
                listener.repeated(direction, count);
            }

            @Override
            public void frame(String link, Frame frame) {
                listener.frame(link, frame);
            }

            @Override
            public void notice(String text) {
                listener.notice(text);
            }

            @Override
            public void down(String reason) {
                listener.down(reason);
            }
        });
    }

    @Override
    public Optional<String> obstacle() {
        return real.obstacle();
    }

    @Override
    public boolean isUp() {
        return real.isUp();
    }

    @Override
    public Optional<Connection> allocate(String kind, Set<Connection> taken) {
        return real.allocate(kind, taken);
    }

    @Override
    public boolean fits(Transfer first, String kind) {
        return real.fits(first, kind);
    }

    @Override
    public Optional<Connection> numbered(long number) {
        return real.numbered(number);
    }

    @Override
    public Message address(Connection connection, String kind, Message message) {
        return real.address(connection, kind, message);
    }

    @Override
    public Transfer send(Connection connection, Message message) {
        return real.send(connection, message);
    }

    @Override
    public boolean performs(String action) {
        return real.performs(action);
    }

    @Override
    public void perform(Request request) {
        real.perform(request);
    }

    @Override
    public void tidy(Runnable done) {
        real.tidy(done);
    }

    @Override
    public void close() {
        real.close();
    }
}
