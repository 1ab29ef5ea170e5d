package org.rung.link.internal.mtp;

import org.rung.trace.Frame;

/** Is told what crosses the links and what becomes of them. */
public interface LinkObserver {
    /** Fill is reported only when it says something new. */
    default void frame(String link, Frame frame) {}

    default void notice(String text) {}
}
