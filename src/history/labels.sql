-- Format 2: jobs, their labels, each product's last label, and a front end's own state.
-- Times are seconds since 1970. `lines` and `amount` are those of a `LabelContent`.

-- Copies of lists, by a hash of their bytes.
CREATE TABLE list_file (digest TEXT PRIMARY KEY, size INTEGER NOT NULL, used INTEGER NOT NULL) STRICT;
-- Apart from `list_file`, because SQLite writes a whole row again to change one value.
CREATE TABLE list_bytes (digest TEXT PRIMARY KEY, bytes BLOB NOT NULL) STRICT;

CREATE TABLE job (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    time INTEGER NOT NULL,
    title TEXT NOT NULL,
    printer TEXT NOT NULL,
    total INTEGER NOT NULL,
    done INTEGER NOT NULL,
    spoiled INTEGER NOT NULL,
    is_confirmed INTEGER NOT NULL,
    -- How many rows of `job_label` it has.
    label_rows INTEGER NOT NULL,
    -- The list's path and the choice of its rows, by which a resumed job is found.
    source TEXT NOT NULL,
    part TEXT NOT NULL,
    list_file TEXT,
    -- JSON: the codes and the settings that make the job again.
    recipe TEXT NOT NULL
) STRICT;

CREATE TABLE job_label (
    job INTEGER NOT NULL,
    -- The number of its first copy in the job.
    number INTEGER NOT NULL,
    product TEXT NOT NULL,
    lines TEXT NOT NULL,
    amount TEXT,
    list_row INTEGER,
    copies INTEGER NOT NULL,
    PRIMARY KEY (job, number)
) STRICT, WITHOUT ROWID;

CREATE TABLE last_label (
    product TEXT PRIMARY KEY,
    lines TEXT NOT NULL,
    amount TEXT,
    time INTEGER NOT NULL,
    job INTEGER
) STRICT, WITHOUT ROWID;

CREATE TABLE saved_state (name TEXT PRIMARY KEY, state TEXT NOT NULL) STRICT;
CREATE TABLE saved_state_file (name TEXT NOT NULL, list_file TEXT NOT NULL) STRICT;
