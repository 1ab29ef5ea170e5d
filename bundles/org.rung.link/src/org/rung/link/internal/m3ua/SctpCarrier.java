package org.rung.link.internal.m3ua;

import com.sun.nio.sctp.MessageInfo;
import com.sun.nio.sctp.SctpChannel;
import com.sun.nio.sctp.SctpServerChannel;
import com.sun.nio.sctp.SctpStandardSocketOptions;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.rung.core.Octets;
import org.rung.link.LinkException;

/** No other class names the JDK's SCTP, which a Java runtime may lack. All traffic takes one stream, and so keeps its order. */
final class SctpCarrier implements Carrier {
    static final String MISSING = "this machine has no SCTP; Linux needs the module sctp and the package libsctp1,"
            + " and elsewhere carrier = tcp or a remote link will do";
    private static final int PAYLOAD_PROTOCOL = 3;

    @Override
    public void require() {
        try {
            SctpChannel.open().close();
        } catch (IOException | UnsupportedOperationException missing) {
            throw new LinkException(MISSING);
        }
    }

    @Override
    public Acceptor listen(InetSocketAddress local) throws IOException {
        SctpServerChannel server = SctpServerChannel.open();
        try {
            return new Server(server.bind(local));
        } catch (IOException failure) {
            server.close();
            throw failure;
        }
    }

    @Override
    public Connection connect(Optional<InetSocketAddress> local, InetSocketAddress remote) throws IOException {
        SctpChannel channel = SctpChannel.open();
        try {
            channel.bind(local.orElse(null)).connect(remote);
            return Link.over(channel);
        } catch (IOException failure) {
            channel.close();
            throw failure;
        }
    }

    private record Server(SctpServerChannel channel) implements Acceptor {
        @Override
        public Connection accept() throws IOException {
            return Link.over(channel.accept());
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }

    private record Link(SctpChannel channel, int trafficStream) implements Connection {
        static Link over(SctpChannel channel) throws IOException {
            channel.setOption(SctpStandardSocketOptions.SCTP_NODELAY, true);
            boolean oneStream =
                    channel.association() != null && channel.association().maxOutboundStreams() == 1;
            return new Link(channel, oneStream ? 0 : 1);
        }

        @Override
        public Octets read() throws IOException {
            ByteBuffer buffer = ByteBuffer.allocate(M3uaMessage.LONGEST);
            MessageInfo part;
            do {
                part = channel.receive(buffer, null, null);
                if (part == null || part.bytes() < 0) {
                    throw new EOFException("the peer has closed it");
                }
            } while (!part.isComplete() && buffer.hasRemaining());
            return Octets.of(buffer.array(), 0, buffer.position());
        }

        @Override
        public void write(Octets message, boolean isTraffic) throws IOException {
            channel.send(
                    ByteBuffer.wrap(message.toArray()),
                    MessageInfo.createOutgoing(null, isTraffic ? trafficStream : 0)
                            .payloadProtocolID(PAYLOAD_PROTOCOL));
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }
}
