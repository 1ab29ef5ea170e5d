package org.rung.lang.internal.ide;

/**
 * Use this class to register ide components.
 */
public class RungIdeModule extends AbstractRungIdeModule {}
