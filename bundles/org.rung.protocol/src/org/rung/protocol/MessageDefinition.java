package org.rung.protocol;

import java.util.Optional;

/**
 * A message type.
 *
 * @param name as the language writes it: {@code IAM}, {@code CALL_PROCEEDING}
 * @param title as the standard writes it: "Initial address", "CALL PROCEEDING"
 * @param unverified why the coding is not known for certain, if it is not
 */
public record MessageDefinition(String name, String title, FieldType.Group fields, Optional<String> unverified) {}
