-- Each closing of the books, with what its report showed beside the journal.
CREATE TABLE closings (
    id BIGINT PRIMARY KEY,
    first_open BIGINT NOT NULL UNIQUE,
    closed_at BIGINT NOT NULL,
    closed_by TEXT COLLATE "C" NOT NULL,
    digest TEXT COLLATE "C" NOT NULL,
    snapshot BYTEA NOT NULL
);

CREATE TRIGGER closings_no_change BEFORE UPDATE OR DELETE OR TRUNCATE ON closings
FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
