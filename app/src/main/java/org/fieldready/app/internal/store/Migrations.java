package org.fieldready.app.internal.store;

import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;

/** Flyway's migrations. Only {@link #apply} loads Flyway. */
final class Migrations {
    private Migrations() {}

    static void apply(DataSource source) {
        Flyway.configure(Migrations.class.getClassLoader())
                .dataSource(source)
                .locations("classpath:org/fieldready/app/internal/store/migrations")
                .failOnMissingLocations(true)
                .load()
                .migrate();
    }

    /** The latest migration that the database has had, or 0. */
    static int versionOf(Handle handle) {
        boolean migrated = handle.select("SELECT count(*) FROM sqlite_schema WHERE name = 'flyway_schema_history'")
                .mapTo(boolean.class)
                .one();
        return migrated
                ? handle.select("SELECT coalesce(max(CAST(version AS INTEGER)), 0) FROM flyway_schema_history")
                        .mapTo(int.class)
                        .one()
                : 0;
    }
}
