-- Released migrations never change: add a new file instead.

-- The input tables. Each cell is text in the reader's canonical form (ISO dates, a decimal point), and '' where
-- empty, so that an export gives back exactly what was stored. Each change raises the row's version.
CREATE TABLE repairs (
    id INTEGER PRIMARY KEY,
    version INTEGER NOT NULL DEFAULT 1,
    withdrawn INTEGER NOT NULL DEFAULT 0,
    import_id INTEGER,
    machine TEXT NOT NULL DEFAULT '',
    part TEXT NOT NULL DEFAULT '',
    date TEXT NOT NULL DEFAULT '',
    meter TEXT NOT NULL DEFAULT '',
    quantity TEXT NOT NULL DEFAULT '',
    position TEXT NOT NULL DEFAULT '',
    reason TEXT NOT NULL DEFAULT '',
    fitted TEXT NOT NULL DEFAULT '',
    cause TEXT NOT NULL DEFAULT '',
    damage TEXT NOT NULL DEFAULT '',
    assembly TEXT NOT NULL DEFAULT '',
    operating_hours TEXT NOT NULL DEFAULT '',
    downtime_hours TEXT NOT NULL DEFAULT '',
    repair_hours TEXT NOT NULL DEFAULT '',
    note TEXT NOT NULL DEFAULT '',
    part_name TEXT NOT NULL DEFAULT '',
    machine_type TEXT NOT NULL DEFAULT '',
    site TEXT NOT NULL DEFAULT ''
);
CREATE INDEX repairs_by_date ON repairs (date) WHERE withdrawn = 0;
CREATE INDEX repairs_by_machine ON repairs (machine, date) WHERE withdrawn = 0;
CREATE INDEX repairs_by_part ON repairs (part, date) WHERE withdrawn = 0;
CREATE INDEX repairs_withdrawn ON repairs (withdrawn) WHERE withdrawn = 1;

CREATE TABLE machines (
    id INTEGER PRIMARY KEY,
    version INTEGER NOT NULL DEFAULT 1,
    withdrawn INTEGER NOT NULL DEFAULT 0,
    import_id INTEGER,
    machine TEXT NOT NULL DEFAULT '',
    type TEXT NOT NULL DEFAULT '',
    site TEXT NOT NULL DEFAULT '',
    meter TEXT NOT NULL DEFAULT '',
    operating_hours TEXT NOT NULL DEFAULT '',
    meter_start TEXT NOT NULL DEFAULT '',
    original_parts TEXT NOT NULL DEFAULT '',
    start_date TEXT NOT NULL DEFAULT '',
    end_date TEXT NOT NULL DEFAULT '',
    planned_usage TEXT NOT NULL DEFAULT ''
);
CREATE INDEX machines_by_machine ON machines (machine) WHERE withdrawn = 0;

CREATE TABLE readings (
    id INTEGER PRIMARY KEY,
    version INTEGER NOT NULL DEFAULT 1,
    withdrawn INTEGER NOT NULL DEFAULT 0,
    import_id INTEGER,
    machine TEXT NOT NULL DEFAULT '',
    date TEXT NOT NULL DEFAULT '',
    meter TEXT NOT NULL DEFAULT '',
    operating_hours TEXT NOT NULL DEFAULT ''
);
CREATE INDEX readings_by_date ON readings (date) WHERE withdrawn = 0;
CREATE INDEX readings_by_machine ON readings (machine, date) WHERE withdrawn = 0;
CREATE INDEX readings_withdrawn ON readings (withdrawn) WHERE withdrawn = 1;

CREATE TABLE parts (
    id INTEGER PRIMARY KEY,
    version INTEGER NOT NULL DEFAULT 1,
    withdrawn INTEGER NOT NULL DEFAULT 0,
    import_id INTEGER,
    part TEXT NOT NULL DEFAULT '',
    name TEXT NOT NULL DEFAULT '',
    assembly TEXT NOT NULL DEFAULT '',
    type TEXT NOT NULL DEFAULT '',
    per_machine TEXT NOT NULL DEFAULT '',
    price TEXT NOT NULL DEFAULT '',
    pack_size TEXT NOT NULL DEFAULT '',
    lead_time_days TEXT NOT NULL DEFAULT '',
    fitting_cost TEXT NOT NULL DEFAULT '',
    failure_cost TEXT NOT NULL DEFAULT '',
    planned_cost TEXT NOT NULL DEFAULT '',
    inspection_cost TEXT NOT NULL DEFAULT '',
    inspectable TEXT NOT NULL DEFAULT '',
    warning TEXT NOT NULL DEFAULT '',
    redundant TEXT NOT NULL DEFAULT '',
    replace_at TEXT NOT NULL DEFAULT '',
    required_life TEXT NOT NULL DEFAULT '',
    repair_days TEXT NOT NULL DEFAULT '',
    local_repair_share TEXT NOT NULL DEFAULT '',
    local_repair_days TEXT NOT NULL DEFAULT ''
);
CREATE INDEX parts_by_part ON parts (part) WHERE withdrawn = 0;

