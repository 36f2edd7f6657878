-- The outbox. A message's text is written when it is sent, and is not kept.
CREATE TABLE messages (
    id INTEGER PRIMARY KEY,
    topic TEXT NOT NULL,
    order_id TEXT,
    grant_id INTEGER,
    line_id TEXT,
    email TEXT,
    locale TEXT,
    status TEXT NOT NULL,
    attempts INTEGER NOT NULL,
    due_at INTEGER,
    queued_at INTEGER NOT NULL,
    queued_by TEXT,
    ended_at INTEGER,
    problem TEXT,
    CHECK ((order_id IS NULL) <> (grant_id IS NULL))
) STRICT;
CREATE UNIQUE INDEX messages_by_order ON messages (order_id, topic);
CREATE UNIQUE INDEX messages_by_grant ON messages (grant_id);
CREATE INDEX messages_by_status ON messages (status, id);
CREATE INDEX messages_by_due ON messages (due_at) WHERE due_at IS NOT NULL;
