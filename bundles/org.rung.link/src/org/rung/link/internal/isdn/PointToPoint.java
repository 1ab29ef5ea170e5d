package org.rung.link.internal.isdn;

import java.util.Optional;

/** One data link, with TEI 0. */
final class PointToPoint implements Endpoints {
    private final DataLink link;

    PointToPoint(Channel channel) {
        link = channel.newLink(0);
    }

    @Override
    public void start() {
        link.establish();
    }

    @Override
    public void manage(TeiMessage message) {
        // The TEI is fixed.
    }

    @Override
    public Optional<DataLink> heardFrom(int tei) {
        return current().filter(only -> tei == 0);
    }

    @Override
    public Optional<DataLink> current() {
        return Optional.of(link);
    }

    @Override
    public void stop() {
        link.stop();
    }
}
