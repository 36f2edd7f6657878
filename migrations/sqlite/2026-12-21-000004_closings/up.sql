-- Each closing of the books, with what its report showed beside the journal.
CREATE TABLE closings (
    id INTEGER PRIMARY KEY,
    first_open INTEGER NOT NULL UNIQUE,
    closed_at INTEGER NOT NULL,
    closed_by TEXT NOT NULL,
    digest TEXT NOT NULL,
    snapshot BLOB NOT NULL
) STRICT;

CREATE TRIGGER closings_no_update BEFORE UPDATE ON closings
BEGIN SELECT RAISE(ABORT, 'closings is append-only'); END;
CREATE TRIGGER closings_no_delete BEFORE DELETE ON closings
BEGIN SELECT RAISE(ABORT, 'closings is append-only'); END;
CREATE TRIGGER closings_no_replace BEFORE INSERT ON closings
WHEN EXISTS (SELECT 1 FROM closings WHERE id = NEW.id OR first_open = NEW.first_open)
BEGIN SELECT RAISE(ABORT, 'closings is append-only'); END;
