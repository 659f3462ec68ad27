package org.fieldready.app.internal.web.page;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The checkout's examples, as they are bundled into the jar. */
public final class Examples {
    private Examples() {}

    /** Copies one, such as "examples/harvest/repairs.csv", to that path under the scratch folder. Empty if there is none. */
    public static synchronized Optional<Path> unpack(String name, Scratch scratch) throws IOException {
        Path file = scratch.root().resolve(name);
        try (InputStream in = name.startsWith("examples/") ? Examples.class.getResourceAsStream("/" + name) : null) {
            if (in != null && !Files.exists(file)) {
                Files.createDirectories(file.resolveSibling(""));
                Files.copy(in, file);
            }
            return in == null ? Optional.empty() : Optional.of(file);
        }
    }
}
