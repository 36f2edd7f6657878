ALTER TABLE lines RENAME COLUMN settled_at TO computed_at;
ALTER TABLE lines RENAME COLUMN doubt_until TO cut_over_day_end;
ALTER TABLE lines RENAME COLUMN is_implied TO auto_created;
ALTER TABLE lines RENAME COLUMN is_behind TO is_reposting;
ALTER TABLE lines RENAME COLUMN is_leaving TO pending_delete;
