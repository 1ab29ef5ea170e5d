package org.rung.sim.internal.isdn;

import org.rung.protocol.Message;

/** Joins an incoming call to the outgoing one that continues it. */
public final class Bridge {
    private Bridge() {}

    public static void join(Call incoming, Call outgoing) {
        incoming.reportTo(new Call.Owner() {
            @Override
            public void ended(long cause) {
                outgoing.clear(cause);
            }
        });
        outgoing.reportTo(new Call.Owner() {
            @Override
            public void received(Message message) {
                if (message.is("ALERTING")) {
                    incoming.alert();
                } else if (message.is("CONNECT")) {
                    incoming.connect();
                }
            }

            @Override
            public void ended(long cause) {
                incoming.clear(cause);
            }
        });
    }
}
