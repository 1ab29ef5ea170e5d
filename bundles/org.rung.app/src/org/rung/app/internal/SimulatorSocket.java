package org.rung.app.internal;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Optional;
import org.rung.link.Request;
import org.rung.link.UpperTester;
import org.rung.link.UpperTester.Reply;
import org.rung.link.internal.remote.Values;
import org.rung.protocol.Connection;
import org.rung.protocol.Value;

/** One request of an upper tester and its reply, on a connection to the unix socket of {@code rung sim}. */
final class SimulatorSocket implements AutoCloseable {
    private final DataInputStream in;
    private final DataOutputStream out;

    SimulatorSocket(SocketChannel channel) {
        in = new DataInputStream(Channels.newInputStream(channel));
        out = new DataOutputStream(Channels.newOutputStream(channel));
    }

    static SimulatorSocket connect(Path socket) throws IOException {
        return new SimulatorSocket(SocketChannel.open(UnixDomainSocketAddress.of(socket)));
    }

    /** The words of the request stay behind: the simulator is told no more than a command is. */
    void write(Request request) throws IOException {
        out.writeByte(request.kind().ordinal());
        out.writeUTF(request.name());
        Values.write(request.arguments(), out);
        out.writeLong(request.connection().orElse(Connection.NONE).number());
    }

    Request readRequest() throws IOException {
        Request.Kind kind = read(Request.Kind.values());
        String name = in.readUTF();
        Value.Group arguments = Values.read(in);
        Optional<Connection> connection =
                Optional.of(new Connection(in.readLong(), "")).filter(named -> !named.equals(Connection.NONE));
        return new Request(kind, name, arguments, connection, name);
    }

    void write(Reply reply) throws IOException {
        out.writeByte(reply.result().ordinal());
        out.writeUTF(reply.reason());
    }

    Reply readReply() throws IOException {
        return new Reply(read(UpperTester.Result.values()), in.readUTF());
    }

    private <T> T read(T[] choices) throws IOException {
        int position = in.readUnsignedByte();
        if (position >= choices.length) {
            throw new StreamCorruptedException("the other end is not Rung");
        }
        return choices[position];
    }

    @Override
    public void close() throws IOException {
        out.close();
        in.close();
    }
}
