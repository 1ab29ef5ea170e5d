package org.rung.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.rung.testing.Checkout;
import org.rung.testing.Programs;

/** What the build has delivered. */
final class Product {
    private Product() {}

    static Path archive(String name) {
        return Checkout.path("releng/org.rung.product/target/products/" + name);
    }

    /** Unpacks the Linux archive in a folder, and gives the product's own folder. */
    static Path unpack(Path folder) throws IOException {
        Files.createDirectories(folder);
        Programs.output(
                List.of("tar", "-xzf", archive("rung-linux.gtk.x86_64.tar.gz").toString(), "-C", folder.toString()));
        return folder.resolve("rung");
    }

    /** The names of the bundles in a {@code plugins} folder, without their versions. */
    static List<String> bundlesIn(Path installation) throws IOException {
        try (Stream<Path> files = Files.list(installation.resolve("plugins"))) {
            return files.map(file -> file.getFileName().toString().replaceAll("_\\d+\\.\\d.*", ""))
                    .sorted()
                    .toList();
        }
    }
}
