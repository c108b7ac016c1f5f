/**
 * Migration n brings a workspace from `user_version` n - 1 to n. Append only: released ones never change.
 * Rows and settings are JSON read through the api's schemas, so a new field with a default needs no SQL.
 * A release with such fields still adds a migration, so that earlier ones refuse the workspace.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE preferences (
    id     INTEGER PRIMARY KEY CHECK (id = 1),
    fields TEXT NOT NULL
  ) STRICT;

  -- What outlasts any one day, such as column mappings and customers' positions.
  CREATE TABLE memories (
    kind   TEXT NOT NULL,
    key    TEXT NOT NULL,
    fields TEXT NOT NULL,
    PRIMARY KEY (kind, key)
  ) STRICT;

  -- Never changed once written, so a day and its plans can share one. The blobs are little-endian doubles.
  CREATE TABLE matrices (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    digest  TEXT NOT NULL UNIQUE,
    places  TEXT NOT NULL,
    km      BLOB NOT NULL,
    minutes BLOB NOT NULL
  ) STRICT;

  CREATE TABLE days (
    id        INTEGER PRIMARY KEY AUTOINCREMENT,
    date      TEXT NOT NULL,
    name      TEXT NOT NULL,
    settings  TEXT NOT NULL,
    matrix_id INTEGER REFERENCES matrices,
    revision  INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE INDEX days_by_date ON days (date);

  CREATE TABLE records (
    day_id   INTEGER NOT NULL REFERENCES days ON DELETE CASCADE,
    kind     TEXT NOT NULL,
    id       TEXT NOT NULL,
    position INTEGER NOT NULL,
    fields   TEXT NOT NULL,
    PRIMARY KEY (day_id, kind, id)
  ) STRICT;

  CREATE TABLE plans (
    id         INTEGER PRIMARY KEY AUTOINCREMENT,
    day_id     INTEGER NOT NULL REFERENCES days ON DELETE CASCADE,
    name       TEXT NOT NULL,
    created_at TEXT NOT NULL,
    state      TEXT NOT NULL,
    failure    TEXT,
    result     TEXT NOT NULL,
    history    TEXT NOT NULL,
    -- Of a plan changed by hand: what the run that it came from proved.
    proof      TEXT
  ) STRICT;
  CREATE INDEX plans_by_day ON plans (day_id);

  -- Apart from plans, which are rewritten at each improvement.
  CREATE TABLE plan_inputs (
    plan_id      INTEGER PRIMARY KEY REFERENCES plans ON DELETE CASCADE,
    day_id       INTEGER NOT NULL,
    day_revision INTEGER NOT NULL,
    matrix_id    INTEGER REFERENCES matrices,
    input        TEXT NOT NULL
  ) STRICT;

  -- Which of a day's plans the window shows.
  CREATE TABLE current_plans (
    day_id  INTEGER PRIMARY KEY,
    plan_id INTEGER NOT NULL REFERENCES plans ON DELETE CASCADE
  ) STRICT;
  `,
  '-- Days may be of kinds that version 1 would take for plain deliveries, dropping the fields that it does not know.',
]
