-- Work that takes several writes. A job with a `discrepancy` is set aside.
CREATE TABLE jobs (
    id INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    action INTEGER,
    line_id TEXT,
    author TEXT NOT NULL,
    payload BLOB NOT NULL,
    failures INTEGER NOT NULL DEFAULT 0,
    refusal TEXT,
    discrepancy TEXT
) STRICT;
CREATE INDEX jobs_set_aside ON jobs (failures, id) WHERE discrepancy IS NOT NULL;

INSERT INTO jobs (id, kind, action, author, payload)
SELECT id, 'import', action, author, compressed FROM import_chunks;

INSERT INTO jobs (id, kind, action, author, payload)
SELECT (SELECT COALESCE(MAX(id), 0) FROM jobs) + ROW_NUMBER() OVER (ORDER BY undos.action),
    'undo', undos.action, actions.author, x''
FROM undos JOIN actions ON actions.id = undos.undone_by WHERE is_done = 0;

INSERT INTO jobs (id, kind, line_id, author, payload)
SELECT (SELECT COALESCE(MAX(id), 0) FROM jobs) + ROW_NUMBER() OVER (ORDER BY line_id), 'repost', line_id, author,
    CAST(
        '{"after_memo":' || after_memo || ',"last_memo":' || last_memo
        || ',"after_entry":' || after_entry || ',"last_entry":' || last_entry || '}'
     AS BLOB)
FROM backlog;

DROP TABLE import_chunks;
DROP TABLE backlog;
DROP INDEX undos_unfinished;
ALTER TABLE undos DROP COLUMN is_done;
ALTER TABLE undos ADD COLUMN outcome BLOB NOT NULL DEFAULT x'';
