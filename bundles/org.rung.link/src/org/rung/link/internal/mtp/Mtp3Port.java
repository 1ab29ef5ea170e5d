package org.rung.link.internal.mtp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.rung.core.Octets;
import org.rung.link.Line;
import org.rung.link.LinkException;
import org.rung.link.Port;
import org.rung.link.Request;
import org.rung.link.Scheduler;
import org.rung.protocol.Connection;
import org.rung.protocol.Direction;
import org.rung.protocol.Message;
import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;
import org.rung.protocol.internal.mtp.Heading;
import org.rung.protocol.internal.mtp.Msu;
import org.rung.trace.Frame;

/** A link set whose connections are its links. Between trials they are all out of service. */
final class Mtp3Port implements Port {
    private static final String ACTIVATE = "activateLink";
    private static final String DEACTIVATE = "deactivateLink";
    private static final String BREAK = "breakLink";
    private static final String ANSWER_TESTS = "answerLinkTests";
    private static final List<String> WITH_LAST_ACCEPTED = List.of(Heading.COO.name(), Heading.COA.name());

    private final Protocol protocol;
    private final List<Line> lines;
    private final Address address;
    private final List<DrivenLink> links = new ArrayList<>();
    private final Countdown startLimit;
    private Listener listener;
    private boolean open;
    private boolean addressConfirmed;

    Mtp3Port(Protocol protocol, List<Line> lines, Scheduler scheduler) {
        this.protocol = protocol;
        this.lines = lines;
        address = Address.of(lines);
        Arrivals arrivals = new Arrivals();
        for (int code : Address.linkCodes(lines)) {
            links.add(new DrivenLink(lines.get(links.size()), code, scheduler, arrivals));
        }
        startLimit = new Countdown(scheduler, MtpTimer.START, lines.get(0));
    }

    @Override
    public Optional<String> obstacle() {
        return Level2.obstacle(lines);
    }

    @Override
    public void open(Listener newListener) {
        listener = newListener;
        LinkObserver observer = new LinkObserver() {
            @Override
            public void frame(String link, Frame frame) {
                listener.frame(link, frame);
            }

            @Override
            public void notice(String text) {
                listener.notice(text);
            }
        };
        links.forEach(link -> link.open(observer));
        open = true;
        startLimit.start(() -> {
            if (!isUp()) {
                lose(links.get(0)
                        .describe(": after " + startLimit + ", "
                                + links.get(0).level2.peerActivity()));
            }
        });
    }

    @Override
    public boolean isUp() {
        return open && links.stream().anyMatch(link -> link.level2.hasHeardPeer());
    }

    @Override
    public Optional<Connection> allocate(String kind, Set<Connection> taken) {
        return links.stream()
                .map(link -> link.connection)
                .filter(connection -> !taken.contains(connection))
                .findFirst();
    }

    @Override
    public boolean fits(Transfer first, String kind) {
        return true;
    }

    @Override
    public Optional<Connection> numbered(long number) {
        return link(number).map(link -> link.connection);
    }

    /** Unless it says otherwise, a message is about the link that it is sent on. */
    @Override
    public Message address(Connection connection, String kind, Message message) {
        UnsaidFields addressed = new UnsaidFields(protocol, message)
                .or("network", address.network())
                .or("dpc", address.peer())
                .or("opc", address.own())
                .or("sls", message.is(Heading.TRA.name()) ? 0 : connection.number());
        return changingOver(addressed.message())
                .map(link -> addressed.or("fsn", link.level2.buffers().lastAccepted()))
                .orElse(addressed)
                .message();
    }

    @Override
    public Transfer send(Connection connection, Message message) {
        Octets octets = protocol.encode(message);
        if (Msu.parse(octets).isEmpty()) {
            throw new LinkException(
                    "Rung's level 2 sends " + message.type() + " by itself; ask for " + DEACTIVATE + " instead");
        }
        linkOf(connection).send(octets);
        return Transfer.decode(protocol, Direction.SENT, octets, decoded -> connection);
    }

    @Override
    public boolean performs(String action) {
        return List.of(ACTIVATE, DEACTIVATE, BREAK, ANSWER_TESTS).contains(action);
    }

    @Override
    public void perform(Request request) {
        DrivenLink link = linkOf(request.connection()
                .orElseThrow(() -> new LinkException("say with 'on' which link " + request.name() + " is for")));
        switch (request.name()) {
            case ACTIVATE -> link.activate();
            case DEACTIVATE -> link.deactivate();
            case ANSWER_TESTS -> link.answerTests();
            case BREAK ->
                link.level2
                        .dataLink()
                        .breakAfter(request.arguments().number("accepted").orElse(0L));
            default -> Port.super.perform(request);
        }
    }

    @Override
    public void tidy(Runnable done) {
        links.forEach(DrivenLink::deactivate);
        done.run();
    }

    @Override
    public void close() {
        open = false;
        startLimit.stop();
        links.forEach(DrivenLink::close);
    }

    private Optional<DrivenLink> link(long code) {
        return links.stream().filter(link -> link.code() == code).findFirst();
    }

    private DrivenLink linkOf(Connection connection) {
        return link(connection.number())
                .orElseThrow(() -> new LinkException("the bed has no link with slc = " + connection.number()));
    }

    /** The link whose last accepted FSN a message gives, if it gives one. */
    private Optional<DrivenLink> changingOver(Message message) {
        return WITH_LAST_ACCEPTED.contains(message.type())
                ? message.fields().number("sls").flatMap(this::link)
                : Optional.empty();
    }

    private void lose(String reason) {
        close();
        listener.down(reason);
    }

    private final class Arrivals implements DrivenLink.Owner {
        @Override
        public void received(DrivenLink link, Octets octets) {
            Optional<Msu> message = Msu.parse(octets);
            Optional<String> mismatch = message.flatMap(address::mismatch);
            if (mismatch.isPresent() && !addressConfirmed) {
                lose(link.describe(": " + mismatch.get()));
                return;
            }
            addressConfirmed |= message.isPresent();
            Transfer plain = Transfer.decode(protocol, Direction.RECEIVED, octets, decoded -> link.connection);
            List<String> defects = new ArrayList<>(plain.defects());
            mismatch.ifPresent(defects::add);
            unreasonableNumber(plain.message()).ifPresent(defects::add);
            if (defects.isEmpty()
                    && link.answersTests()
                    && plain.message().is(Heading.SLTM.name())
                    && message.orElseThrow().sls() == link.code()) {
                Octets contents = message.orElseThrow().data().from(1);
                link.level2.send(
                        address.message(Heading.SLTA, link.code(), contents).octets());
                listener.notice(link.describe(": a periodic link test was answered"));
            } else {
                listener.transferred(
                        new Transfer(Direction.RECEIVED, link.connection, octets, plain.message(), defects));
            }
        }

        /** Only the tester's level 2 knows which numbers the peer can have accepted. */
        private Optional<String> unreasonableNumber(Message message) {
            int number = message.fields().number("fsn").orElse(0L).intValue();
            return changingOver(message)
                    .filter(link -> !link.level2.buffers().isReasonable(number))
                    .map(link -> "fsn " + number + " cannot be the last MSU accepted on " + link.describe(""));
        }

        @Override
        public void lost(String reason) {
            lose(reason);
        }
    }
}
