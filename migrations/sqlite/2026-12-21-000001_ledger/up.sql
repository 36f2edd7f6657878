-- Times are microseconds since 1970, and amounts are minor units.

CREATE TABLE ledger (
    id INTEGER PRIMARY KEY CHECK (id = 1),
    mode TEXT NOT NULL,
    first_open INTEGER NOT NULL,
    timezone TEXT
) STRICT;

CREATE TABLE events (
    id INTEGER PRIMARY KEY,
    fingerprint TEXT NOT NULL,
    event_id TEXT,
    event_type TEXT,
    status TEXT NOT NULL,
    order_id TEXT,
    problem TEXT,
    via TEXT NOT NULL,
    received_at INTEGER NOT NULL
) STRICT;
-- One index finds both an order's events and a repeat.
CREATE INDEX events_by_order ON events (order_id, fingerprint);

CREATE TABLE bodies (
    event INTEGER PRIMARY KEY,
    compressed BLOB NOT NULL
) STRICT;

CREATE TABLE orders (
    id TEXT PRIMARY KEY,
    facts TEXT NOT NULL,
    email TEXT
) STRICT;
CREATE INDEX orders_by_email ON orders (email) WHERE email IS NOT NULL;

CREATE TABLE sources (
    id TEXT NOT NULL,
    order_id TEXT NOT NULL,
    PRIMARY KEY (id, order_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE lines (
    id TEXT PRIMARY KEY,
    number INTEGER NOT NULL UNIQUE,
    currency TEXT NOT NULL,
    customer_id TEXT,
    website_id TEXT,
    cut_over INTEGER,
    balance INTEGER NOT NULL,
    reserved INTEGER NOT NULL,
    head BLOB NOT NULL,
    next_due INTEGER,
    last_expiry INTEGER,
    settled_at INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX lines_by_customer ON lines (customer_id);
CREATE INDEX lines_by_due ON lines (next_due) WHERE next_due IS NOT NULL;

CREATE TABLE entries (
    id INTEGER PRIMARY KEY,
    line_id TEXT NOT NULL,
    kind TEXT NOT NULL,
    origin TEXT NOT NULL,
    order_id TEXT,
    reference TEXT NOT NULL,
    currency TEXT NOT NULL,
    amount INTEGER NOT NULL,
    debit TEXT NOT NULL,
    credit TEXT NOT NULL,
    balance INTEGER NOT NULL,
    happened_at INTEGER NOT NULL,
    effective_at INTEGER NOT NULL,
    recorded_at INTEGER NOT NULL,
    event INTEGER,
    author TEXT,
    hash BLOB NOT NULL,
    CHECK (debit <> credit),
    CHECK (event IS NOT NULL OR author IS NOT NULL)
) STRICT;
CREATE INDEX entries_by_line ON entries (line_id);
CREATE INDEX entries_by_order ON entries (order_id) WHERE order_id IS NOT NULL;
CREATE INDEX entries_by_time ON entries (effective_at);
CREATE INDEX entries_by_kind ON entries (kind, effective_at) WHERE kind <> 'redemption';
CREATE INDEX entries_own ON entries (line_id) WHERE origin NOT IN ('order', 'cancel', 'refund');
CREATE INDEX entries_late ON entries (effective_at) WHERE effective_at <> happened_at;

-- What the provider reported, posted or not.
CREATE TABLE memos (
    id INTEGER PRIMARY KEY,
    order_id TEXT NOT NULL,
    source_id TEXT NOT NULL,
    line_id TEXT,
    origin TEXT NOT NULL,
    placement TEXT NOT NULL,
    currency TEXT NOT NULL,
    amount INTEGER NOT NULL,
    happened_at INTEGER NOT NULL,
    effective_at INTEGER NOT NULL
) STRICT;
CREATE INDEX memos_by_order ON memos (order_id);
CREATE INDEX memos_unposted ON memos (line_id) WHERE placement <> 'posted';

-- Entries and memos summed for each quarter of an hour.
CREATE TABLE totals (
    currency TEXT NOT NULL,
    measure TEXT NOT NULL,
    quarter INTEGER NOT NULL,
    amount INTEGER NOT NULL,
    PRIMARY KEY (currency, measure, quarter)
) STRICT, WITHOUT ROWID;

CREATE TABLE grants (
    id INTEGER PRIMARY KEY,
    line_id TEXT NOT NULL,
    currency TEXT NOT NULL,
    status TEXT NOT NULL,
    amount INTEGER NOT NULL,
    issued_at INTEGER NOT NULL,
    expires_at INTEGER,
    edits TEXT NOT NULL,
    note TEXT,
    requested_by TEXT NOT NULL,
    decided_by TEXT,
    import_key TEXT UNIQUE
) STRICT;
CREATE INDEX grants_by_line ON grants (line_id);
CREATE INDEX grants_by_status ON grants (status);

CREATE TABLE debits (
    id INTEGER PRIMARY KEY,
    line_id TEXT NOT NULL,
    amount INTEGER NOT NULL,
    at INTEGER NOT NULL,
    note TEXT,
    author TEXT NOT NULL
) STRICT;
CREATE INDEX debits_by_line ON debits (line_id);

CREATE TABLE reservations (
    id INTEGER PRIMARY KEY,
    line_id TEXT NOT NULL,
    currency TEXT NOT NULL,
    order_id TEXT,
    charge_id TEXT NOT NULL,
    total INTEGER NOT NULL,
    amount INTEGER NOT NULL,
    status TEXT NOT NULL,
    reserved_at INTEGER NOT NULL,
    collected_at INTEGER,
    released_at INTEGER,
    note TEXT,
    author TEXT NOT NULL
) STRICT;
CREATE INDEX reservations_by_line ON reservations (line_id);
CREATE INDEX reservations_by_charge ON reservations (charge_id);
CREATE INDEX reservations_by_order ON reservations (order_id);

CREATE TABLE holds (
    line_id TEXT NOT NULL,
    session TEXT,
    amount INTEGER NOT NULL,
    until INTEGER NOT NULL
) STRICT;
CREATE INDEX holds_by_line ON holds (line_id);
CREATE INDEX holds_by_session ON holds (session);

CREATE TABLE notices (
    order_id TEXT PRIMARY KEY,
    status TEXT NOT NULL,
    method TEXT,
    currency TEXT,
    amount INTEGER,
    due INTEGER,
    order_total INTEGER,
    placed_at INTEGER,
    due_at INTEGER NOT NULL,
    name TEXT,
    email TEXT,
    locale TEXT,
    products TEXT NOT NULL,
    instructions TEXT
) STRICT;
CREATE INDEX notices_by_deadline ON notices (due_at, order_id);
CREATE INDEX notices_by_status ON notices (status, due_at, order_id);

CREATE TABLE discrepancies (
    id TEXT PRIMARY KEY,
    kind TEXT NOT NULL,
    order_id TEXT,
    line_id TEXT,
    reference TEXT,
    currency TEXT,
    amount INTEGER,
    detail TEXT,
    event INTEGER,
    opens_at INTEGER NOT NULL,
    resolved_at INTEGER,
    resolved_by TEXT,
    resolution TEXT
) STRICT;
CREATE INDEX discrepancies_by_order ON discrepancies (order_id);
CREATE INDEX discrepancies_by_kind ON discrepancies (kind, id);

-- Who did what, when and why.
CREATE TABLE actions (
    id INTEGER PRIMARY KEY,
    at INTEGER NOT NULL,
    author TEXT NOT NULL,
    action TEXT NOT NULL,
    line_id TEXT,
    order_id TEXT,
    detail TEXT NOT NULL,
    note TEXT
) STRICT;
CREATE INDEX actions_by_line ON actions (line_id);
CREATE INDEX actions_by_order ON actions (order_id);

-- The rows of an accepted import that are still to be posted.
CREATE TABLE import_chunks (
    id INTEGER PRIMARY KEY,
    author TEXT NOT NULL,
    compressed BLOB NOT NULL
) STRICT;

CREATE TABLE tokens (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    role TEXT NOT NULL,
    hash TEXT NOT NULL UNIQUE,
    created_at INTEGER NOT NULL,
    revoked_at INTEGER
) STRICT;

-- Replies to writes that carried an Idempotency-Key.
CREATE TABLE replies (
    id TEXT PRIMARY KEY,
    request BLOB NOT NULL,
    body TEXT NOT NULL,
    at INTEGER NOT NULL
) STRICT;
CREATE INDEX replies_by_time ON replies (at);

-- The journal is append-only. REPLACE fires no delete trigger, so it needs one of its own.
CREATE TRIGGER entries_no_update BEFORE UPDATE ON entries
BEGIN SELECT RAISE(ABORT, 'entries is append-only'); END;
CREATE TRIGGER entries_no_delete BEFORE DELETE ON entries
BEGIN SELECT RAISE(ABORT, 'entries is append-only'); END;
CREATE TRIGGER entries_no_replace BEFORE INSERT ON entries WHEN EXISTS (SELECT 1 FROM entries WHERE id = NEW.id)
BEGIN SELECT RAISE(FAIL, 'entries is append-only'); END;
CREATE TRIGGER memos_no_update BEFORE UPDATE ON memos
BEGIN SELECT RAISE(ABORT, 'memos is append-only'); END;
CREATE TRIGGER memos_no_delete BEFORE DELETE ON memos
BEGIN SELECT RAISE(ABORT, 'memos is append-only'); END;
CREATE TRIGGER memos_no_replace BEFORE INSERT ON memos WHEN EXISTS (SELECT 1 FROM memos WHERE id = NEW.id)
BEGIN SELECT RAISE(FAIL, 'memos is append-only'); END;
-- A note can hold personal data, so it alone can be erased.
CREATE TRIGGER actions_no_update BEFORE UPDATE OF id, at, author, action, line_id, order_id, detail ON actions
BEGIN SELECT RAISE(ABORT, 'actions is append-only'); END;
CREATE TRIGGER actions_no_delete BEFORE DELETE ON actions
BEGIN SELECT RAISE(ABORT, 'actions is append-only'); END;
CREATE TRIGGER actions_no_replace BEFORE INSERT ON actions WHEN EXISTS (SELECT 1 FROM actions WHERE id = NEW.id)
BEGIN SELECT RAISE(FAIL, 'actions is append-only'); END;
