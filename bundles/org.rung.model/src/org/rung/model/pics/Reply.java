package org.rung.model.pics;

import java.util.List;
import org.rung.core.SourceLocation;

/**
 * One line of a statement, as the supplier wrote it.
 *
 * @param proforma the proforma that the line is for; empty for whichever has the item
 * @param support empty if the supplier left it open
 * @param values the supported values, each one value or a range
 */
public record Reply(SourceLocation location, String proforma, String item, String support, List<String> values) {}