CREATE TABLE sites (
    id INTEGER PRIMARY KEY,
    version INTEGER NOT NULL DEFAULT 1,
    withdrawn INTEGER NOT NULL DEFAULT 0,
    import_id INTEGER,
    site TEXT NOT NULL DEFAULT '',
    parent TEXT NOT NULL DEFAULT '',
    transport_days TEXT NOT NULL DEFAULT '',
    mechanics TEXT NOT NULL DEFAULT ''
);

CREATE TABLE stock (
    id INTEGER PRIMARY KEY,
    version INTEGER NOT NULL DEFAULT 1,
    withdrawn INTEGER NOT NULL DEFAULT 0,
    import_id INTEGER,
    part TEXT NOT NULL DEFAULT '',
    on_hand TEXT NOT NULL DEFAULT '',
    site TEXT NOT NULL DEFAULT '',
    on_order TEXT NOT NULL DEFAULT '',
    part_name TEXT NOT NULL DEFAULT ''
);
CREATE INDEX stock_by_part ON stock (part) WHERE withdrawn = 0;

CREATE TABLE consumption (
    id INTEGER PRIMARY KEY,
    version INTEGER NOT NULL DEFAULT 1,
    withdrawn INTEGER NOT NULL DEFAULT 0,
    import_id INTEGER,
    part TEXT NOT NULL DEFAULT '',
    date TEXT NOT NULL DEFAULT '',
    quantity TEXT NOT NULL DEFAULT '',
    site TEXT NOT NULL DEFAULT '',
    part_name TEXT NOT NULL DEFAULT '',
    movement TEXT NOT NULL DEFAULT ''
);
CREATE INDEX consumption_by_date ON consumption (date) WHERE withdrawn = 0;
CREATE INDEX consumption_by_part ON consumption (part, date) WHERE withdrawn = 0;
CREATE INDEX consumption_withdrawn ON consumption (withdrawn) WHERE withdrawn = 1;

CREATE TABLE rates (
    id INTEGER PRIMARY KEY,
    version INTEGER NOT NULL DEFAULT 1,
    withdrawn INTEGER NOT NULL DEFAULT 0,
    import_id INTEGER,
    site TEXT NOT NULL DEFAULT '',
    part TEXT NOT NULL DEFAULT '',
    per_year TEXT NOT NULL DEFAULT ''
);
CREATE INDEX rates_by_part ON rates (part) WHERE withdrawn = 0;

CREATE TABLE settings (
    id INTEGER PRIMARY KEY,
    version INTEGER NOT NULL DEFAULT 1,
    withdrawn INTEGER NOT NULL DEFAULT 0,
    import_id INTEGER,
    setting TEXT NOT NULL DEFAULT '',
    value TEXT NOT NULL DEFAULT ''
);

-- The words of each repair, by its id.
CREATE VIRTUAL TABLE repair_words USING fts5 (machine, part, words, content = '', contentless_delete = 1);

-- One number, raised by each change to the input tables. A plan notes it, and so knows when it is out of date.
CREATE TABLE revision (number INTEGER NOT NULL);
INSERT INTO revision VALUES (0);

CREATE TABLE imports (
    id INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    author TEXT NOT NULL,
    files TEXT NOT NULL,
    added INTEGER NOT NULL,
    updated INTEGER NOT NULL
);

-- The cells before and after are JSON objects. A row that an import added has its import_id instead of an entry here.
CREATE TABLE changes (
    id INTEGER PRIMARY KEY,
    table_name TEXT NOT NULL,
    record_id INTEGER NOT NULL,
    at TEXT NOT NULL,
    author TEXT NOT NULL,
    action TEXT NOT NULL,
    cells_before TEXT NOT NULL,
    cells_after TEXT NOT NULL,
    import_id INTEGER
);
CREATE INDEX changes_by_record ON changes (table_name, record_id);

-- What each form or Idempotency-Key made, so that sending it again makes nothing.
CREATE TABLE submissions (
    submission TEXT PRIMARY KEY,
    digest TEXT NOT NULL,
    record_ids TEXT NOT NULL
) WITHOUT ROWID;

-- Settings and decisions are JSON. The files are gzipped, as they were rendered.
CREATE TABLE plans (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    at TEXT NOT NULL,
    author TEXT NOT NULL,
    name TEXT NOT NULL,
    revision INTEGER NOT NULL,
    settings TEXT NOT NULL,
    decisions TEXT NOT NULL
);
CREATE TABLE plan_files (
    plan_id INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE,
    name TEXT NOT NULL,
    content BLOB NOT NULL,
    PRIMARY KEY (plan_id, name)
);

-- Passwords, sessions and tokens are held only as hashes.
CREATE TABLE users (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    name_key TEXT NOT NULL UNIQUE,
    role TEXT NOT NULL,
    password_hash TEXT NOT NULL
);
CREATE TABLE sessions (
    secret_hash TEXT PRIMARY KEY,
    user_id INTEGER NOT NULL REFERENCES users ON DELETE CASCADE,
    expires TEXT NOT NULL
);
CREATE TABLE tokens (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    at TEXT NOT NULL,
    name TEXT NOT NULL,
    role TEXT NOT NULL,
    secret_hash TEXT NOT NULL UNIQUE
);
