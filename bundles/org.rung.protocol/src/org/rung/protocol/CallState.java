package org.rung.protocol;

import java.util.List;

/**
 * A call state, and how to find out whether the peer is in it.
 *
 * @param side the side of the interface that has this state, such as "network"; empty if both have
 * @param answers the peer is in the state if its answer has the type and all the fields of one of these
 */
public record CallState(String name, String title, String side, Message enquiry, List<Message> answers) {}
