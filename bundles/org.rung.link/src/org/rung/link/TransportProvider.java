package org.rung.link;

import java.util.List;

/** A kind of transport that a bed can name after {@code over}. */
public interface TransportProvider {
    String name();

    List<Setting> settings();

    /**
     * Makes a transport that is not yet open. Must touch no device, socket or process: checking a bed calls it too.
     *
     * @throws org.rung.core.InputException if the settings are unusable
     */
    Transport create(Settings settings, Scheduler scheduler);
}
