package org.rung.report.internal.prose;

import java.util.List;

/**
 * A purpose in the pattern of ETSI's test purposes.
 *
 * @param stimulus "Ensure that the IUT in …, on receipt of …,"
 * @param reactions the rest of the sentence, in one paragraph or several; a line feed starts an item of a list
 */
public record Sentence(String stimulus, List<String> reactions) {
    @Override
    public String toString() {
        return stimulus + " " + String.join(" ", reactions).replace('\n', ' ');
    }
}
