CREATE TABLE users (
    name TEXT COLLATE "C" PRIMARY KEY,
    role TEXT COLLATE "C" NOT NULL,
    password_hash TEXT COLLATE "C" NOT NULL,
    created_at BIGINT NOT NULL,
    disabled_at BIGINT
);

-- The id is a hash of the cookie.
CREATE TABLE sessions (
    id TEXT COLLATE "C" PRIMARY KEY,
    user_name TEXT COLLATE "C" NOT NULL,
    until BIGINT NOT NULL
);

-- Tries at a password since the last right one. The id is a hash of the name that was typed.
CREATE TABLE attempts (
    id TEXT COLLATE "C" PRIMARY KEY,
    tries BIGINT NOT NULL,
    until BIGINT NOT NULL
);

-- Each user's last previewed file, kept until they confirm it.
CREATE TABLE previews (
    user_name TEXT COLLATE "C" PRIMARY KEY,
    id TEXT COLLATE "C" NOT NULL,
    file_name TEXT COLLATE "C" NOT NULL,
    until BIGINT NOT NULL,
    compressed BYTEA NOT NULL
);
