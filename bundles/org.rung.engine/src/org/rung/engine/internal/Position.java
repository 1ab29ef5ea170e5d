package org.rung.engine.internal;

/**
 * A point in a behaviour.
 *
 * @param previous when the step before it happened
 * @param afterRequest whether that step was a request, which has happened only when its reply has come
 */
record Position(Agenda agenda, long previous, boolean afterRequest) {}
