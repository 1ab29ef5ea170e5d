package org.rung.report;

import java.util.Map;
import org.rung.model.pics.Answers;

/**
 * A supplier's PICS statement.
 *
 * @param about its identification, by key
 */
public record Supplied(String fileName, Answers answers, Map<String, String> about) {}
