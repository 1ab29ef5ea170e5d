import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;

/** Removes the signatures of the jars that its arguments name. */
public final class Unsign {
    private Unsign() {}

    public static void main(String[] jars) throws IOException {
        for (String jar : jars) {
            try (FileSystem contents = FileSystems.newFileSystem(Path.of(jar));
                    DirectoryStream<Path> signatures =
                            Files.newDirectoryStream(contents.getPath("META-INF"), "*.{SF,RSA}")) {
                for (Path signature : signatures) {
                    Files.delete(signature);
                }
                // A digest of every class makes the manifest slow to read.
                Path manifest = contents.getPath("META-INF", "MANIFEST.MF");
                Files.writeString(manifest, Files.readString(manifest).split("\r?\n\r?\n", 2)[0] + "\r\n");
            }
        }
    }
}
