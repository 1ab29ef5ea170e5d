package org.rung.link.internal.m3ua;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.Optional;
import org.rung.core.Octets;

/** Messages one after the other in a stream, each as long as its header says. */
final class TcpCarrier implements Carrier {
    @Override
    public void require() {}

    @Override
    public Acceptor listen(InetSocketAddress local) throws IOException {
        ServerSocketChannel server = ServerSocketChannel.open();
        try {
            return new Server(server.bind(local));
        } catch (IOException failure) {
            server.close();
            throw failure;
        }
    }

    @Override
    public Connection connect(Optional<InetSocketAddress> local, InetSocketAddress remote) throws IOException {
        SocketChannel channel = SocketChannel.open();
        try {
            channel.setOption(StandardSocketOptions.SO_REUSEADDR, true)
                    .bind(local.orElse(null))
                    .connect(remote);
            return new Link(channel.setOption(StandardSocketOptions.TCP_NODELAY, true));
        } catch (IOException failure) {
            channel.close();
            throw failure;
        }
    }

    private record Server(ServerSocketChannel channel) implements Acceptor {
        @Override
        public Connection accept() throws IOException {
            return new Link(channel.accept().setOption(StandardSocketOptions.TCP_NODELAY, true));
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }

    private record Link(SocketChannel channel) implements Connection {
        @Override
        public Octets read() throws IOException {
            ByteBuffer header = fill(ByteBuffer.allocate(M3uaMessage.HEADER));
            int length = M3uaMessage.length(header).orElse(M3uaMessage.HEADER);
            return Octets.of(
                    fill(ByteBuffer.allocate(length).put(header.array())).array());
        }

        private ByteBuffer fill(ByteBuffer buffer) throws IOException {
            while (buffer.hasRemaining()) {
                if (channel.read(buffer) < 0) {
                    throw new EOFException("the peer has closed it");
                }
            }
            return buffer;
        }

        @Override
        public void write(Octets message, boolean isTraffic) throws IOException {
            channel.write(ByteBuffer.wrap(message.toArray()));
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }
}
