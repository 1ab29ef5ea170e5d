package org.rung.cli.internal;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.Consumer;
import org.rung.core.Printable;
import org.rung.protocol.Protocol;
import org.rung.protocol.Transfer;
import org.rung.trace.capture.Captured;
import org.rung.trace.capture.CapturedMessage;
import org.rung.trace.capture.Dissector;
import org.rung.trace.ladder.MessageText;

/** Prints the messages of a capture as they are read, in large pieces. */
final class Listing implements Consumer<Captured> {
    static final String INDENT = "  ";

    private static final int PIECE = 1 << 15;

    /** Nobody reads the output any more, as when it goes to {@code head}. */
    static final class OutputClosed extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final PrintWriter out;
    private final PrintWriter err;
    private final Dissector dissector;
    private final boolean json;
    private final StringBuilder text = new StringBuilder();
    private final MessageText fields = new MessageText(INDENT);
    private char[] chars = new char[2 * PIECE];
    private long origin = -1;
    private long messages;
    private long defective;

    Listing(PrintWriter out, PrintWriter err, Dissector dissector, boolean json) {
        this.out = out;
        this.err = err;
        this.dissector = dissector;
        this.json = json;
        text.append(json ? "[" : "");
    }

    static void describe(StringBuilder text, MessageText fields, Protocol protocol, Transfer transfer) {
        String type = transfer.message().type();
        text.append(protocol.title()).append(' ').append(type);
        protocol.message(type)
                .ifPresent(definition ->
                        text.append(" (").append(definition.title()).append(')'));
        fields.append(text.append('\n'), protocol, transfer);
    }

    long messages() {
        return messages;
    }

    long defective() {
        return defective;
    }

    @Override
    public void accept(Captured found) {

        if (found instanceof Captured.Signal signal) {
            origin = origin < 0 ? found.time() : origin;
            dissector.dissect(signal).ifPresent(this::add);
        } else if (found instanceof Captured.Loss loss) {
            flush();
            err.println("warning: packet " + loss.packet() + ": " + loss.problem());
        }
        if (text.length() >= PIECE) {
            flush();
        }
    }

    private void add(CapturedMessage message) {
        Captured.Signal signal = message.signal();
        if (json) {
            MessageJson.append(
                    text.append(messages == 0 ? "\n" : ",\n"),
                    Optional.of(signal),
                    message.protocol(),
                    message.transfer());
        } else {
            text.append("Packet ")
                    .append(signal.packet())
                    .append("  ")
                    .append(Printable.seconds(signal.time() - origin, 6))
                    .append(" s  ")
                    .append(Printable.of(signal.link()))
                    .append("  ")
                    .append(signal.from())
                    .append(" -> ")
                    .append(signal.to())
                    .append("  ");
            describe(text, fields, message.protocol(), message.transfer());
            text.append('\n');
        }
        messages++;
        defective += message.transfer().defects().isEmpty() ? 0 : 1;
    }

    void finish() {
        text.append(json ? "\n]\n" : "");
        flush();
    }

    private void flush() {
        // Writing the builder itself would copy it three times.
        if (chars.length < text.length()) {
            chars = new char[text.length()];
        }
        text.getChars(0, text.length(), chars, 0);
        out.write(chars, 0, text.length());
        text.setLength(0);
        if (out.checkError()) {
            throw new OutputClosed();
        }
    }
}
