-- `provider` is who sent an event. `format` says how to read it, whatever a shop calls itself.
ALTER TABLE events ADD COLUMN format TEXT COLLATE "C" NOT NULL DEFAULT 'digital-river';
UPDATE events SET format = CASE provider WHEN 'stripe' THEN 'stripe' ELSE 'events' END WHERE provider <> 'digital-river';
