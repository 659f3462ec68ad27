package org.fieldready.app.internal.web.imports;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.fieldready.app.internal.store.Database;
import org.fieldready.app.internal.store.Export;
import org.fieldready.app.internal.store.StoredRows;
import org.fieldready.app.internal.web.page.Requests;
import org.fieldready.app.internal.web.page.Scratch;
import org.fieldready.planner.internal.input.Template;

/** The export, the backup, and the workbook to fill in. Each is made whole before its first byte is sent. */
public record Downloads(Database database, Scratch scratch) {
    @FunctionalInterface
    private interface Maker {
        void write(Path file) throws IOException;
    }

    public void addTo(RoutesConfig routes) {
        routes.get("/export/tables.zip", this::tables);
        routes.get("/api/export", this::tables);
        routes.get("/export/backup.db", this::backup);
        routes.get("/api/backup", this::backup);
        routes.get(
                "/export/template.xlsx",
                request -> send(request, "fleet.xlsx", file -> {
                    try (OutputStream out = Files.newOutputStream(file)) {
                        Template.write(out);
                    }
                }));
    }

    private void tables(Context request) throws IOException {
        send(request, dated("zip"), file -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                database.read(handle -> {
                    Export.write(new StoredRows(handle), out);
                    return true;
                });
            }
        });
    }

    private void backup(Context request) throws IOException {
        send(request, dated("db"), database::copyTo);
    }

    private static String dated(String extension) {
        return "fieldready-" + LocalDate.now(java.time.ZoneId.systemDefault()) + "." + extension;
    }

    private void send(Context request, String name, Maker maker) throws IOException {
        Path folder = scratch.newFolder();
        try {
            Path file = folder.resolve(name);
            maker.write(file);
            Requests.download(request, name).disableCompression().header("Content-Length", "" + Files.size(file));
            Files.copy(file, request.outputStream());
        } finally {
            scratch.discard(folder);
        }
    }
}
