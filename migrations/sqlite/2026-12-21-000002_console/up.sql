CREATE TABLE users (
    name TEXT PRIMARY KEY,
    role TEXT NOT NULL,
    password_hash TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    disabled_at INTEGER
) STRICT;

-- The id is a hash of the cookie.
CREATE TABLE sessions (
    id TEXT PRIMARY KEY,
    user_name TEXT NOT NULL,
    until INTEGER NOT NULL
) STRICT;

-- Tries at a password since the last right one. The id is a hash of the name that was typed.
CREATE TABLE attempts (
    id TEXT PRIMARY KEY,
    tries INTEGER NOT NULL,
    until INTEGER NOT NULL
) STRICT;

-- Each user's last previewed file, kept until they confirm it.
CREATE TABLE previews (
    user_name TEXT PRIMARY KEY,
    id TEXT NOT NULL,
    file_name TEXT NOT NULL,
    until INTEGER NOT NULL,
    compressed BLOB NOT NULL
) STRICT;
