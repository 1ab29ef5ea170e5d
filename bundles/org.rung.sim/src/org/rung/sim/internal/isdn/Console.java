package org.rung.sim.internal.isdn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.rung.link.Request;
import org.rung.link.UpperTester.Reply;
import org.rung.protocol.Value;

/** The requests that an exchange knows. It declines any other. */
public final class Console {
    /** Thrown by a handler that cannot do what is asked. */
    public static final class Declined extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Declined(String reason) {
            super(reason);
        }
    }

    /** The arguments of a request. */
    public record Arguments(Value.Group values) {
        public String text(String name) {
            return values.find(name)
                    .map(Value::plain)
                    .orElseThrow(() -> new Declined("the request lacks the argument '" + name + "'"));
        }

        public long number(String name) {
            return values.number(name).orElseThrow(() -> new Declined("the request lacks the number '" + name + "'"));
        }
    }

    private record Key(Request.Kind kind, String name) {}

    private final Map<Key, Predicate<Arguments>> handlers = new HashMap<>();
    private final List<Runnable> restorers = new ArrayList<>();

    public void condition(String name, Consumer<Arguments> handler) {
        order(Request.Kind.ARRANGE, name, handler);
    }

    public void action(String name, Consumer<Arguments> handler) {
        order(Request.Kind.ASK, name, handler);
    }

    public void observation(String name, Predicate<Arguments> seen) {
        handlers.put(new Key(Request.Kind.CONFIRM, name), seen);
    }

    public void onRestore(Runnable restorer) {
        restorers.add(restorer);
    }

    private void order(Request.Kind kind, String name, Consumer<Arguments> handler) {
        handlers.put(new Key(kind, name), arguments -> {
            handler.accept(arguments);
            return true;
        });
    }

    Reply serve(Request request) {
        if (request.kind() == Request.Kind.RESTORE) {
            restorers.forEach(Runnable::run);
            return Reply.DONE;
        }
        Predicate<Arguments> handler = handlers.get(new Key(request.kind(), request.name()));
        if (handler == null) {
            return Reply.declined("the simulated exchange does not know '" + request.name() + "'");
        }
        try {
            return handler.test(new Arguments(request.arguments())) ? Reply.DONE : Reply.denied("it did not happen");
        } catch (Declined declined) {
            return Reply.declined(declined.getMessage());
        }
    }
}
