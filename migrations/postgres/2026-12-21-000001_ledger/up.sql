-- Times are microseconds since 1970, and amounts are minor units.
-- Text sorts by its bytes, as in SQLite and Rust.

CREATE TABLE ledger (
    id BIGINT PRIMARY KEY CHECK (id = 1),
    mode TEXT COLLATE "C" NOT NULL,
    first_open BIGINT NOT NULL,
    timezone TEXT COLLATE "C"
);

CREATE TABLE events (
    id BIGINT PRIMARY KEY,
    fingerprint TEXT COLLATE "C" NOT NULL,
    event_id TEXT COLLATE "C",
    event_type TEXT COLLATE "C",
    status TEXT COLLATE "C" NOT NULL,
    order_id TEXT COLLATE "C",
    problem TEXT COLLATE "C",
    via TEXT COLLATE "C" NOT NULL,
    received_at BIGINT NOT NULL
);
-- One index finds both an order's events and a repeat.
CREATE INDEX events_by_order ON events (order_id, fingerprint);

CREATE TABLE bodies (
    event BIGINT PRIMARY KEY,
    compressed BYTEA NOT NULL
);
-- Bodies are already compressed; keeping them in the row saves a second table and its index.
ALTER TABLE bodies ALTER COLUMN compressed SET STORAGE MAIN;

CREATE TABLE orders (
    id TEXT COLLATE "C" PRIMARY KEY,
    facts TEXT COLLATE "C" NOT NULL,
    email TEXT COLLATE "C"
);
CREATE INDEX orders_by_email ON orders (email) WHERE email IS NOT NULL;

CREATE TABLE sources (
    id TEXT COLLATE "C" NOT NULL,
    order_id TEXT COLLATE "C" NOT NULL,
    PRIMARY KEY (id, order_id)
);

CREATE TABLE lines (
    id TEXT COLLATE "C" PRIMARY KEY,
    number BIGINT NOT NULL UNIQUE,
    currency TEXT COLLATE "C" NOT NULL,
    customer_id TEXT COLLATE "C",
    website_id TEXT COLLATE "C",
    cut_over BIGINT,
    balance BIGINT NOT NULL,
    reserved BIGINT NOT NULL,
    head BYTEA NOT NULL,
    next_due BIGINT,
    last_expiry BIGINT,
    settled_at BIGINT NOT NULL
) WITH (fillfactor = 70);
CREATE INDEX lines_by_customer ON lines (customer_id);
CREATE INDEX lines_by_due ON lines (next_due) WHERE next_due IS NOT NULL;

CREATE TABLE entries (
    id BIGINT PRIMARY KEY,
    line_id TEXT COLLATE "C" NOT NULL,
    kind TEXT COLLATE "C" NOT NULL,
    origin TEXT COLLATE "C" NOT NULL,
    order_id TEXT COLLATE "C",
    reference TEXT COLLATE "C" NOT NULL,
    currency TEXT COLLATE "C" NOT NULL,
    amount BIGINT NOT NULL,
    debit TEXT COLLATE "C" NOT NULL,
    credit TEXT COLLATE "C" NOT NULL,
    balance BIGINT NOT NULL,
    happened_at BIGINT NOT NULL,
    effective_at BIGINT NOT NULL,
    recorded_at BIGINT NOT NULL,
    event BIGINT,
    author TEXT COLLATE "C",
    hash BYTEA NOT NULL,
    CHECK (debit <> credit),
    CHECK (event IS NOT NULL OR author IS NOT NULL)
);
CREATE INDEX entries_by_line ON entries (line_id, id);
CREATE INDEX entries_by_order ON entries (order_id) WHERE order_id IS NOT NULL;
CREATE INDEX entries_by_time ON entries (effective_at, id);
CREATE INDEX entries_by_kind ON entries (kind, effective_at, id) WHERE kind <> 'redemption';
CREATE INDEX entries_own ON entries (line_id) WHERE origin NOT IN ('order', 'cancel', 'refund');
CREATE INDEX entries_late ON entries (effective_at, id) WHERE effective_at <> happened_at;

-- What the provider reported, posted or not.
CREATE TABLE memos (
    id BIGINT PRIMARY KEY,
    order_id TEXT COLLATE "C" NOT NULL,
    source_id TEXT COLLATE "C" NOT NULL,
    line_id TEXT COLLATE "C",
    origin TEXT COLLATE "C" NOT NULL,
    placement TEXT COLLATE "C" NOT NULL,
    currency TEXT COLLATE "C" NOT NULL,
    amount BIGINT NOT NULL,
    happened_at BIGINT NOT NULL,
    effective_at BIGINT NOT NULL
);
CREATE INDEX memos_by_order ON memos (order_id);
CREATE INDEX memos_unposted ON memos (line_id) WHERE placement <> 'posted';

-- Entries and memos summed for each quarter of an hour.
CREATE TABLE totals (
    currency TEXT COLLATE "C" NOT NULL,
    measure TEXT COLLATE "C" NOT NULL,
    quarter BIGINT NOT NULL,
    amount BIGINT NOT NULL,
    PRIMARY KEY (currency, measure, quarter)
);

