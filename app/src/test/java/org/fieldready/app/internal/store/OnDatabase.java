package org.fieldready.app.internal.store;

import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty database of its own. */
public abstract class OnDatabase {
    @TempDir
    protected Path folder;

    @AutoClose
    protected Database database;

    @BeforeEach
    protected void openDatabase() {
        database = Database.open(folder.resolve("fleet.db"));
    }
}
