package org.rung.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rung.testing.Checkout;

class UpdateSiteTest {
    /** This module's build has had the p2 director install the feature from the site. */
    @Test
    void installingTheFeatureBringsEveryBundleAndItsLibraries() throws IOException {
        List<String> installed = Product.bundlesIn(Checkout.path("bundles/org.rung.product.tests/target/installed"));
        List<String> own = Stream.of(
                        "app",
                        "cli",
                        "core",
                        "engine",
                        "lang",
                        "link",
                        "model",
                        "protocol",
                        "report",
                        "sim",
                        "trace",
                        "ui")
                .map("org.rung."::concat)
                .toList();
        assertEquals(
                own,
                installed.stream()
                        .filter(bundle -> bundle.startsWith("org.rung."))
                        .toList());
        assertTrue(
                installed.containsAll(
                        List.of("org.eclipse.xtext", "org.eclipse.ui.genericeditor", "wrapped.poi-ooxml")),
                installed::toString);
    }
}