CREATE TABLE grants (
    id BIGINT PRIMARY KEY,
    line_id TEXT COLLATE "C" NOT NULL,
    currency TEXT COLLATE "C" NOT NULL,
    status TEXT COLLATE "C" NOT NULL,
    amount BIGINT NOT NULL,
    issued_at BIGINT NOT NULL,
    expires_at BIGINT,
    edits TEXT COLLATE "C" NOT NULL,
    note TEXT COLLATE "C",
    requested_by TEXT COLLATE "C" NOT NULL,
    decided_by TEXT COLLATE "C",
    import_key TEXT COLLATE "C" UNIQUE
);
CREATE INDEX grants_by_line ON grants (line_id);
CREATE INDEX grants_by_status ON grants (status, id);

CREATE TABLE debits (
    id BIGINT PRIMARY KEY,
    line_id TEXT COLLATE "C" NOT NULL,
    amount BIGINT NOT NULL,
    at BIGINT NOT NULL,
    note TEXT COLLATE "C",
    author TEXT COLLATE "C" NOT NULL
);
CREATE INDEX debits_by_line ON debits (line_id);

CREATE TABLE reservations (
    id BIGINT PRIMARY KEY,
    line_id TEXT COLLATE "C" NOT NULL,
    currency TEXT COLLATE "C" NOT NULL,
    order_id TEXT COLLATE "C",
    charge_id TEXT COLLATE "C" NOT NULL,
    total BIGINT NOT NULL,
    amount BIGINT NOT NULL,
    status TEXT COLLATE "C" NOT NULL,
    reserved_at BIGINT NOT NULL,
    collected_at BIGINT,
    released_at BIGINT,
    note TEXT COLLATE "C",
    author TEXT COLLATE "C" NOT NULL
);
CREATE INDEX reservations_by_line ON reservations (line_id);
CREATE INDEX reservations_by_charge ON reservations (charge_id);
CREATE INDEX reservations_by_order ON reservations (order_id);

CREATE TABLE holds (
    line_id TEXT COLLATE "C" NOT NULL,
    session TEXT COLLATE "C",
    amount BIGINT NOT NULL,
    until BIGINT NOT NULL
);
CREATE INDEX holds_by_line ON holds (line_id);
CREATE INDEX holds_by_session ON holds (session);

CREATE TABLE notices (
    order_id TEXT COLLATE "C" PRIMARY KEY,
    status TEXT COLLATE "C" NOT NULL,
    method TEXT COLLATE "C",
    currency TEXT COLLATE "C",
    amount BIGINT,
    due BIGINT,
    order_total BIGINT,
    placed_at BIGINT,
    due_at BIGINT NOT NULL,
    name TEXT COLLATE "C",
    email TEXT COLLATE "C",
    locale TEXT COLLATE "C",
    products TEXT COLLATE "C" NOT NULL,
    instructions TEXT COLLATE "C"
);
CREATE INDEX notices_by_deadline ON notices (due_at, order_id);
CREATE INDEX notices_by_status ON notices (status, due_at, order_id);

CREATE TABLE discrepancies (
    id TEXT COLLATE "C" PRIMARY KEY,
    kind TEXT COLLATE "C" NOT NULL,
    order_id TEXT COLLATE "C",
    line_id TEXT COLLATE "C",
    reference TEXT COLLATE "C",
    currency TEXT COLLATE "C",
    amount BIGINT,
    detail TEXT COLLATE "C",
    event BIGINT,
    opens_at BIGINT NOT NULL,
    resolved_at BIGINT,
    resolved_by TEXT COLLATE "C",
    resolution TEXT COLLATE "C"
);
CREATE INDEX discrepancies_by_order ON discrepancies (order_id);
CREATE INDEX discrepancies_by_kind ON discrepancies (kind, id);

-- Who did what, when and why.
CREATE TABLE actions (
    id BIGINT PRIMARY KEY,
    at BIGINT NOT NULL,
    author TEXT COLLATE "C" NOT NULL,
    action TEXT COLLATE "C" NOT NULL,
    line_id TEXT COLLATE "C",
    order_id TEXT COLLATE "C",
    detail TEXT COLLATE "C" NOT NULL,
    note TEXT COLLATE "C"
);
CREATE INDEX actions_by_line ON actions (line_id);
CREATE INDEX actions_by_order ON actions (order_id);

-- The rows of an accepted import that are still to be posted.
CREATE TABLE import_chunks (
    id BIGINT PRIMARY KEY,
    author TEXT COLLATE "C" NOT NULL,
    compressed BYTEA NOT NULL
);

CREATE TABLE tokens (
    id BIGINT PRIMARY KEY,
    name TEXT COLLATE "C" NOT NULL,
    role TEXT COLLATE "C" NOT NULL,
    hash TEXT COLLATE "C" NOT NULL UNIQUE,
    created_at BIGINT NOT NULL,
    revoked_at BIGINT
);

-- Replies to writes that carried an Idempotency-Key.
CREATE TABLE replies (
    id TEXT COLLATE "C" PRIMARY KEY,
    request BYTEA NOT NULL,
    body TEXT COLLATE "C" NOT NULL,
    at BIGINT NOT NULL
);
CREATE INDEX replies_by_time ON replies (at);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
END $$;
CREATE TRIGGER entries_no_change BEFORE UPDATE OR DELETE OR TRUNCATE ON entries
FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
CREATE TRIGGER memos_no_change BEFORE UPDATE OR DELETE OR TRUNCATE ON memos
FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
-- A note can hold personal data, so it alone can be erased.
CREATE TRIGGER actions_no_change
BEFORE UPDATE OF id, at, author, action, line_id, order_id, detail OR DELETE OR TRUNCATE ON actions
FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
