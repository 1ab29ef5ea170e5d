package org.rung.lang.internal.ide;

/** Xtext's editor services serve Rung as they are. */
public class RungIdeModule extends AbstractRungIdeModule {}
