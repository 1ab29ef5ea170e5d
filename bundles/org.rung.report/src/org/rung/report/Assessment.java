package org.rung.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rung.core.Diagnostic;

/**
 * What a test report needs to know beyond the run, found from the copies that the run holds.
 *
 * @param identifiers all tests of the suite or campaign, whether or not the run took them in
 * @param review the findings of the static conformance review; empty if there was none
 * @param about the identification in the PICS, by key
 * @param obstacle why the copies could not be read, if they could not
 */
public record Assessment(
        List<String> identifiers,
        Optional<List<Diagnostic>> review,
        Map<String, String> about,
        Optional<String> obstacle) {}
