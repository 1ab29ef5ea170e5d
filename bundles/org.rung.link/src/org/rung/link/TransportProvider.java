package org.rung.link;

import java.util.List;

/** A kind of transport that a bed can name after {@code over}. A plug-in offers one as a service. */
public interface TransportProvider {
    /**
     * One line interface of a card in this machine.
     *
     * @param channels what a bed can name on it, in words
     */
    record Span(String name, String description, List<String> alarms, List<String> channels) {}

    String name();

    List<Setting> settings();

    /**
     * Makes a transport that is not yet open. Must touch no device, socket or process: checking a bed calls it too.
     *
     * @throws org.rung.core.InputException if the settings are unusable
     */
    Transport create(Settings settings, Scheduler scheduler);

    /**
     * The hardware that this machine has for the transport. Must disturb no line.
     *
     * @throws LinkException if that cannot be told, as when the driver is not loaded
     */
    default List<Span> spans() {
        return List.of();
    }
}
