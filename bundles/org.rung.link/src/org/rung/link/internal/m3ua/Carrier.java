package org.rung.link.internal.m3ua;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.rung.core.Octets;

/** The transport protocol under M3UA. Its calls block; interrupting the thread ends them. */
interface Carrier {
    interface Connection extends Closeable {
        /** One message, whole, or as much as came of what is none. */
        Octets read() throws IOException;

        void write(Octets message, boolean isTraffic) throws IOException;
    }

    interface Acceptor extends Closeable {
        Connection accept() throws IOException;
    }

    /** @throws LinkException if this machine lacks the protocol */
    void require();

    Acceptor listen(InetSocketAddress local) throws IOException;

    Connection connect(Optional<InetSocketAddress> local, InetSocketAddress remote) throws IOException;
}
