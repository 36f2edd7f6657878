-- The outbox. A message's text is written when it is sent, and is not kept.
CREATE TABLE messages (
    id BIGINT PRIMARY KEY,
    topic TEXT COLLATE "C" NOT NULL,
    order_id TEXT COLLATE "C",
    grant_id BIGINT,
    line_id TEXT COLLATE "C",
    email TEXT COLLATE "C",
    locale TEXT COLLATE "C",
    status TEXT COLLATE "C" NOT NULL,
    attempts BIGINT NOT NULL,
    due_at BIGINT,
    queued_at BIGINT NOT NULL,
    queued_by TEXT COLLATE "C",
    ended_at BIGINT,
    problem TEXT COLLATE "C",
    CHECK ((order_id IS NULL) <> (grant_id IS NULL))
);
CREATE UNIQUE INDEX messages_by_order ON messages (order_id, topic);
CREATE UNIQUE INDEX messages_by_grant ON messages (grant_id);
CREATE INDEX messages_by_status ON messages (status, id);
CREATE INDEX messages_by_due ON messages (due_at) WHERE due_at IS NOT NULL;
