SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE FUNCTION public.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only', TG_TABLE_NAME;
END $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.__diesel_schema_migrations (
    version character varying(50) NOT NULL,
    run_on timestamp without time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);
CREATE TABLE public.account_names (
    format text NOT NULL COLLATE pg_catalog."C",
    account text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.actions (
    id bigint NOT NULL,
    at bigint NOT NULL,
    author text NOT NULL COLLATE pg_catalog."C",
    action text NOT NULL COLLATE pg_catalog."C",
    line_id text COLLATE pg_catalog."C",
    order_id text COLLATE pg_catalog."C",
    detail text NOT NULL COLLATE pg_catalog."C",
    note text COLLATE pg_catalog."C"
);
CREATE TABLE public.approvals (
    line_id text NOT NULL COLLATE pg_catalog."C",
    session text NOT NULL COLLATE pg_catalog."C",
    amount bigint NOT NULL,
    at bigint NOT NULL
);
CREATE TABLE public.attempts (
    id text NOT NULL COLLATE pg_catalog."C",
    tries bigint NOT NULL,
    until bigint NOT NULL
);
CREATE TABLE public.backlog (
    line_id text NOT NULL COLLATE pg_catalog."C",
    after_memo bigint NOT NULL,
    last_memo bigint NOT NULL,
    after_entry bigint NOT NULL,
    last_entry bigint NOT NULL,
    author text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.bodies (
    event bigint NOT NULL,
    compressed bytea NOT NULL
);
ALTER TABLE ONLY public.bodies ALTER COLUMN compressed SET STORAGE MAIN;
CREATE TABLE public.closings (
    id bigint NOT NULL,
    first_open bigint NOT NULL,
    closed_at bigint NOT NULL,
    closed_by text NOT NULL COLLATE pg_catalog."C",
    digest text NOT NULL COLLATE pg_catalog."C",
    snapshot bytea NOT NULL
);
CREATE TABLE public.customer_notes (
    id bigint NOT NULL,
    customer_id text NOT NULL COLLATE pg_catalog."C",
    at bigint NOT NULL,
    author text NOT NULL COLLATE pg_catalog."C",
    note text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.customers (
    id text NOT NULL COLLATE pg_catalog."C",
    name text COLLATE pg_catalog."C",
    email text COLLATE pg_catalog."C"
);
CREATE TABLE public.debits (
    id bigint NOT NULL,
    line_id text NOT NULL COLLATE pg_catalog."C",
    amount bigint NOT NULL,
    at bigint NOT NULL,
    note text COLLATE pg_catalog."C",
    author text NOT NULL COLLATE pg_catalog."C",
    origin text DEFAULT 'debit'::text NOT NULL COLLATE pg_catalog."C",
    void_from bigint,
    import_key text COLLATE pg_catalog."C",
    cut_over bigint
);
CREATE TABLE public.discrepancies (
    id text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    order_id text COLLATE pg_catalog."C",
    line_id text COLLATE pg_catalog."C",
    reference text COLLATE pg_catalog."C",
    currency text COLLATE pg_catalog."C",
    amount bigint,
    detail text COLLATE pg_catalog."C",
    event bigint,
    opens_at bigint NOT NULL,
    resolved_at bigint,
    resolved_by text COLLATE pg_catalog."C",
    resolution text COLLATE pg_catalog."C"
);
CREATE TABLE public.effects (
    id bigint NOT NULL,
    action bigint NOT NULL,
    line_id text NOT NULL COLLATE pg_catalog."C",
    effect text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.entries (
    id bigint NOT NULL,
    line_id text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    origin text NOT NULL COLLATE pg_catalog."C",
    order_id text COLLATE pg_catalog."C",
    reference text NOT NULL COLLATE pg_catalog."C",
    currency text NOT NULL COLLATE pg_catalog."C",
    amount bigint NOT NULL,
    debit text NOT NULL COLLATE pg_catalog."C",
    credit text NOT NULL COLLATE pg_catalog."C",
    balance bigint NOT NULL,
    happened_at bigint NOT NULL,
    effective_at bigint NOT NULL,
    recorded_at bigint NOT NULL,
    event bigint,
    author text COLLATE pg_catalog."C",
    hash bytea NOT NULL,
    CONSTRAINT entries_check CHECK ((debit <> credit)),
    CONSTRAINT entries_check1 CHECK (((event IS NOT NULL) OR (author IS NOT NULL)))
);
CREATE TABLE public.events (
    id bigint NOT NULL,
    fingerprint text NOT NULL COLLATE pg_catalog."C",
    event_id text COLLATE pg_catalog."C",
    event_type text COLLATE pg_catalog."C",
    status text NOT NULL COLLATE pg_catalog."C",
    order_id text COLLATE pg_catalog."C",
    problem text COLLATE pg_catalog."C",
    via text NOT NULL COLLATE pg_catalog."C",
    received_at bigint NOT NULL,
    provider text DEFAULT 'digital-river'::text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.former_lines (
    id text NOT NULL COLLATE pg_catalog."C",
    number bigint NOT NULL,
    head bytea NOT NULL
);
CREATE TABLE public.grants (
    id bigint NOT NULL,
    line_id text NOT NULL COLLATE pg_catalog."C",
    currency text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL COLLATE pg_catalog."C",
    amount bigint NOT NULL,
    issued_at bigint NOT NULL,
    expires_at bigint,
    edits text NOT NULL COLLATE pg_catalog."C",
    note text COLLATE pg_catalog."C",
    requested_by text NOT NULL COLLATE pg_catalog."C",
    decided_by text COLLATE pg_catalog."C",
    import_key text COLLATE pg_catalog."C",
    origin text DEFAULT 'grant'::text NOT NULL COLLATE pg_catalog."C",
    cut_over bigint,
    void_from bigint
);
CREATE TABLE public.holds (
    line_id text NOT NULL COLLATE pg_catalog."C",
    session text COLLATE pg_catalog."C",
    amount bigint NOT NULL,
    until bigint NOT NULL
);
CREATE TABLE public.import_chunks (
    id bigint NOT NULL,
    author text NOT NULL COLLATE pg_catalog."C",
    compressed bytea NOT NULL,
    action bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.ledger (
    id bigint NOT NULL,
    mode text NOT NULL COLLATE pg_catalog."C",
    first_open bigint NOT NULL,
    timezone text COLLATE pg_catalog."C",
    rules bigint DEFAULT 0 NOT NULL,
    usual_zone text COLLATE pg_catalog."C",
    CONSTRAINT ledger_id_check CHECK ((id = 1))
);
CREATE TABLE public.limits (
    currency text NOT NULL COLLATE pg_catalog."C",
    amount bigint NOT NULL
);
CREATE TABLE public.lines (
    id text NOT NULL COLLATE pg_catalog."C",
    number bigint NOT NULL,
    currency text NOT NULL COLLATE pg_catalog."C",
    customer_id text COLLATE pg_catalog."C",
    website_id text COLLATE pg_catalog."C",
    cut_over bigint,
    balance bigint NOT NULL,
    reserved bigint NOT NULL,
    head bytea NOT NULL,
    next_due bigint,
    last_expiry bigint,
    settled_at bigint NOT NULL,
    doubt_until bigint,
    is_frozen bigint DEFAULT 0 NOT NULL,
    is_implied bigint DEFAULT 1 NOT NULL,
    is_behind bigint DEFAULT 0 NOT NULL,
    is_leaving bigint DEFAULT 0 NOT NULL
)
WITH (fillfactor='70');
CREATE TABLE public.memos (
    id bigint NOT NULL,
    order_id text NOT NULL COLLATE pg_catalog."C",
    source_id text NOT NULL COLLATE pg_catalog."C",
    line_id text COLLATE pg_catalog."C",
    origin text NOT NULL COLLATE pg_catalog."C",
    placement text NOT NULL COLLATE pg_catalog."C",
    currency text NOT NULL COLLATE pg_catalog."C",
    amount bigint NOT NULL,
    happened_at bigint NOT NULL,
    effective_at bigint NOT NULL
);
CREATE TABLE public.mentions (
    reservation bigint NOT NULL,
    order_id text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.messages (
    id bigint NOT NULL,
    topic text NOT NULL COLLATE pg_catalog."C",
    order_id text COLLATE pg_catalog."C",
    grant_id bigint,
    line_id text COLLATE pg_catalog."C",
    email text COLLATE pg_catalog."C",
    locale text COLLATE pg_catalog."C",
    status text NOT NULL COLLATE pg_catalog."C",
    attempts bigint NOT NULL,
    due_at bigint,
    queued_at bigint NOT NULL,
    queued_by text COLLATE pg_catalog."C",
    ended_at bigint,
    problem text COLLATE pg_catalog."C",
    follows bigint,
    CONSTRAINT messages_check CHECK (((order_id IS NULL) <> (grant_id IS NULL)))
);
CREATE TABLE public.name_words (
    word text NOT NULL COLLATE pg_catalog."C",
    folded text NOT NULL COLLATE pg_catalog."C",
    holder text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.names (
    holder text NOT NULL COLLATE pg_catalog."C",
    folded text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    order_id text COLLATE pg_catalog."C"
);
CREATE TABLE public.notices (
    order_id text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL COLLATE pg_catalog."C",
    method text COLLATE pg_catalog."C",
    currency text COLLATE pg_catalog."C",
    amount bigint,
    due bigint,
    order_total bigint,
    placed_at bigint,
    due_at bigint NOT NULL,
    name text COLLATE pg_catalog."C",
    email text COLLATE pg_catalog."C",
    locale text COLLATE pg_catalog."C",
    products text NOT NULL COLLATE pg_catalog."C",
    instructions text COLLATE pg_catalog."C",
    is_followed bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.orders (
    id text NOT NULL COLLATE pg_catalog."C",
    facts text NOT NULL COLLATE pg_catalog."C",
    email text COLLATE pg_catalog."C"
);
CREATE TABLE public.previews (
    user_name text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    file_name text NOT NULL COLLATE pg_catalog."C",
    until bigint NOT NULL,
    compressed bytea NOT NULL
);
CREATE TABLE public.refusals (
    door text NOT NULL COLLATE pg_catalog."C",
    cause text NOT NULL COLLATE pg_catalog."C",
    hour bigint NOT NULL,
    requests bigint NOT NULL,
    last_at bigint NOT NULL
);
CREATE TABLE public.replies (
    id text NOT NULL COLLATE pg_catalog."C",
    request bytea NOT NULL,
    body text NOT NULL COLLATE pg_catalog."C",
    at bigint NOT NULL
);
CREATE TABLE public.reservations (
    id bigint NOT NULL,
    line_id text NOT NULL COLLATE pg_catalog."C",
    currency text NOT NULL COLLATE pg_catalog."C",
    order_id text COLLATE pg_catalog."C",
    charge_id text NOT NULL COLLATE pg_catalog."C",
    total bigint NOT NULL,
    amount bigint NOT NULL,
    status text NOT NULL COLLATE pg_catalog."C",
    reserved_at bigint NOT NULL,
    collected_at bigint,
    released_at bigint,
    note text COLLATE pg_catalog."C",
    author text NOT NULL COLLATE pg_catalog."C",
    expires_at bigint,
    replaced_by text COLLATE pg_catalog."C",
    replaced_source text COLLATE pg_catalog."C",
    replaced_at bigint,
    dropped_at bigint
);
CREATE TABLE public.sessions (
    id text NOT NULL COLLATE pg_catalog."C",
    user_name text NOT NULL COLLATE pg_catalog."C",
    until bigint NOT NULL
);
CREATE TABLE public.sources (
    id text NOT NULL COLLATE pg_catalog."C",
    order_id text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE public.tokens (
    id bigint NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL COLLATE pg_catalog."C",
    hash text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    revoked_at bigint,
    signing_key text COLLATE pg_catalog."C"
);
CREATE TABLE public.totals (
    provider text NOT NULL COLLATE pg_catalog."C",
    currency text NOT NULL COLLATE pg_catalog."C",
    measure text NOT NULL COLLATE pg_catalog."C",
    quarter bigint NOT NULL,
    amount bigint NOT NULL,
    counted bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.undos (
    action bigint NOT NULL,
    undone_by bigint NOT NULL,
    is_done bigint NOT NULL
);
CREATE TABLE public.users (
    name text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL COLLATE pg_catalog."C",
    password_hash text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    disabled_at bigint,
    account text COLLATE pg_catalog."C",
    subject text COLLATE pg_catalog."C",
    role_claimed_at bigint
);
CREATE TABLE public.word_endings (
    ending text NOT NULL COLLATE pg_catalog."C",
    word text NOT NULL COLLATE pg_catalog."C"
);
INSERT INTO public.__diesel_schema_migrations VALUES ('20261221000001', '2026-12-24 17:11:30.22545');
INSERT INTO public.__diesel_schema_migrations VALUES ('20261221000002', '2026-12-24 17:11:30.22545');
INSERT INTO public.__diesel_schema_migrations VALUES ('20261221000003', '2026-12-24 17:11:30.22545');
INSERT INTO public.__diesel_schema_migrations VALUES ('20261221000004', '2026-12-24 17:11:30.22545');
INSERT INTO public.__diesel_schema_migrations VALUES ('20261224000101', '2026-12-24 17:11:30.22545');
INSERT INTO public.__diesel_schema_migrations VALUES ('20261224000102', '2026-12-24 17:11:30.22545');
INSERT INTO public.__diesel_schema_migrations VALUES ('20261224000201', '2026-12-24 17:11:30.22545');
INSERT INTO public.__diesel_schema_migrations VALUES ('20261224000301', '2026-12-24 17:11:30.22545');
INSERT INTO public.__diesel_schema_migrations VALUES ('20261224000302', '2026-12-24 17:11:30.22545');
INSERT INTO public.__diesel_schema_migrations VALUES ('20261224000401', '2026-12-24 17:11:30.22545');
INSERT INTO public.__diesel_schema_migrations VALUES ('20261224000402', '2026-12-24 17:11:30.22545');
INSERT INTO public.__diesel_schema_migrations VALUES ('20261224000403', '2026-12-24 17:11:30.22545');
INSERT INTO public.__diesel_schema_migrations VALUES ('20261224000404', '2026-12-24 17:11:30.22545');
INSERT INTO public.account_names VALUES ('xero', 'liabilityAccount', '820');
INSERT INTO public.actions VALUES (1, 1798132281827531, 'ada', 'import', NULL, NULL, '7 rows from "credits.csv"', NULL);
INSERT INTO public.actions VALUES (2, 1798132281942608, 'ada', 'compare', NULL, NULL, 'Orders, all time, from "statement.csv": 3 differences', NULL);
INSERT INTO public.actions VALUES (3, 1798132281999849, 'ada', 'close', NULL, NULL, 'through 2026-03-15: 18-97b9879ea2e694ca1281db5150ca47a909152d6ff40170b99324bd26e7828655', NULL);
INSERT INTO public.actions VALUES (4, 1798132282034625, 'ada', 'add_credit', 'SC-1001', NULL, 'grant 8: 30.00 USD, expires 2999-01-01', 'It''s a gift');
INSERT INTO public.actions VALUES (5, 1798132282070423, 'ada', 'edit_grant', 'SC-1001', NULL, 'grant 8: 25.00 USD, expires 2999-01-01', 'Too much');
INSERT INTO public.actions VALUES (6, 1798132282110490, 'ada', 'request_credit', 'SC-1001', NULL, 'grant 9: 5.00 USD, no expiry', 'Late parcel');
INSERT INTO public.actions VALUES (7, 1798132282147871, 'ada', 'debit', 'SC-1001', NULL, 'debit 1: 2.00 USD', 'Postage');
INSERT INTO public.actions VALUES (8, 1798132282184112, 'ada', 'reserve', 'SC-1001', NULL, 'reservation 1: 2.00 USD for charge first, reserved', NULL);
INSERT INTO public.actions VALUES (9, 1798132282184112, 'ada', 'reserve', 'SC-1001', NULL, 'reservation 2: 4.00 USD for charge second, reserved', NULL);
INSERT INTO public.actions VALUES (10, 1798132282221798, 'ada', 'end_reservation', 'SC-1001', NULL, 'reservation 1: 2.00 USD for charge first, collected', NULL);
INSERT INTO public.actions VALUES (11, 1798132282292364, 'ada', 'resolve', 'SC-1005', NULL, 'overdrawn 1be428fe0ea819e9', 'Written off');
INSERT INTO public.actions VALUES (12, 1798132282324978, 'ada', 'reserve', 'SC-1001', NULL, 'reservation 3: 1.00 USD for charge third, reserved', NULL);
INSERT INTO public.actions VALUES (13, 1798132282399412, 'ada', 'transfer', 'SC-1001', NULL, '1.00 USD to line SC-1002', 'One account');
INSERT INTO public.actions VALUES (14, 1798132282437342, 'ada', 'freeze', 'SC-1002', NULL, 'the line is frozen', 'A lost password');
INSERT INTO public.actions VALUES (15, 1798132282473744, 'ada', 'create_line', 'SLIP', NULL, 'a line in EUR', NULL);
INSERT INTO public.actions VALUES (16, 1798132282473744, 'ada', 'add_credit', 'SLIP', NULL, 'grant 11: 9.00 EUR, no expiry', 'A slip');
INSERT INTO public.actions VALUES (17, 1798132282606581, 'ada', 'undo', 'SLIP', NULL, 'action 16, add_credit: grant 11: 9.00 EUR, no expiry', 'The wrong line');
INSERT INTO public.actions VALUES (18, 1798132282685761, 'ada', 'edit_customer', 'SC-1001', NULL, 'customer C-101', NULL);
INSERT INTO public.actions VALUES (19, 1798132282781256, 'ada', 'note_customer', 'SC-1001', NULL, 'customer C-101', NULL);
INSERT INTO public.actions VALUES (20, 1798132282870006, 'ada', 'set_limit', NULL, NULL, '500.00 GBP', NULL);
INSERT INTO public.actions VALUES (21, 1798132282958721, 'ada', 'name_accounts', NULL, NULL, 'for xero: liability 820', NULL);
INSERT INTO public.actions VALUES (22, 1798132283013934, 'ada', 'erase', NULL, '7004', 'personal data erased', NULL);
INSERT INTO public.actions VALUES (23, 1798132283019546, 'ada', 'erase', NULL, NULL, '1 orders, 0 other events and 1 notes', NULL);
INSERT INTO public.actions VALUES (24, 1798132283083297, 'ada', 'add_user', NULL, NULL, 'user ada, admin', NULL);
INSERT INTO public.actions VALUES (25, 1798132283111007, 'ada', 'create_token', NULL, NULL, 'token 1: shop, process', NULL);
INSERT INTO public.actions VALUES (26, 1798132283273691, 'ada', 'create_line', 'SOON', NULL, 'a line in USD', NULL);
INSERT INTO public.actions VALUES (27, 1798132283273691, 'ada', 'add_credit', 'SOON', NULL, 'grant 12: 4.00 USD, expires 2026-12-24', 'Brief');
INSERT INTO public.actions VALUES (28, 1798132283312392, 'shop', 'create_line', 'SC-é', NULL, 'a line in KWD', NULL);
INSERT INTO public.actions VALUES (29, 1798132289998174, 'ada', 'import', NULL, NULL, '252 rows from "bulk.csv"', NULL);
INSERT INTO public.approvals VALUES ('SOON', 't', 100, 1798132283293912);
INSERT INTO public.attempts VALUES ('7d0a7eb376378dea1119e0028fb9c716a00b280e84d0fc12aa8c4a000871b15b', 1, 1798133183335964);
INSERT INTO public.backlog VALUES ('BULK', 0, 212, 0, 129, 'ada');
INSERT INTO public.backlog VALUES ('LATE', 0, 212, 0, 129, 'ada');
INSERT INTO public.bodies VALUES (1, '\x28b52ffd60a313f52e009a492c0d28008d440f1ef33345584a6087c190b6a13d721ec617688a86cf2c34f884abdb34a62afbff7f2bbd42c400d500be00f2ab1748f7e71320314ea546b1aff4512961fc774e5729d906441df861e5e21fe8e1121e005becfec3661c3dd41fcfc048a052a32864fd7b23066b356b358b35daeab67a4956f2a00df94d4af918779ad3cc2fb0992bae9f6baffdc5c698978c962cd2599ee340a674831f1b2ed3f547a575843079c97b035beb65f90fa25529a5844c488df2ec737ef6bf72717f5ebba89662fc1822475642be43aad4a88728b24a0951509239ab35c5933759bf19bd97265d3bc8389d40a62dffa952a32655292113026c7937f7aee17bada33f262eed1b445c77c87f5038a410b590b521dd9fa00fe9f14c2328c3824643c3c0805e30d000f1c03020a2d2e779fc7834e9049d9536180920ea3f2eed33a148394808a2e0d01c4d5ab116ebaa94b262b97a04c113f2d1cd92620a0704e143800155ca4ffe0ddcfe3992c0a9416a147e7ca611954210753030658818eee76ba14783046facc54a8dc2ff0462849505e352a3728dec23c0e3d9e6e7a1f1612f01883ab04ac8b58e4b1c484ee10e5e55856224b8b946563e1cc89eb1b29207a75d783c630ba9ea4fbe1641a60132717aaeb5388e3110d71726a486f502e3e17f338622c615b730b0c9a55f51bc97e5b9f6d55a2feecc1f7b10f9af7c46ae4f1fa992c42d9f4ef2a6c2da178cfdd0b9868fc95ebe16a7ccf68870b538fa9be9fcbb9090b5fc9d1615c7573b74eff7e67acd99343397e9cc53585b948f8ec2c0f84b43c8300d95e85af9f8fd90712f515e05cdb45288e59933f9a053bc758491e9d8a4ebd69eeb649149f2247b79238b678d9cbf0a5178fcb8931a353f3dd16f942197cde1b36796e898760115886aac13d62c5989baafe0fe04bd53212aae071dd6dcc1673a590cd38e33aed982ae9d031d4c5854b341c25a47fc082a412a1c7e823e6a82e2e891b54182678c1d62ccc8af93906a69a6b8fa6d402fa5afd79ef28e744f99edce6147f7ae9df3d68a73e2ff9310f91fe861e50bb08d884a2bf5c73fe428d29bab5d6044543a6be4a89418be912590b13f3059496ad4f55fc0a4463972b50ed5d2ec9742121e5305d56f5488823f2a25a7700703195feaa8fb358255ab79744e8bcb02db9b031b32e95a068115a8d11942884844442425490ad791048628c898d3ce07126050819483590e634819654444442490482291911444950edefa2d4bec1e9baf16048e75e3325adbe9202ce02c5e65944c3e7a9ecd990ddad5f2a50d155e174b1ab3a30b5f70d3417ae72461455dd7c99a2c2a952e3d1c14813656a8c8d589e7db33001877f82c0883c3d558a84b4cf865de3cc290f2f12e253c4491f298763aa0cea8de795d65ab43431c26ab01f5c183c43c4202cf271f5f9eeda9c6b136840409024cbb9886c1c792025b214d335a2620afac3e7a3fd5a3fc6d028d3697cc156b918902ff3153d91ca5dc7ef896293902b29481b2463ab56990c21a261d690b618939f9654e156ab5176787121697a9fa21ce899cf0d2cef27abe9f39251372fecbdf6d135e8947f8b9edd19650136f0998b42eba140109ca2c8188be91d949e65444c22bd0760f940b011c4e8a38c0c95780b881f61487150e11a7335aa9443f70341f986f8b84e5041983bd28a84335fd0f86cc1e112508b37f1df89ddc76acfb0343258554b0ae8d841957f7bbc0d2691b16e25d0a47ce84a81498b11fd22d7b2941728f2edb787deedd6a1c31b19f5b006d42c124c78d042115fd845cf38b5eeb5a792bfd46c160c6707b9bf18c19a0ad1e8ba9f0c7835ee5a8b28ad5b2428232dba086df4c40246fe301cede00411d934c6f567b8c2bb50ada861f061202da8416bc93437103306f9127306709598b20a45741c46682aa684e4ca3fe59d0af8b7433b69f4514612b6dd9d6b4441a2cc1c1bbe5c01151d0ad672bc627e91a24aeb7b0b3e6c7a616b3c931e3361ca2636d9a3d31857ffb8283f09c6f824dd8221422eae70f7284a7f81f18535dfb1e40ebf0b307c3937e3e4c0e860c61583e7dc268a54dc0367a37cec0dfb935c9b43d165705');
INSERT INTO public.bodies VALUES (2, '\x28b52ffd600d11a52b000a45680c29f08c440f54524d4b63c50babaa94889e6e17479d24363d4a4e4509a3bf08c9f4686ab0382c13702901b600c700b5008e4a49ebcf94ba4a093b20fbd00f9e8b77a0c7271e40632dff83b78e1cebcf333410a8d4288a793fe76801630d630d6b0ec796636b4958f25807fded9fe7bb392764bcbaba985fe26aaebc059f83cba1748df979b1d5fa1b2e59665d60adb129cbc5972b2ef4ad978a5b32c60426ef8c1de188f98fc918dcf31d48ac524a0989901ae5db29fd0dfd9cbec84f3356a9510f516c951292a01a7caec93a5d9475cd5a99d562f2168c4d59add2d9e2ac2a358a5a95121221f925ac43727c5b08cba0c0c1701410b0160a301e1c1804405ceb38af1d8fa895b0f45a4703c1c37dc727762814a906094112aadd11b5156cc1b24a69abb6af470f3c211fe53dada67840313a2808b8737ef277e8e5bfa3089d18a446e9e7b785b81682eca3a12d43c4907f670c3d8c0977b0054b8dd2ff0364a49505f352a3f68df0a3e0f8c6db71ac7c701e00d9875609c9b87a8481e414dee05755a80682bc6f84a78381ed5b2b2c8191e205c7b7c690baeeec8c0f6c3bff3a81949f3a0a89792a35aafdb5019e2d34f1da26b89ea54212dc512939853714d83adbaa52ca7f21609552cbbe1021356d2d341effbc35146d4b3f2f248431ffeaa4529d2d8feeebddbdc5284d164317ea0c549a5b94975561a2fc65c5c8302b2af22de5e5af8fcc838902e96fb7db5efbb07cf336617c8abb25a3649674f32de7e05bc9329304cef6334758d31bd5cf0a4978ed784d8da29f1ce939da904fe7f1db338b7ccc7a8df972efdf8a10ba251d327271cf0022fb63fe43e19042d4625e460a1588726d256db584252a7f82fc1236538528c960accdf98bcfac8431ccaacebcd5587cebd5f862d2a4a28c088c1ff22128875434bc8475d44b581d39f332267c6bed5083469e6b422eb6dbeaebd9c1a083cad7f9a042973f8f4bbe7feb3d774b7955fec3f9b03fcf6fecfbd6996abf033d787e00ec80b8f65a7fde6147d2e67df142923ce6b426902a6d398b727d7c6f45d8e662ce96a750d780b896dea8aa949ace111eb0b53b3161496a54f657c0a4463df6c50d17db1d80fba8d1194268466646929224c56a4002428c4253550f12a0107994834910638a2164c848303381482091882629488631de666091d61e5becff6963cca444064ca43018c04cfe3c21633b79d2050282deb62ed954e1f2b5a808f1363775f73b5fc493ce4c021d411f01181c90e622c5311ed00114ea346a9d50af2f447c34feda15f50ff9772eb7c9b4f9224ed96327f6e6b77994a9cceafd98e7b39e9aadef61226589c336e003473f466765ef2f94300fbe6ffc46f0ba71166978717b7e0e67013a035857bde8c9b1141ebfcbdb39e803e0c59384fbefc48272eee4a3692919abce8359b50f724da504e5ea59771cfe6b4c310c383c946b3155c5ba09abbcd2469482838c88e34eda5a09d8a61bad42c9308623462f52e800a7ba02950d3e089eb03a7cbc6e46f353226877fc6a7fa6c81e6218a9898c2a4f8f02c31a526059537097165127b71c5be181f19322feac6bdb2a4557c331dac687104ad9c80d5f2a55d3380aa4d45ef005ce3debb063f599da5516e2073ca1801949c1268d630e2177fd84def92f2edf02bb15fdb66070a3b9bdc178561f80593da2ab98e0f5acb29bacc16a5d4822e8b6b3e14f10f0cadb3140de37c0a8179d69c1ba1b238bae8756f70dd3fe7c98fb0509c451dcde996fc9c89e5b8279eb12524c90b29930528dd6f6f30b0e1dae6833635cad30afa8d6aaedb444fd56e5e0bae53c3114746f324a50268900723a0b4f16e121d5e29c1cdcb12912fdd55698d7ea79107eaa9187fb0a5d8b2d1e74447562560e058ab388d17db44f02c8e52c4041bbcfca36edbf51f22304616a21fc54799abdfbd6e8facb535415');
INSERT INTO public.bodies VALUES (3, '\x28b52ffd60dd0d0d260086bdb224106ff406f64089b1e53dc540dab696d8b93ca163eee0a608c28e7d377a040401004015dfa500ab00a800935f7c00742fff84b7ae24ebd33f220b6c391806bd9f73e5e09cc339877b92c635c635073a3859491323c655e830b33ead3e395b846a6c0eb96bd2e7a44c042374fe749e192306a24d3e53b6774c6c5f19a739efe573308240e79e4d7f6262b6d65a4bc67230df5eeb6fff4c1bf96bc68d8badd6af23768529e84f285b0ef614c6666b2d004c5688a10cf4d844a6310df436e38bed791ed9e68b119d72b2e560d5b2b5968c0c622d0b406477556dc5355c666b6df6f6f5aa82f95abeca9b5a8d31a198541028b894fe8a5cbb9b4fe87d5d51ac87e5607afa6d25aea5283b8968fba81ef977c6d404b970895b0ea6ff0d66a55da379cbc1f6adf02420f9c65b92ec5ccb84b30165279aad656b4ba9a8d71e2cfc13895f56619185bc6f8569c163fbd6cf49f92a26907c6b4ce5a7e0c7b6943956589264119664cbc1de5f2bb1b5b4fe5cabb3b5b084b2133d61da78890af7ad44d9cb6836efcd4ae5d3bea9b339348acd99d06cb5c2c871509d2a7db1ae3edbfa99a062b7bd36c2a910e3f8d3d4a7df2233bd39446373d17c1a34a1e34d744f738575bd55f4992d00af258f9683d597a6e76a534e5f42e7df741cfad99ee6990d4e26b68f5e5ba4d07ccf131f24b24fe84f184eb18535e885acfc14abb024df56c23e1a241049424123488044283c0a24ae95a4d79257d5526cbd56125988b82f39c552a5aa958531afc1d71e7490e567c84fb1b9b2854df7c8e8311ee5430d3a086a9143b13d27638b918c12bec92a8402e3c97c0b06970ac253acc428565712bd900bdf5a3b15a995e7682d17db6df5f52ca19e52af3c8de30f84ff64039b73cc6c0f8cb1d5f89ae6d028aa4ea511fb256ac23f802512d75eebd32bec6adabc2f26582a19cbf11a4164f2cf5b53158c5e439d068aa0daa0089a0d8a516cd0a16cd03bc699c844eccff4233b80d6a8c119320a91cc8c242549b51a5002215345551d128040819483699472ca1844640291994072224d0a9acdde709077d7be22fe435370918b6806df0cc2bf665e951072319479cc1a074db7f8dbb14357c4a99ea3dc0c2f8f44f589ab5b4aedc902086ec62f6ecf07fa3eb875890975104eac8cc502e1d6112873500d903d27e361663e625f68d1c8ddf87fb341c1eeeb979b0782283ee531a9953117927689da7f4c0cc9d3232457cfd307f194972770581e90799b696a0a3cff3e45fdc71de2f941ebea578584c21fb2b8dc4cc26208fa1359b18867a505658fc01e1f3ed64a118aafb124e2d0147252f0355edd3666899a4a04f27e66fc7846bc527de202a8527ba396461187c403573d197943edf9db3d08c40b3cced3b945e0e8c6f5f920467c83f5fe67752a966c6d76bb32d0eb551e713bcf04086fc7318a547b4920cbc90a7d5b45669ed6da7e6fe2ff2b6dc300ea2a40a99a403aaa22f982a026cd068f0b4eb1214c087fb12f08b2f6547ea9102370308ca21f0494e0a8d2b139e3578639b1684062f95881ea56e586dcb48c71dfdc049f7133ae4bc8ad64f2a07042af473b482866b41a26055f5096194320fad54ec326f7390a1f7889ebb400c3d57c78206ab0a695a27030788ff6510a27e7c0047a290d39fc38821b222d183e2678d6cddf267d794fcf2ff79a28dd9ec85401');
INSERT INTO public.bodies VALUES (4, '\x28b52ffd603614e530001a4cd80d3250699a078851555555d5002b43238c14b646bfaf1488919dbe950cd7fa5b4371d9a0ff1f707d21abad1965149064e6ed420dd000db00c2003892242a04a97e815ce5d294c457d89fb616588ab1dadb0a2da530fe3ba72fa522885427f024920a0f49137ff00118d6ee4fa28c27a8fae41f0e3c96622c0b69ffde4901630cc618ac411cd60c6b6761cba442defbe71d5f1c5d9c6e587ced0eba6eec71fd1c189f9f100f9dcc22216c94692d19e30d9dc6b5b7e73d5d9b0cf3c00686b127cb6f10a3a594524a04c5589e7dcecffe572adc9f3752b051c5f871244f9144fe845c8ab15eb2c84b2905c08272360b6373691aef65a1af9be6ae97e65b43ea3c1032b61463cdba9452220433c625b6d38ffd30d2757407f67b4f1f48d90289eb13f227162e2d652948dba0ee53d4070579ae12d59100d200717874c3a121f2e07848d80a418f219f66a5a8d356c8c311f909b98ca0294d8b81521400b4e669d60ba6c0ee522ab76c7d72b0fca79b65c51613d2520a3e087858295f351ecaf9257d5f92223949f052aa31b54031169e7cae12b64a529d80c0d53139eee71b499386070e618ab1f03f439c30536896a6182bdb299a08803c4719826a54ca24ba0c529dc04b29f7ad444a98701714761b1170bb2ed6c371b39d22e900913de3c59a63336a409e03cf7947ce089e76a211f628b67e217f6b4504c568dd8098f8df8ca5c945f948f81ee99ed9cf33bd1de3b89e6cb6a6f039649e47f25ff910d97e85e47a9a6f26d33c77f9cd5008db9fbb5e5a731d1b7beef12713b6918c8ea7bfb9cebf0da5c4e73cadc5e6dce22d238cede8e3ba6196a51b462574cab0e7b8b3c0e9bcf9e6f7d3e8ed2074cd587c9a79dc417f5973b535f2cefdf3271de6d0a60df47e33ba7ea6831d23d320842fef14e16927faf731e45431d6fc3b65c9e552cad6695f724fa32f3417ca625a2faddbc296751fc17d8a7ae75256640fa48d7107fff5c2de6beacf7563d0b5a3d0c1a5c5351b24513411bf622dca8581a7a8d0a2a87882a46d78e019638798935faa94fae2b3a679cc791ed9fe14b63b8c6b0a59ecd91808257d915f882012b6daea937fc853ac37dba8111111c1c0f070181010f1c8b456e0a5d4c3d8d29c632c4e2687c630f630c6b0a6b17fff4e5462fd3248ac2f48acc7856041611bd52c1f82a2867aac094503a4aba500706829e590f1ad74ddb7159147d8cca645179befd71cece6a3eb46c2d8cb13811da8f19532342423a220294852ac0691048620c818c4d007126010892488932403915288c88888884820a188882451a131f26ad329da9edded9f0cc8a354b7df24ea17166416f6364a21dd7a528099688855e4fe2a7823e6321148e5f764bb42a544ef4d63db20ba64cacc5ce0d22ead63061cef5507230352ab4d0452c2c7649c71adc63a220eb18592bac49c33a1a9259237ff6771c18808c6ee5c9bedbb3cbcdb6657c36f15923afa7fb8ab148492ea6f0d248442e150210287bb8b8cfa4da12b934a20acc1bba5f44995cc50b0f1935d8d3b080c454884661015c1a7a283c89975cadeaf7a98ff421e91c896394aa93241569eccd0934a1922a10ba8d45a4da7ac626678526b479584b74a6f22a5597fb32617093832089cccac3ff8f564a04b02cd7c3a202104a35b781d1e39f220325e2e85dc597b8a9668b4d7b7cb76fe37dcaef925d2e9687adcced181c97717e244d837dd026bd275779ba573e4c4c476c9940ee0551022fd8c844331b49608fa22455e0cb3e617ce0445bcc26553d00580737e34c4f0bb65116e26ce4aedb900e2ca0e29f5ddd1fedd4ab14f8525fb7c07e1931e114f80558adf3842537c6fbe1af5a311ec442cb25d7126c6990786974e57784f725bae28f9dcc38b7f58a9e1b6d87ae6ea0c2c45019f621fe005d827841415e0bd897e9ead35ac6c65292190bbaa3ff406e9d319ee2d550205355d56ce9228ebb738c3db36b1b81bfed46545b687c42303cc148d9799e257595811c9084a52bd348b76fa83b1df1595dfaceb2034defa60799f9a64427c3e112be659622ceca0c9200806ea04224546c35c9b8db01867de52239a6241d5a033a23bf59c65ff40e0b22e385d1711604048d4a8109a7b0a331ca3e2d1fa94c29d73be07193e9d1a12fef818b85b88fbbd27a49b57dbdd253d39fc67c084fef6c05c15');
INSERT INTO public.bodies VALUES (6, '\x28b52ffd605805551400e6a169326069d401b4a2288aa220318680f44ea49152ae90a5d6262927e86caf41dffaab388719fd8e368600b36468c44949f0c4200758005b005b00ec455fcf7a324848e3ab6939b8607719bbd02eb40f6561178e5d2c34b6f12c6908562b66cfb10bd184743dc05ed069e6ab761039cdcc742224a4fcbc34d301a0b05773a921e35b4b1a7e13ab35cc7a6942da4ff39ae944081f27a5cc59ea89047e9b9c8290f828609fc72e1761fcd1bd8b4378de9a77d578f2d214ad5773039a903edd9c69cb2809136003338ddc5c818fd02d9a1963c3b5181c85318fb4c1269d85d28474cac466ff9d49d8efb988c4101a0e0a4e4e621bce9fa1bf8a66a8f690b01f7844327ebfb8e4db24c66e1ea7e8d2fc3dc754f047534c48a34b22124c546b0827b50c85c69390327e47790e13b9bfdfa34ef462ac1c7b1691e798a81b959c62347b1257f400c73eb025171b6793e9489a458c51903b4eac876fed4ca9b3a9542a0e0e13c90186cae42d4e112190ddc6f378ec46d20411e071ec42761daba0a05ac3b6347c3859328da143a67143a671a4990a1a3236e7af9a311749d88b39028a2db131a434740a4a075aa801997386991a9a92a450680e300242105453761268c4480db34ea35350a3d0fedf01fac581c1ad325bc7f2bc8ae890c519b570235e17d70fb24062ea2142bff5c38023f4bcf49603e0d968bace21de3438373a66d70c2b8918100c6ba49315aab661cbf699a441d04e0c24200e9b5e3536cec697d8d179a6db51ff0074e97fc74697c3a59b8fa99011a972aadcc8be22719af39311a29aef5bd55ccff56071aea3ba36af1a810bb903bab5b11784de73018b1b50bc0b301bf0d377fc066ccb053095223e6d4ef8d7c71b2e6bbee490952b3156d302a92ac903c068eae7aeaa');
INSERT INTO public.bodies VALUES (7, '\x28b52ffd60c1114d2e000a49500d3240699b075b9761188661b833578c8691425bb27ed12346768e13ab6e0a750f2baa507ce8269fa8db5b4b10da652c030c3b11c400d100c000d712586ab1dc5f0b2da5b4fe4ca92fa53044b2121de1b9f09014b98307c034973fc25b4f73a9c582ac47ff60c0b1d46255ccfb394f095a5bb4b6680ee234c634e62c6d892c84fef6cf10fef38e2faf2e0e6b9a84cc5f7cccb5e731e844f93cbdd86afd104fa5cc32637495716c36c659749ac7dc4167f439ca304f7cec094fe64b26d3dab3e733907829a59402412d966fa7f4b7f473fa427e9af1528bf552c55e4a290aeb31cf4d473a2317678ea39245d71e8b8e320c4e389bc7c0a5168bdaa5940221152e2d652dccfb50f927ec83827cdb886d20803c200e0ec67078483c341c916b21e835e413b513965e0b7134249e423e31e41c95a6b540298a42b57ba236425b687929b5ddbe3e3558fe53ded3ea0a89b4948a0f011c77ce578c87f6fe09cb2f49784e13bd94724d29508ba5a3df3672ad24590984b68da9917f672c450f070e696ab1f47f839c745b6816a7166bdf09470120df784390954a89706e90ac442fa5e4bf932961426650da2f1ee07745588e46de77c2d30162fbd6b1b9d7286640be359622f681649fc0b673712af214f76979aa93ebb961729d61725dae030c4a5f6cf77c08c20ce55814c202a6aba52838b49472d83adbbaf25f0adc60d5d733e4b3a580a0168e312022ffbcb5346d4b3f339422a1f33827dd7b8bb329a364af3e8f35ccb2b0a6d519bd320d3aee2c913a9042faecab74f6627cac35f930e6f117fd27fded76db6b25febd870ea7d39cca6a139d412a1f7be88b4c4ac6c5187fe6096b7aa7fa79290aaf21af6ab1e84bcfd3967cbeafd2974aa55c24f3fa923dcc7c4cba1319845f9f589b824876c9fc281194c538b638e696b6acfc07f24fd84c97b2647b62758cbff8902d0d42561d3ee65a7cecd5f8e2e2e4a28f09c612f9146b714e8950e0272cb47ec2ea099af7e1c0b7d3b47609824e9eab529c93885c4bef4bcb42f9ad6960739e6732ff1a993bcc633536c9a863629c154aeccff321f67d0bcdb51f92223c9f014322d75eebd13fec49dabc2f663ccd379469a0fb7cc6d41899437f6c71ee31e91a74971f1111d1d0e068140810e1d8d552e8a5d4d3dae2de6b4d469383635a7b5a635ad3dccf5f3f2fa514858109a8e1153334233322490a52285603e1048628c81494ee061280008924c8b228239142c690111911111149224d4141328c01126fa8967a9d615a45d93358ab96ce94e4512ff4cc0c7e1ee7058b1efd1a8304271db29c9a420bfa04603e51364c7043354dc37f480244cd03690d014d9a125761b42f02e0c1ef1182d909255c90543907dd49a3b8adde6df7f262ab4928794f6cbf253206eef3177115ab52975e00ccc28e98da33c8e0c59b9b7523c2433d759dbae1258ca4ea6a89340ebf1ee6f4f2b1250f2e278e6c2aa75e3be302c2a77b646619844abb8a18f03e8a93b9fb2081020776f722f1ed46159710ee255da8408af54e12815e0c75941701a25409c48bb8ab74bdbb562b623ad372b69852dd4b2ba63a91e5a33bc037da83e4891691153928bc98da09d2beb1bbada3154533b41188998f143ec0e952606383ac592e7261dd6819d194639f5f306d11d2b20430c080e2a773195cad21525d4cbb76a6fde0d767d4a2ec435d8924c5f806da096614bb5b4fbfcfa31060a9320188aa52e88d5f68dadbfb5842fdbcef6615ab52374188afa1f3e19dafaa3002e452525164a20c1e76f17f80e6a0f276c71ca48166abfa01faa855800785945c21c42b8d67425905d5fe958c50b962f607c84032baebbfd797e0b301c68abb1eca3e2e16701b57b318e4986606b4f55071cd5723dd2184a4105cd6fe8848000aa15a9663531e7ad9298fea3453e68a8bb71aac8b51d4697e7686c09b3cde7b0b3bb7acb48844ed4ac4771a2cb5fae28bd14796c2a42134e254bd695dc6b3f9beaf2338d2dd6a024681208c80a5f9a570c031f61a4de2e7200a9ea7ec33b3fb8dfc0f34f2fe22e4206e1e5e5acb84d3e59f7115');
INSERT INTO public.bodies VALUES (9, '\x28b52ffd603404751000a69f5b21304feb0b66ac41aa05297766baf569e9a5c9bcc57c698dd2afd98684c040551618500058004e004faeb8dcddf6f1ea65a97adb5b2da9bce1a7031fe2358a1042c8055ad41d8fefbcc404a38101b1f1c89f8a16fd090b471142009493c25aeaf7d1fd4a5ebe32796ff384ad3b98dc2554b468641421e4228a7af40ed31fe03fd3418b7e6c0a9e8291881fff217c1c8e3b0e81f8899911cc8fb36158408b3a18ef300306088a16b5808d9ff3810acc0bf3c2e9a0a555bc4ac209833988eff84fb80294042dea349e86e150c6b4d683014faee6de2beb5c6bebd6eb5dff7edfb566c9620f8410a2ca274f90b95eaef6b9d7f629d8ab14eb4d1498240ca687f3691cfae080167f3ece844375cedda76fcaebb69dd857f5f73ac6d43e67ed050f4455da246d6a348c637ec27c0a664ab8c3383051117dcc9c4ccadb7ddb845b5be9ad37b1eb6de9da25e9294144d33cbcafd0461e0c0861f697ea2de9bceedcf75df5728cc9b6a8446f6cb5a494f5013f206002914264e601b848669fd2fc80d51c865b4327524201e3773809e36a3b47d18b345d32d10c84b261aaf24e7fd532209383254becf66881868557150834aeecc4951618421b1a010721c39c0d1150e01b40140053862ca0588607035f27d40234ecd708b0fba21ff0f3420cca9919066ec5a2ae7d2b1bb779d23ff70ff0b86423add835c2de9581bd94b72ea3afa9855b120fa300f3c20c18ba19');
INSERT INTO public.bodies VALUES (10, '\x28b52ffd60760345100076e05d22304dec138ad8e802a184fcca843456e6b7bd83868795db4288264908728c48ea3807550054005200ebcafa5b5f6b4ca1370713f633be0374544a29211349513e5dfe7c86a3e144856ca2e51fc5333cde1015cfcbc7514951ef90982a250440c15f6e97c80fbe56d9ffb4e5d2ba22bbbef5a45bf4534951925129211301ceb1bd5e3853f8a053c8622b63ad752571ad1659e0e31339d047cf4c8a92ff44d3e1d327b48a654951b3899c86071018a8a42889d8fcf34408bbcaaeb25cc056d96ab276359802f9d3ff89eff97b7e97c076da1cbd90ac7118087a82d97c43c21dceb1376c8edbae65a7b239d75d6e6d8b7eca8c613719151e2921ed607cd0b10446e9babfb8c25dadfd8bd4b896635b2b25244541bcdbe44f6726d3300bcf379c094531790e0f4431d6c5ca6b1b87819e3f781e8279183e1906462a44c16d6f61e6fddee95ae77471d7cafb5a7b79fd164325f0e0380df023d4c2f12325e4f1d219780886a1d6ea75b9ac2617acbe0feabf6e7d8da3ae6f123b2070029122aa1ee624d86dcb6f2ee61857027f53e35080200deea6a9be088e920f8194e738833ead012cb0117c3f62c2f3d4079011437594db327640b5641080190a0b80e4f6c88a24c0efc7eb80f88539947bcfaa620efc4d60037e7b81e30e3192b5b840daf3a2606b0ffb0dc0aea89e01947e20fb25d2e5636f05ce188287970d10e27b1460b070d6066106');
INSERT INTO public.bodies VALUES (11, '\x28b52ffd60e70d55260036feb4250071f4a64ea2b5970580cacb36a9792f5d9d97ed34eec112841d7bec76f064ffff6fa54308a700ac00ab004f59956b7c00f460fe0a6f7d51d6ab5f183868ecd12cf37ece57c47b8ff71e0f4e2474ce7350f39aca4e3cd6e9bd4f913b748f57c94da8898e3e14b9c8a1f7c84a25947a8491549f893e27d12add731a9df42fdd03416f4aef11e8bd68cfaf9870638c3166833d9a6fa7f4b77f9e8efc3463c7c556ebd7947d618bf995d9d8a3bd65d98d3106a0c9264ef848944e0e5df4ea6e46199d7c26e8a4d3c0297d6aecd1a86d8c311b0100d5ee8bdacb73bcdc18db0deeebd74573c6fc95f7b4da52b19a6c1028b8733ef39f5828f5e9fcf765a11b63f03109f668bafa6d29aeb52c5b91684b7011e4df195b5544c3278f3d9afe37982efd1c4fc31e6ddf0b5702946fbc29ca4e15ce0696ade8c6989f96bcc0ee6728f86d97367090f7bdf0d44ff9c3f6ad0504207bd000423184f2adb155aba5d921dbcefd9fb78459fc626051638f06ff5aaa31a6f5674abd31862796ade80a4f47969aad814e8572560945d43d902439495f74d1841e273dd04f2a6375e98bf5f5d9d2cf908bddf65a8ae3d03ff599ce8c9e930f9c5cf4179d04ffdd342729ffd59ff9c29adeab7e6e0cc06bca2b7b34fad4e4f9da96cf06cea72e27fa7e721f51c9f994a29b1c585d03413256a94a5064afccaf2c6e35a639e68db0fc18b68151be2d85258098442609050e9210a1341014505c4b51af29bfa8c5b0f4dac9c001e53ee51353d4bada04639817a639d035d0c1e6352dbf437e0c9b6963daf42259a1e351bee49a2749aeba141d7c32ba5865940d9c1a8d58605c993ea335cc05e1312cd530acbea879231abeb5764b422fcf953117db6df5f53cb17e4ebfb8e35408a117257c172b24ddc3191d84e2e39ca97122c923ca7ecaaaf00fe009c5b5d77af50dfb9a6cde174398cb067b40079154fe796beb7a688562e40d7daa73202a9df4d4e82084de3dff4433ce86b23fcf97ecfb0180d5a8b119320a91cc8c2425498ad55002215345551d1260508914a3699672ca988946446602c9893429683603de709077a9be22fe435370838a68d66ff8e16533179510c11b6a7bcc7a114d6f81b3634397c5a93d27dc441e568a021319b39482670b80e64c5fec838ff57df3ea126dd74198588cc00d84db63a0fc423584ec9d0cd1cc2cc496ae450377c7ff268366bba1586e0e08aa381fca3456c620e408e3d4fe754515de76433aea393c4d5029f2c482e51199299b669d9d8841d4251c0d9e1fb7aeff729090fcf98bfbf524144388a448161b78576450f008d817e1d409e3ef162d4e7647ac91c22605df53d8cde29aad09df40a43f0d3f7e114f2a423c03526a75549128782f074dc73c60b1cfa18add7d21e2151e7b105dede072e34a7c1061fec23affeb7419e3b666b63d18c8f72a8f009d2302849fe31145aabcbc8ca5dfca25db2713aed2ea936f54ffe4da7a819a2b50b04e149da7826344a323c9468c415831604c99980c42e5faa8691d652545426499aa088350a04969c21cfb65c94ed8688fb3748140b5a8c64dc634c0286eda826feb197d30f0d6993e1646e893b49b875e454ec36af0b131c61d2ad0bbea208ca2fed3086771bce245d9015a47bec73ce408520c05c6986b464a19381c4341d3a7010ebf415c438505f5c71fefdffcd9842f8b69fb653313f8db63992a');
INSERT INTO public.bodies VALUES (12, '\x28b52ffd60c30dcd2600963eb5240071f4a64ea2b58e7d1bc21469c2bc97aececb761af7e01861c71e6b8d4ff6ffff563a84a700ad00ac001c2ff03c989faab6be666352bbd6a9672040684c6a94893fe74be23de93de9418984ae79ee611e435909fded9f3dd6e9bd4f903b748ed7c8cd87898efe0339c89fe7c84a7165b5fe08a51e21145567a2cf45b44af79c4617fd4be73ccf9bd143f65561cc9fcc07edf91753d518636ce96052f3ed94febd3fb1cf80fc34578d49ed2dca6e8c2d00ed79f5e7e38e03cd77923ee95c46d1419599ee4d93f39ce78d498ddac6d8d211fba2b6f2025e6e8ced0637f62ba3395bfeca7b5a4d9958523a0c18e0399ff94b2894fa74fefbc2d08d31f8d804939aa67e5b0b6c2dcb4e22da165c05f977ae2c0ac2e192c7a4a6ff0fa64bbf00876152dbf8aaa881ebbbdaf7da89aaf2816527bab1e527253330fc1b0b8e5ba51120e48daf6aeabf0eb17deb8101c81e3c78d0ea717debcaaad5d2ec8f6de7fecf3bc2287e3530a831a9c1c7f636c6b4fe4ca937c62a8965279aaa66c05f8bf2796b4b3f3f282abfff5a54f518c8814c3363841e34b9e8d21d7c6674136a1c4765e34cb289dbedb6d85634febc539dd94ce839e9c0c9457fd145f0df4d7392f25ffd99af4a537cd5cfafaf572635faf9da96cfc6c0f9d4e544df4fee211a399f51745303ab639e47c61ad5098bec93f914c5adb6b48089212cbf867560d7b7b5b00511128844c1c03d1420150e050616d8defbfafa45ad86a5d84a08102af05f9fd57d0cb5ae46c19605a0da95a535d031d041e6312dff437e0d9b695bdaf4205961e3517ee4981745ae7a141d7c32ba5865940c9c1a856054d564fa8dc62c9584d7b0b7bd86d5d79d18c2e19b2d5abb15a197e7da2a6c79ccb57e4e6fb8b2db6aec59b254bc692a84cf8b12be8bf591eee18c0e3ed171cdc43450e450c5fe3c3fb2f1db3bdb02f00495c4025b6c9d7a877d4d366f5c3d9a0ae5acf281a8739e287292bee8a0f9382e729e9f54763009ba4784f20f80dba8b11533c894cc4c90142405856b5002215345551d12a0008194636996724c311291880c05292849410a85610e0c61e876490f00ad7643dc203734963772f89bb00510291461e801679c8ee63ea10fd6de08392033cfed0e8168454106d42f747f8da8104cd7838250b961761a0029d352a3be9ca9a7d645ad16c8a83a875ccd97fc35828f04417520635071172feae3192533a03e3fde01db92adff5c71b0488f04c46270e5526484b1193870b016422d39854f6a6b15c5a20ad801d97c6b4384ca09465f94103e32c6611629765a709aae051a8caad209e431690c59cd3d22acf8174fb45e30981339b18e671d834012c8c9b213667206252492253a0e48e12005ea3eec1631585b93ba7df1038578a6bac41d50929a1db5208aab979d50980758ec3f5461dd1f473c9463e09acb38388d71ed38881d82800b1bfd5fdcddd9d83ab67d3150e6af3c3e74ce1f20bf1c57ac88eb25cf58955624d92a32fc91560ff9d6f4ef581b06507e052ad6a8e82c151923126527dbb8406520dfc4c72036d66f93d6501253e496655045f88102484a6773c617253b15a30d9c250204f645953782d320c6b8a9085e46cf6c8381b79ec9423a0284a4703d1457244d4e833b8c35ee308cde52c73c8a779f0c616dc7845e7413e075e478ec708e64c23863ac19cd4471ba072daf856d7a9431f55fb44e31803f8dd030787d3081cf009da902');
INSERT INTO public.bodies VALUES (13, '\x28b52ffd60a313fd2e002a4a500d28006f340f8cde0dd345a370dee806321bdafd9ca8d0ac81bb87314f370204529fa9f6fdfffffad70ac700d800c00034e6fb5807f49526404bb18416697da54d4208e3bf527a42c8361ceac00f1b1bbe711e4ee101286add7fd88c9f86fae31f180a125aa40ab1febd4f03a5164a2dd46ab0a499ea2551c9833696728a791232ec6537e760bb84b5569cfa5ee26451328d117f7917a37409f36e72bd8e70692d15159b3170294c4908462926c787006d420821e4025a24cf2ee567ff1b1beecb6b1baaa5183f96c88f8d10df11135aa4772ae48410c2903e4615e7bb395de9853defd8646b452e4cabb896c25e496891244d08211702cb3b4ea5357371e909556414191d4c5c77c47f54702721a9215608749f8246a0c6339da00f0c1a100d0403da01018444c4c380894a9be671e38fa4145456da602890a8df78b48d749ef4002108c3a4f991b44235a89b10ca69e5ea8f0447c83f37478a2b389cf722020ca8313ec2d89b02d6f1cf8db137134f04e4002d127e7ca613953a0e7530307d781eeee76b9d0704056f28b448f89f007cb06a700c2d52ae8f7d04683cdbdc341422e4612f01873a70428885bf4ed104408efc44784d1589a1e0e6fad8d838903de3e529d23a349eb175bc7ef3067289fbe6122871dde1025a284aad76603cfc6fc6cea3964479b99c12996b65ba6b57bef56bce3a71c621239744fe1b9f91ebd32626e7cc6456b2e053493be5bd561e6b0da1e27ab935595c94c783abc5cf5f2aff3a20e4b9848a598c5b6a355cce35a32caddb54b0d7729225325992c7c4c49f72ac792fccc39e4cb55ea2bf5edec55f16a682665aa9c4e2ccbbf9961619d86c3dd84e71ad17d854c34f16f4657ebc8fc5b23ef36f42181e373ed122c96fa0df273b1e1326991767e28a64ae550b154862ab93d52b5149babfe03e05bd3221092ae6cdc5bcbd779d28e77aba6bbdd46bdde66b2f5930498808d63ae04f48095271e029689328287e9a58212878c6d81d867cfc4e84544b33c5d56fc3f9187db27f733ee60bf49e6bbe6e9eb4566cb976f32d71b92991bf711e36be00db98a8b4527f7c447e20bdb95a07c644a5b23e3321b4f07d2c818cbd79894ad0225d7f060c0e2d9223577ba05a9afd5287c2274c1754bf30210cde248410647ce94cf7eb049bfc99369722e5cb7ecc731d9fd2babda5ba058112a8011642664844442425490ad7a1048628e818a4ce0712605089124361926248214644444424108911119124aa74defc0d4b101f1bad12c48e3ddb321adbe910b873a63d6514723eca1ecd59023ac26ed9260da6212ef499ba1b1c2077909e490d5351ddc516a0884a8d8b040e87404116eabed73de9ad73e09719bee81fba5e5423f4a5007e5f221e1346497c950afe50e23c243ae5a393674fa6aeac91cf900c654701980e3eb308d20d0e8aad97e43dc9e778c0ae0fd4e0b1984d45c3e3c60a53307d3441d16c9902cb5f8cde2e93947912b0e7c6e4cf448c7c5816209fb6d1d1d388879d69b25cd7d2af572cf7df0c514e581e6d3ed789e63fde8b49150ed666eff21dfc42344e351cc202d8c34b61cad3eb5d8949b29263fcdd3b8c32e87dd5bb2c4054c4eeda957446f7d51fc27c532025df6bea74a05447a2ab694ff5d29635603728beeba659028b0667b474c9386837f6008870e0586f981a8b8777a284817514dfd91f6f124390ba904013b94dbc79fb058fb2ec7e9d49ca86b3afad66316b5e39dda48f4308525f023e04a4cc8ec1546ad89b202cf97c95bdf407aeab6f10c7f6131c42eb30c8e2e32459e860798511f339bb81286f8b0c37667019bc7a94f5d42f00e43f4ca630e7511433c55ae6b5a0c824d25b97e79b194818773cc0a01e70dd2a0eaa8d4d47cc83c8abf517c24dd6749ce3c12988df44a4974294a0c8703e41f2cae4052a7b4d0cfc4ed1db47ee8a211f0a266cad2ffb988748d07231bc1a3945210abae80c6c1497700572175e60b99cd7a0454d46ec5363dfc8729b115c8fe772781ae86ebe807b0b9affbd6480169d0f498a97c0c0d335c7a73472a6f5e03f69a8e162126174cc22e08f4cf11bc836ac23703eff5d9de9a7edb18e2a');
INSERT INTO public.bodies VALUES (14, '\x28b52ffd60a2133d2f002a4a500d28008d440f1ef333455804f86130a46d688f101ec645ccafe767c280b563dfed8bffbdffff7fff0a01c800d700bf00d532642a293c416ac84b05a484a9c428f6953a2a258cffcee92a25cb8068033f562ebc033d2ee101bcc5ee3f36e3c8a1fe7cc3e2804a8ca290f5ef8d16acc5acc52cc670ad91d54a5beda10c89b089483617a7b86e8d83ad348a6b77086c65612d5958b298895b7136ca8c0dd24af35e278b74ed1ef27a796f4e6471786b65f90ea25529a5744c488cf2ec737ef6bf72e1febc76a15a8af1e3881cd907f21b5225463d4491554a87825a0a7b095396155f6bd9b8d8ac25aedfc9eff5e25b2b595462d4a42aa563423f5943a9782fcdbb4e9a0669379f443c790c24ae37e43f140ea9432dc8ea90ee4f5088e478a612b44101c381f130a0191e1c22201a064854ea388f1d8f269da0b352c6e240447dc7a5752614a906e938141a9aa3492bd6c2ba2aa5ac58ae1e41f0747c74b3a498a201410811604095f293014c1b11da1b32fb133d480c12a3f0f3994a540a41b4b1c0b4216ab89faf851e0709ce588951f89f408cf05a702d312ad7c83e011ccf363b0e8de978ec2500d10656e97820ad936923417a7ce15555a8c5819b6b64658187ec19b385206b5a06c733b6d0b5326b767364818bcf08e60c1312b358332c1eff9b3122df42dc746bf146927fadc0e5ba71a77453dc41b85e44fe2b7f91eb53472ac858d24017634b58bbf7afdd7caea36cdff37944dec927c2d5e2e86fa6f32f433ae274ebd76bc85b94f6f6b1a5445c4fd77c4725491c3a646f4918f397ed95ef2723ec6571d7c99249bbe5db949155d04c2b8d78cb7c8c214b7cec35f266ecc99eeb19196cd830e5fd8c2f6f64f1ac51f3571d0a8f1d6f12a3e6bf13fd4619727928240b8d2932260d74ac091587425837d6acada6ee23b83f41ef54878a6b810d43dcc17fddd67bddf873cd1674ed1ae86063514d8707d636e24750eda830f013d4511314478eac0e123c63ecd062467e9b74544b33c5d52f037a29bd79a3c888b4b5d8ea2536d8f3a16ba4c9a65f81fe1e9244e477a0c7ca176019129556eacf43e428d29bab655848543a6bd428e6546214be912590b13bb0ad961875fd151c0a2f31aa91ab35502dcd7e2924e195638aa0fa8dea507047f9e221e34b1b75bf46b0c9838eb52426c8ebb7e0eb0679ae250c8116a8f11542864844442425490ad7d1048620e89893ce0712606081122469906248194644444424904042111149a24a07defc1d4b2c1f5b5a25c88fcdde327aed341f7868364c65747d3e6abae66c042d69b1645f43ff88298d59e99e74231ba46792755554eee92ec850297419c07107343385e2449d25bd29c37f49c3e7074450599580bc1ecc6fd4e4f1e4288b5329c6205a84075a27b6744a7c6deb0b460b1ae270e90ca8f10e12d79bac3314682fe17b9273dca410b8f17d8e673f42e190b11215ec1e9d5e74c36e88e5ef48ef982ee5ef8c5b6b60f2673346067806c88f8179144229c534a5261aba9460c2db18ea5e26e3a0447db6a4f3993db0d1af26553aac3599e1d5f54438578d85788f38e1c59de5e5f99e6425d9ca958077e3a97beaf0d101f25d5cc0b6d4c4f0e28fdf8b2e2b20b1f124f0d777c03b1737750ae07569b807cca520104a0a3bc079aee0718363a4306958370f8029078ee21103e9025d4e2c312c2eca9460c883c0109d2ea4f4b1e2bd84a5ec937d8b49aba498dde83a6ad475b5f905dcdd72f8a94204a519820452a5508c522afdef5d56987c1cd746f973d935ce888bfd0002e8db0ac66ffc4c14d2c79d9065be31d4f4beb638e10a1b503228be8d7ac808909d1f8f549cf7e8347371adb3da06922effa670f9750e101f37d7c0ac1e70a26b4a54199b77d8a9bca8a1ff84200180751d5983dac551166743e2050809f20b4b0012d14ba017e5dec4d30fc3799fe87d31ae6d11095bebbb47667f84b72d129e221cd9a3893996ec839b96e0ea83b7539877254351055a04510fcdd828be762b3a17cf70e16b30f99c6e09985987f8108c09f868f4a5380c0ca4ae193e45d8e1620fde932e1f0629710c375ad63fbc6174b3b5bd1dd8d3fff7a20d68da5ec3a802');
INSERT INTO public.bodies VALUES (45, '\x28b52ffd20c5bd0400e209202060459c03b57c9e9458ea7b59c936578c73d2d366a40d815f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e841d0434914ba151f768db16366dc82d81837f3dc338ce2535d499e7bd62e05070032c7e90c8071001c47f38c0f46d5785d984f');
INSERT INTO public.bodies VALUES (46, '\x28b52ffd20c5bd0400e209202050a53807550d9794d9ed3f65912e128d5707bc18c10d9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a028742b3eec1a63c7ccb805b1316ee6b96718c5a7ba4179ee59bb14070032c7e90c8071001c47f38c0f46d5785d984f');
INSERT INTO public.bodies VALUES (47, '\x28b52ffd20c5bd0400e209202050a53807550d9794d9ed3f65912e128d5707bc1849c288560a0f4c31b388fc04d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a028742b3eec1a63c7ccb805b1316ee6b96718c5a7ba4179ee59bb14070032c7e90c8071001c47f38c0f46d5785d984f');
INSERT INTO public.bodies VALUES (48, '\x28b52ffd20c5bd0400e209202060459c03b57c9e9458ea7b59c936578c73d2d366840510bf040994b22854a004d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea2aba0cf420e8514814ba151f768db16366dc82d81837f3dc338ce2535d499e7bd62e05070032c7e90c8071001c47f38c0f46d5785d984f');
INSERT INTO public.bodies VALUES (49, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366a403d15f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167451f418e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed55579ee59bb14060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (50, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366a403d15f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167451f418e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed511e5b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (15, '\x28b52ffd60ab13f52e00fa49400d28f08c360f145d866943488034b5811cbd0ceeae1a99a3e4e4c6751d040e85a2080b37069e819bc969c700d700be0076eeffbc1d88c21f0468498849ecaf6d12425a7fa6d41342f8e158888ee0b9f08d13710a1fe02d963f82b77e1aeb918748e090109328e6fd9c9f066b316b318b3d94a692a55e5b2d621fad2d8a2215e545f714a40a54efa453eba3a29cd65f60321d5389ae38b8b8054e5529832ab6e554fb9728f9b3c584298db8d6b2e74390382184d0a20262926fa7f4b77f9e0bf969c60b175bad5f47ec0747980f990931e91d8a9d105a0048f2c5c5e683c9938962be5c3d8539d516f8947c3e97fc9a1093a84d082d2a04caab32d53fb630c5290e24b243e64728dc498bb4306f03e59fb010a8f16d256c038347e351c041310a3422201a1c24ae6d9ad78d3fd44e587aed43c08088fb8d4fdc50e7490fd06201a0dafd505bb116564e08edc4f6f5474272b4f827ef693505c4491182c1e1cef9e8daad242e6e307e22e884105bc80162928efcb612d73a8e8538b46d781af2ef8c9d4883823f166292fe7f908f5e0bad2126edfbe00843e31befa6b13282f38363213aa1c54f8a7c00dd9f60c06faa480206e47d1f3cf537be60fbd60c0c0c2df6c0a098d1f8d6d8a9d5d2ec8c1d152ae65549287511d9191510c314c311f1cf5b3bcf8c3261abc2e54145a58baad5e8146baf2a19d7622ff988fd79be63dfb7cda4eee3b2c0c4697505a5bbf2155d49a7302acc451e7db17e3e5bfa99f1d69a7179653d65aa963c54ffa453f3ada51c5cfc354613b6aa274c4e8f1542f52e42f516746a813351094d1e7c0badb0db5e1be15a6c5242eaf19d7206a162d539056b74eacda53185c99ff9c19adea77e4e0b00af1baf8849f41be9f9d98ecf48257b77da9af2545d31aa5aab0b158b9430d598626db5945f41fe099b695a24b9965859e22e3e546d41a8aa43a7d88a4eb91a5d6c4c26da88803144fe84d41615047ec236e927ac7e9a791b147c6bed8e833e9e2b5a5c6cb7d5d7f3c3f9393dd23997ab742df9547c10aad6a053d465548d566fb0ad88fd8d13c1f305e087c4b5d77ae421f6236dde17331c12d7d2fbd4841073093149e7073f6ced4d6cab2126657f06103109b22f2670b1dd9ead43e15d5b05d7b344c89b845081adb3ad29ff9d8093f51efe83abaea8dca3aede7ba7a60c8111a811163234232322494992623591048420c818d4d007126060819043610e630829440c1111994044429191243175de6a434b303b36af8a108cb701667fdf691656b759dc955199fd682b6f95206854ab04fb275823ee3be69fdb4fcbc4421ae6d8804555ce0030a1aa145cfa38f8816a6ea124ab235eb818eb6002fb7618e2025157d1259bf0fb73ed310cdf897c8a571349fa5cfe9486e7293ea93e5760a3d1197a21021df8418af3840efa65ab9996399fabc6d0ccb80f53442e6b5fc148a604a5878113ddfe2a4ae5e7144414e86486c0904cd0a9901902db28e50508902c18b4d2bf2d6d77c7e1508e343a5aeff505a05fe5ac7458cbbebfec62e1d212a908403c44e1ec9251c59b1fa6f1756648b21227e79dfb7724b9f7dd862232fe1157485e3f17df749ef891d3e30682f92257278fd43f777d5a30ec95ee483f3645a35c0e82e1a4d0d1cd3e05751a183d015234b51d77604439681c5e0cf5c5b37d2279c15b29e886bdb45419d2e8224660c442bb9b6604a33b950d42754c52cd20c6d6ebccae25140466000d84677a276e0b82d4b85174a3f3214de7a007a3de7d55b3ba1e489cde0f301b9d02e113c76b24a1f8c80c5ffee1dea982b79debf66cc0ba247a1576460b40e20e4a51e0ed490cb2c45ac2cbd6930da36b68d06fff13b84df740a965202c018674a52ad5f8ba5037dba4e88f8ea1c9f1c5787057b0403505a01fa63069592514e11b14d845992546c0a79e3dd2889933de8480dead549b94f32192b9f98533aec7aa8381a7ce44b1e7c8b12489ec437dc5a17d34c07206c877388894b67d7844af3f23e2c69d98e9bd89c00f46ecf36ce460a530c63112ba0626c02fc916140cfbf4db3048326d74cb12f29548c36fa236e947ddf4fb1b0fe3f8dba3c455');
INSERT INTO public.bodies VALUES (16, '\x28b52ffd60fb0495130076a269316069d306301ce2868220b88df06348165eb9dc98edd7dc32836264fbdae2da34d6bf1341468fd62c65eb41932238c32a0158005c005b00956e50b2e53053049a56be9aebc503ccbc604ecc899dc9d3681cdc2c34b8f12d710496ab6e901d7e56d3ae87e82bbe557de50ba0b7aaaa4c85a6edefb5aa4cc2465f8e451e17ef3caa3494585ee9e66b35adc3caaf2a53114f451478c9dcb0c30c592fd2fae583107b166764356de5995ad586ca66cac14535a8eca53d2356d33aeed87b70817061aedc8b74db96112e13e265640a56554a8f6b35bc496b0cda0416651aff8e56d34e0672c5f926d4bf05443d20d11bb0086dfd6c8249de0590d21d93139a700c4246a1e887a6644d2b990442398f71aa5526e1b178209ab6f5bf097c14d9fefe4caec4c3d6eab57dd86922103ec828722d1b3db5f006a3a670000f3bd1a3f772aa6dac237788ef6616c6a2ca48bc414d51b15d4aac8777ce9a5ac6625186c158541a321849c27fca6adac70361057e380bcccc0f07e45960e7692828b0831d7e18c2ccc00e83f370bcf368aab7586ce5dae1bdb7074d5cc5f90c38b8793cf61d19a4f085720f1a4da89128e60c4208d194c80431358c013002429073533d1228b4400ec3d25846cb2cd7ff3b9da5e0b519a425ff1901e9f707ae3b02476d6495225f92c051d4ecb4d691fa2d09316695b4aaf3f6592220f7cd9dc919cbe2e1e8c3909f35e811d65b7807a5b798c451f8de7760339babfb94e11553cee7b7c614bafc76b08803f1a4e62931b7fe6b8ecfbf97c5365c9ea1e2070916128cafba558b4c3a64ee0a75647f80c1dbbd150d4b4b40363188aa3df8bc87d995ebb44060d72730d7e8c057f79837d8987ee0b30a');
INSERT INTO public.bodies VALUES (17, '\x28b52ffd609101850b0096d64522306deb0318da9e0adf12f2502be474e6b7bd13657db48d1f692d7b15cca1a442c7303b003a003f009a4ce85a36d97b3fd94b17e03c713ea274508ba0d5b5ff80cc554d00f699e64b830fa1c2f9b537dc1846b143b6f0a210689f98b7baf6c5554d260208ab6b21ce7929233721936fb2092974afeed57ed00a2bcd4beae488070b549ae2be9d2916569c35acb452ec8929eee4daa29a4ff70eed59550d53d7fe7b0a3e22369621a289eb5ac88cd36111440728d7b5efa27cbc45f4a00bba1672fc8cdece03f21dcf8422c798cee3e0674c860fb39f0b87351e040601916415e7e4ecce1321f909f223a26cb0191be2db645b0b34d015a69a673835c330648c62ef46b1828d6a92b77d8b87e761b497d814514d221fc9242060223959769a93d949e497fe460fa7b511a700e10d34d5344dac13e4bacc96ca6fc0e3a5820062161488f201f1caa5f2016ebd1cdcf15d0b358d01eb0a9f5a9217b83100c590275c1be0c5d729c054382a833003');
INSERT INTO public.bodies VALUES (18, '\x28b52ffd20139900007b226e6f74223a2022616e206576656e74227d');
INSERT INTO public.bodies VALUES (19, '\x28b52ffd20d9f5040062cb221f70699a0366b0d95d42a322a594d4cd754c176120d8388a5614b94ca57f5f4c8d4680f17948986a49b1bae8dee60608841bbf4012dd4d20b741c6b724c156bacdd11d3a05084dd482393aace6b2336cdb804f2de56dae3085e5c6afa652b0556ef3843bbc43823b38ee08dc1938eeb8f1ca4a6dd1a552976aea023495bac88d5765d16e7374f4c6a73a2305003207d118c022cd62e333f6769201');
INSERT INTO public.bodies VALUES (20, '\x28b52ffd20c3b5040052ca202060459c03b57c9e9458ea7b59c93663f90462d52d302c82f88578a08441a8022551f44403e0b97f1486bb1de59954ee23e33cb79ee98a04c160a62dcf7495ae0e8e6b5934b37e873205fb15177ba6c327d03cf7cdac0dbc86cff400d555dd8326043d0a7a1810459e7be8566cd835c68e99710f6263dcca73cff089cf74f5dcb37628050032c7e50cf0227122e33bf4769201');
INSERT INTO public.bodies VALUES (21, '\x28b52ffd20c39d0400028a1f1d608b73b59f272596fa9eb56cb3fd08adc3a2e2fb6649711a0983907125d3f4c382f1dc478cc3dd10f35449eea3033db79eea88c5a060a7354ff5445d4138ae26d1ccfa5dca04ec575ceca90e9fe379ee9b597bbc864ff586eaaa6e411781220345088a42b7e2c3ae3176cc8c3b101be3669e7b86517caa2bcf3d6b9702060032c7e50cf0227196f141a81aa70bf309');
INSERT INTO public.bodies VALUES (22, '\x28b52ffd20c3b5040052ca202060459c03b57c9e9458ea7b59c936578c73d2d366a403d15f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75445d3938ae26d1ccfa5dca0cec575ceca90e1fc0f3dc37b316f01a3ed51baaabba055d143d067a10124d9e7be8567cd835c68e99710b6263dccc73cf308a4f75e5b967ed52050032c7e50cf0227122e33bf4769201');
INSERT INTO public.bodies VALUES (23, '\x28b52ffd20c3bd0400228a202060459c03b57c9e9458ea7b59c936578c73d2d366a4038b5f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e8a1e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed595e79eb54b01060032c7e50c7871c08da7898cdba10b930c');
INSERT INTO public.bodies VALUES (24, '\x28b52ffd20c3bd0400520a212060459c03b57c9e9458ea7b59c93663f90462d52d30cc78e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eea88ba72705ccda299f5bb9429d8afb8d8531d3e81e7b96f666de0357caa07a8aeea1e7421e851d0c39068f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa2bcf3d6b9702050032c7e50cf0227122e33bf4769201');
INSERT INTO public.bodies VALUES (25, '\x28b52ffd20c3bd0400228a202060459c03b57c9e9458ea7b59c936578c73d2d366a40d815f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e841d043493479eea15bf161d7183b66c62d888d7133cf3dc3283ed595e79eb54b01060032c7e50c7871c08da7898cdba10b930c');
INSERT INTO public.bodies VALUES (26, '\x28b52ffd20c3bd0400228a202050a53807550d9794d9ed3f65912e128d5707bc18c10d9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa1b9e7bd62e05060032c7e50c7871c08da7898cdba10b930c');
INSERT INTO public.bodies VALUES (27, '\x28b52ffd20c3bd0400228a202050a53807550d9794d9ed3f65912e128d5707bc1849c288560a0f4c31b388fc04d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa1b9e7bd62e05060032c7e50c7871c08da7898cdba10b930c');
INSERT INTO public.bodies VALUES (28, '\x28b52ffd20c3bd0400228a202060459c03b57c9e9458ea7b59c936578c73d2d366840510bf040994b22854a004d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea2aba0cf420e851483479eea15bf161d7183b66c62d888d7133cf3dc3283ed595e79eb54b01060032c7e50c7871c08da7898cdba10b930c');
INSERT INTO public.bodies VALUES (29, '\x28b52ffd20c5a5040032ca1f1d608b73b59f272596fa9eb56cb3fd08adc3a2e2fb6649711a0983907125d3f4c382f1dc478cc3dd10f35449eea3033db79eea88c5a060a7354ff504e1b89a4433eb772913b05f71b1a73a7c8ee7b96f66edf11a3ed51baaabba055d048a0c142128aa3cf7d0adf8b06b8c1d33e30ec4c6b899e79e61149fea9a3cf7ac5d0a060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (30, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c93663f90462d52d302c82f88578a08441a8022551f44403e0b97f1486bb1de59954ee23e33cb79ee98a04c160a62dcf7475705ccba299f53b9429d8afb8d8331d3e81e6b96f666de0357ca607a8aeea1e3421e851d0c38028f2dc43b762c3ae3176cc8c7b101be3569e7b864f7ca62bf5dcb37628060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (31, '\x28b52ffd20c5a5040032ca1f1d608b73b59f272596fa9eb56cb3fd08adc3a2e2fb6649711a0983907125d3f4c382f1dc478cc3dd10f35449eea3033db79eea88c5a060a7354ff504e1b89a4433eb772913b05f71b1a73a7c8ee7b96f66edf11a3ed51baaabba055d048a0c142128aa3cf7d0adf8b06b8c1d33e30ec4c6b899e79e61149fea4af2dcb37629060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (32, '\x28b52ffd20c5c50400724a212060679c03b53e4f4a2cf57d56b2cdac0f01d7731910168dff85711a098310434b51f44480c073ff280c773bca33a9dc47c6796e3dd31509028099b63cd3553aa20c8e6b5934b37e873207fb15177ba6c347d03cf7cdac15bc86cff401d555dd8326881a05350c871ecf3d742b36ec1a63c7ccb809b1316ee5b967f8c4673aa29e7bd60e05050032c7e90c00235d32e333f5769201');
INSERT INTO public.bodies VALUES (33, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366a4038b5f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e8a1e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed515e4b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (34, '\x28b52ffd20c5c5040032ca202050a53807550d9794d9ed3f65912e128d5707bc18716c9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250c4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa1792e79eb54b01060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (35, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366a40d815f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e841d043493479eea15bf161d7183b66c62d888d7133cf3dc3283ed515e4b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (36, '\x28b52ffd20c5c5040032ca202050a53807550d9794d9ed3f65912e128d5707bc18c10d9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa1b92e79eb54b01060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (37, '\x28b52ffd20c5c5040032ca202050a53807550d9794d9ed3f65912e128d5707bc1849c288560a0f4c31b388fc04d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa1b92e79eb54b01060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (38, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366840510bf040994b22854a004d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea2aba0cf420e851483479eea15bf161d7183b66c62d888d7133cf3dc3283ed515e4b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (39, '\x28b52ffd20c59d0400d2091f1d608b73b59f272596fa9eb56cb3fd08adc3a2e2fb6649711a0983907125d3f4c382f1dc478cc3dd10f35449eea3033db79eea88c5a060a7354ff504e1b89a4433eb772913b05f71b1a73a7c8ee7b96f66edf11a3ed51baaabba055d048a0c142128d0adf8b06b8c1d33e30ec4c6b899e79e61149feaaa3cf7ac5d0a070032c7e90c8071001c47ef8c2f8c6a78fd9a4f');
INSERT INTO public.bodies VALUES (40, '\x28b52ffd20c5a50400e2491f1d608b73b59f272596fa9eb56cb3fd08adc3a2e2fb6649711a0983907125d3f4c382f1dc478cc3dd10f35449eea3033db79eea88c5a060a7354ff504e1b89a4433eb772913b05f71b1a73a7c8ee7b96f66edf11a3ed51baaabba055d048a0c1421280add8a0fbbc6d83133ee406c8c9b79ee1946f1a99e28cf3d6b9702070032c7e90c8071001c47f38c0f46d5785d984f');
INSERT INTO public.bodies VALUES (41, '\x28b52ffd20c5a50400e2491f1d608b73b59f272596fa9eb56cb3fd08adc3a2e2fb6649711a0983907125d3f4c382f1dc478cc3dd10f35449eea3033db79eea88c5a060a7354ff504e1b89a4433eb772913b05f71b1a73a7c8ee7b96f66edf11a3ed51baaabba055d048a0c1421280add8a0fbbc6d83133ee406c8c9b79ee1946f1a9ae28cf3d6b9702070032c7e90c8071001c47f38c0f46d5785d984f');
INSERT INTO public.bodies VALUES (42, '\x28b52ffd20c5bd0400e209202060459c03b57c9e9458ea7b59c936578c73d2d366a403d15f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167451f418e8414814ba151f768db16366dc82d81837f3dc338ce2535d499e7bd62e05070032c7e90c8071001c47f38c0f46d5785d984f');
INSERT INTO public.bodies VALUES (43, '\x28b52ffd20c5bd0400e209202060459c03b57c9e9458ea7b59c936578c73d2d366a4038b5f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e8a1e8414814ba151f768db16366dc82d81837f3dc338ce2535d499e7bd62e05070032c7e90c8071001c47f38c0f46d5785d984f');
INSERT INTO public.bodies VALUES (44, '\x28b52ffd20c5bd0400e209202050a53807550d9794d9ed3f65912e128d5707bc18716c9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250c4a028742b3eec1a63c7ccb805b1316ee6b96718c5a77a4179ee59bb14070032c7e90c8071001c47f38c0f46d5785d984f');
INSERT INTO public.bodies VALUES (51, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366a403d15f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167451f418e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed513e5b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (52, '\x28b52ffd20c5c50400724a212060679c03b53e4f4a2cf57d56b2cdac0f01d7731910161dfc44711a098310434b51f44480c073ff280c773bca331db98f8cf3dc7aa62b120400336d79a61fe94a191cd7b26866fd0e650ef62b2ef64c878fa079ee9b592b780d9fe903aaabba074d941a05350c8822cf3d742b36ec1a63c7ccb809b1316ee5b967f8c467ba52cf3d6b8702050032c7e90c00235d32e333f5769201');
INSERT INTO public.bodies VALUES (53, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c93663f90462d52d302c52fb2548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa5bd025514351838028f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa2bc973cfdaa5060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (54, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d30cc50f497e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd045d183a08721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8542f28cf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (55, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c93663f90462d52d30cc02fb2548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa5bd0255183a0868228f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa2bc973cfdaa5060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (56, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d30ea68f497e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd045d183a04721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728cf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (57, '\x28b52ffd20c5c50400824a21205049dc0650a3e832ed974844a01db8a14a6242de1a63c39044f842c6cc82d39c51f4810384a3fe5118ee7694633250ff18a731754c2748040c9859cb31dd28f8a9e5a8df82e6ed7608d1a0574fed31dd3585e6a86fdeb5d0da1dd313323553033241b240649138f238ea1d53af61b69619f3721fde5a6ee5a867f7bc633a0072d4ef3a14050032c7e90c8071c084e331f56b9201');
INSERT INTO public.bodies VALUES (58, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c93663f90462d52d303d04fb2548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe892a84150a38028f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa2bc973cfdaa5060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (59, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366a4038b5f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e8a1e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed55579ee59bb14060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (60, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366a4038b5f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e8a1e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed511e5b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (61, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366a4038b5f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e8a1e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed513e5b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (62, '\x28b52ffd20c5c50400724a212060459c03b57c9e9458ea7b59c93663f90462d52d302c52fb2548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea877aa2181c57936866fd2e650af62b2ef654874fe079ee9b591b780d9fea01aaabba055d12351435088822cf3d742b3eec1a63c7ccb807b1316ee6b96718c5a77aa23cf7ac5d0a050032c7e90c00235d32e333f5769201');
INSERT INTO public.bodies VALUES (63, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366a4038b5f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e8a1e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed515e5b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (64, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d30ccd0e297e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a087a28721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8542f28cf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (65, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c93663f90462d52d30ccd2f82548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa5bd085a046a2868228f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa2bc973cfdaa5060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (66, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d30eae8e297e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a087a24721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728cf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (67, '\x28b52ffd20c5cd0400320a212160459c03b57c9e9458ea7b59c93663f90462d52d30019ac62f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a087a24721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728cf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (68, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c93663f90462d52d303dd4f82548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842502351a38028f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa2bc973cfdaa5060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (69, '\x28b52ffd20c5bd0400328a202050a53807550d9794d9ed3f65912e128d5707bc18716c9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250c4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa6be1b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (70, '\x28b52ffd20c5c5040032ca202050a53807550d9794d9ed3f65912e128d5707bc18716c9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250c4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa2785e79eb54b01060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (71, '\x28b52ffd20c5c5040032ca202050a53807550d9794d9ed3f65912e128d5707bc18716c9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250c4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa2b85e79eb54b01060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (72, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d30cc50f497e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd045d183a08721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570acf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (73, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d30ccd0e297e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a087a28721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570acf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (74, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d30cc78e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f43a2c9730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a9ae28cf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (75, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d304c53e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f25d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570ccf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (76, '\x28b52ffd20c5cd0400320a212150a53807550d9794d9ed3f65912e0e3cd6088843101cc3606be283139959a73901d3f4c503e0b98f1887bb21e6a992dc47077a6e3dd5198bc2c14e6b9eea09c271358d66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa9bd085a048419183a2ca730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a98e303cf7ac5d0a060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (77, '\x28b52ffd20c5cd0400320a212150a53807550d9794d9ed3f65912e0e3cd6088843900459acd1e2091399f9223f01d3f4c503e0b98f1887bb21e6a992dc47077a6e3dd5198bc2c14e6b9eea09c271358d66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa9bd085a048419183a2ca730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a98e303cf7ac5d0a060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (78, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d30fd50e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842d0a3a0c721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570ccf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (79, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366a40d815f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e841d043493479eea15bf161d7183b66c62d888d7133cf3dc3283ed55579ee59bb14060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (80, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366a40d815f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e841d043493479eea15bf161d7183b66c62d888d7133cf3dc3283ed511e5b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (81, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366a40d815f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e841d043493479eea15bf161d7183b66c62d888d7133cf3dc3283ed513e5b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (82, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c93663f90462d52d30cc02fb2548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa5bd0255183a0868228f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa27ca73cfdaa5060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (83, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c93663f90462d52d30ccd2f82548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa5bd085a046a2868228f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa27ca73cfdaa5060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (84, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d304c53e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f25d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728cf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (85, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366a40d815f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e841d043493479eea15bf161d7183b66c62d888d7133cf3dc3283ed515e5b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (86, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d306a6be097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f25d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728cf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (87, '\x28b52ffd20c5cd0400320a212160459c03b57c9e9458ea7b59c93663f90462d52d30011fc42f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f25d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728cf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (88, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c93663f90462d52d30dd84f82548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe84250a3a0468228f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa2bc973cfdaa5060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (89, '\x28b52ffd20c5bd0400328a202050a53807550d9794d9ed3f65912e128d5707bc18c10d9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caaabe1b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (90, '\x28b52ffd20c5c5040032ca202050a53807550d9794d9ed3f65912e128d5707bc18c10d9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa2786e79eb54b01060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (91, '\x28b52ffd20c5c5040032ca202050a53807550d9794d9ed3f65912e128d5707bc18c10d9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa2b86e79eb54b01060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (92, '\x28b52ffd20c5cd0400728a212160679c03b53e4f4a2cf57d56b2cdac0f01d7731910b078fc2f09d1485914185a02d3f44480c0731f310e7743cc531db98f0ef4dc7aaa2b1604003bad79aa1fea8962705ccda299f5bb9439d8afb8d8531d3e82e7b96f66ade0357caa0fa8aeea1e7449d428a861401479eea15bf161d7183b66c64d888d7133cf3dc3283ed513e5b967ed52050032c7e90c00235d32e333f5769201');
INSERT INTO public.bodies VALUES (93, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d30eae8e297e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a087a24721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570ccf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (94, '\x28b52ffd20c5d5040072ca212160679c03b53e4f4a2cf57d56b2cdac0f0157231b10b0c7067e799c46c220c4d012d3f4c500c1731f310e7743cc531db98f0ef4dc7aaa032c0a01765af3543fd413c5e0b89a8066d6ef522661bfe2624f75f80c9ee7be99b583d7f0a95ea0baaa9bd0c5a0c6410d04a2c8730fdd8a0fbbc6d83133ee426c8c9b79ee1946f1a99e28cf3d6b9702050032c7e90c00235d32e333f5769201');
INSERT INTO public.bodies VALUES (95, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d306a6be097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f25d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570ccf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (96, '\x28b52ffd20c5cd0400320a212160459c03b57c9e9458ea7b59c93663f90462d52d30ea11c42f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f43a2c9730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a9ae28cf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (97, '\x28b52ffd20c5cd0400828a21214069dc06d854e842edd7a94aa0dfa901b046e72465669c0692a8704954455f3b1751f4810384a3fe5118ee7694633a50ff18a731754c2748040c9859cb31fd30f8a9e5a8df82e6ed7608d1a0574fed31dd3585e6a86fdeb5d0da1dd313323553033241a4914843812472d43ba65ec36c2d33e6e53ebcb5dcca51cfee79c77480c551bfeb50050032c7e90c8071c084e331f56b9201');
INSERT INTO public.bodies VALUES (98, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d30ef68e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842d0a3a08721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570ecf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (99, '\x28b52ffd20c5bd0400328a202050a53807550d9794d9ed3f65912e128d5707bc1849c288560a0f4c31b388fc04d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caaabe1b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (100, '\x28b52ffd20c5cd0400728a212160679c03b53e4f4a2cf57d56b2cdac0f0157231b10e9e8c02f17bb99681854a00451f4c500c173ff280c773bca33a9dc47c6796e3dd301128500336d79a6ab7485181cd712d0ccfa1dca24ec575cec990e9f41f3dc37b376f01a3ed30b545775139a18d438a88138f478eea15bb161d7183b66c65d888d712bcf3dc3273ed315f2dcb37628050032c7e90c00235d32e333f5769201');
INSERT INTO public.bodies VALUES (101, '\x28b52ffd20c5cd0400728a212160679c03b53e4f4a2cf57d56b2cdac0f0157231b10e9e808521ea791300831b40451f4c500c173ff280c773bca331db98f8cf3dc7aa603240a0166daf24c3fd21562705c4b4033eb772893b05f71b1673a7c06cd73dfccdac16bf84c2f505dd54d686250e3a00642a97aeea15bb161d7183b66c65d888d712bcf3dc3273ed315f2dcb37628050032c7e90c00235d32e333f5769201');
INSERT INTO public.bodies VALUES (102, '\x28b52ffd20c5cd0400320a212160459c03b57c9e9458ea7b59c93663f90462d52d30011ad82f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd045d183a04721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570ccf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (103, '\x28b52ffd20c5cd0400320a212160459c03b57c9e9458ea7b59c93663f90462d52d30019ac62f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a087a24721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570ccf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (104, '\x28b52ffd20c5cd0400320a212150a53807550d9794d9ed3f65912e0e3cd6088843900459acd1e2091399f9223f01d3f4c503e0b98f1887bb21e6a992dc47077a6e3dd5198bc2c14e6b9eea09c271358d66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa9bd085a048419183a2ca730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a96e403cf7ac5d0a060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (105, '\x28b52ffd20c5cd0400320a212160459c03b57c9e9458ea7b59c93663f90462d52d30011fc42f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f25d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570ccf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (106, '\x28b52ffd20c5cd0400320a212150a53807550d9794d9ed3f65912e0e3cd6088843901041acd1e2091399f9223f01d3f4c503e0b98f1887bb21e6a992dc47077a6e3dd5198bc2c14e6b9eea09c271358d66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa9bd085a048411183a2ca730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a97e403cf7ac5d0a060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (107, '\x28b52ffd20c5cd0400320a212160459c03b57c9e9458ea7b59c93663f90462d52d30511ac42f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f43a2c9730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a9ae28cf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (108, '\x28b52ffd20c5cd0400320a212160459c03b57c9e9458ea7b59c93663f90462d52d30892ac42f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842d0a3a08721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570ecf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (109, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366840510bf040994b22854a004d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea2aba0cf420e851483479eea15bf161d7183b66c62d888d7133cf3dc3283ed55579ee59bb14060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (110, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366840510bf040994b22854a004d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea2aba0cf420e851483479eea15bf161d7183b66c62d888d7133cf3dc3283ed511e5b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (111, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c936578c73d2d366840510bf040994b22854a004d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea2aba0cf420e851483479eea15bf161d7183b66c62d888d7133cf3dc3283ed513e5b967ed52060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (112, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c93663f90462d52d303d04fb2548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe892a84150a38028f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa27ca73cfdaa5060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (113, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c93663f90462d52d303dd4f82548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842502351a38028f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa27ca73cfdaa5060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (114, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d30fd50e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842d0a3a0c721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728cf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (115, '\x28b52ffd20c5bd0400328a202060459c03b57c9e9458ea7b59c93663f90462d52d30dd84f82548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe84250a3a0468228f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa27ca73cfdaa5060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (116, '\x28b52ffd20c5c5040032ca202060459c03b57c9e9458ea7b59c93663f90462d52d30ef68e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842d0a3a08721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543f28cf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (117, '\x28b52ffd20c5cd0400320a212160459c03b57c9e9458ea7b59c93663f90462d52d30892ac42f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842d0a3a08721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543f28cf3d6b9702060032c7e90c8071001c479319dfa9b7930c');
INSERT INTO public.bodies VALUES (118, '\x28b52ffd20c5c50400724a212060679c03b53e4f4a2cf57d56b2cdac0f01d77319101615f8e5711a098310434b51f44480c073ff280c773bca331db98f8cf3dc7aa62b120400336d79a61fe94a191cd7b26866fd0e650ef62b2ef64c878fa079ee9b592b780d9fe903aaabba4a93821a06350e8822cf3d742b36ec1a63c7ccb809b1316ee5b967f8c467ba52cf3d6b8702050032c7e90c00235d32e333f5769201');
INSERT INTO public.bodies VALUES (119, '\x28b52ffd20c7a5040042ca1f1d608b73b59f272596fa9eb56cb3fd08adc3a2e2fb6649711a0983907125d3f4c382f1dc478cc3dd10f35449eea3033db79eea88c5a060a7354ff504e1b89a4433eb772913b05f71b1a73a7c8ee7b96f66edf11a3ed51baaabba055d048a0c142128aa3cf7d0adf8b06b8c1d33e30ec4c6b899e79e61149feaaac973cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (120, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d302c82f88578a08441a8022551f44403e0b97f1486bb1de59954ee23e33cb79ee98a04c160a62dcf7475705ccba299f53b9429d8afb8d8331d3e81e6b96f666de0357ca607a8aeea1e3421e851d0c38028f2dc43b762c3ae3176cc8c7b101be3569e7b864f7ca62b55cf3d6b8702060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (121, '\x28b52ffd20c7ad0400420a201d608b73b59f272596fa9eb56cb3fd08adc3a2e2fb6649711a0983907125d3f4c382f1dc478cc3dd10f35449eea3033db79eea88c5a060a7354ff504e1b89a4433eb772913b05f71b1a73a7c8ee7b96f66edf11a3ed51baaabba055d048a0c142128aa3cf7d0adf8b06b8c1d33e30ec4c6b899e79e61149fea8a26cf3d6b9702060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (122, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366a403d15f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167451f418e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed515459e7bd62e05060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (123, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366a4038b5f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e8a1e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed515459e7bd62e05060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (124, '\x28b52ffd20c7c5040042ca202050a53807550d9794d9ed3f65912e128d5707bc18716c9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250c4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa173479ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (125, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366a40d815f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e841d043493479eea15bf161d7183b66c62d888d7133cf3dc3283ed515459e7bd62e05060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (126, '\x28b52ffd20c7c5040042ca202050a53807550d9794d9ed3f65912e128d5707bc18c10d9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa1b3479ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (127, '\x28b52ffd20c7c5040042ca202050a53807550d9794d9ed3f65912e128d5707bc1849c288560a0f4c31b388fc04d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa1b3479ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (128, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366840510bf040994b22854a004d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea2aba0cf420e851483479eea15bf161d7183b66c62d888d7133cf3dc3283ed515459e7bd62e05060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (129, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d302c82f88578a08441a8022551f44403e0b97f1486bb1de59954ee23e33cb79ee98a04c160a62dcf7475705ccba299f53b9429d8afb8d8331d3e81e6b96f666de0357ca607a8aeea1e3421e851d0c38028f2dc43b762c3ae3176cc8c7b101be3569e7b864f7ca6ab52cf3d6b8702060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (130, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d302c82f88578a08441a8022551f44403e0b97f1486bb1de59954ee23e33cb79ee98a04c160a62dcf7475705ccba299f53b9429d8afb8d8331d3e81e6b96f666de0357ca607a8aeea1e3421e851d0c38028f2dc43b762c3ae3176cc8c7b101be3569e7b864f7ca62ba59e7bd60e05060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (131, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d302c82f88578a08441a8022551f44403e0b97f1486bb1de59954ee23e33cb79ee98a04c160a62dcf7475705ccba299f53b9429d8afb8d8331d3e81e6b96f666de0357ca607a8aeea1e3421e851d0c38028f2dc43b762c3ae3176cc8c7b101be3569e7b864f7ca6234a3df7ac1d0a060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (132, '\x28b52ffd20c7c5040042ca202060679c03b53e4f4a2cf57d56b2cdac0f01d7731910168dff85711a098310434b51f44480c073ff280c773bca33a9dc47c6796e3dd31509028099b63cd395c1712d8b66d6ef50e660bfe262cf74f8089ae7be99b582d7f0993ea0baaa7bd00451a3a086e1d0e3b9876ec5865d63ec9819372136c6ad3cf70c9ff84c47947aee593b14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (133, '\x28b52ffd20c7c5040042ca202060679c03b53e4f4a2cf57d56b2cdac0f01d773191016fed8e46237130d830a9451f44480c073ff280c773bca33a9dc47c6796e3dd31509028099b63cd395c1712d8b66d6ef50e660bfe262cf74f8089ae7be99b582d7f0993ea0baaa7bd0a4a006a286e1d0e3b9876ec5865d63ec9819372136c6ad3cf70c9ff84c47947aee593b14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (134, '\x28b52ffd20c7cd0400420a21215087380755674acaecf61f59a48b81e35a06bad7004704f04be2e5139959c4700251f44580c073ff280c773bca33a9dc47c6796e3dd31989028099b63cd3d5c1712d8d66d6ef50e660bfe262cf74f8089ae7be99b582d7f0993ea0baaa9bd0a4a087410f04a2c8730fdd8a0dbbc6d831336e426c8c5b79ee193ef1997e50eab967ed50060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (135, '\x28b52ffd20c7c5040042ca202060679c03b53e4f4a2cf57d56b2cdac0f01d77319106e1ed8e46237130d830a9451f44480c073ff280c773bca33a9dc47c6796e3dd31509028099b63cd395c1712d8b66d6ef50e660bfe262cf74f8089ae7be99b582d7f0993ea0baaa7bd0a4a086410de4d0e3b9876ec5865d63ec9819372136c6ad3cf70c9ff84c47947aee593b14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (136, '\x28b52ffd20c7cd0400420a21215087380755674acaecf61f59a48b81e35a06bad7005c1cfacbf1e489cc7ca7390151f44580c073ff280c773bca33a9dc47c6796e3dd31989028099b63cd3d5c1712d8d66d6ef50e660bfe262cf74f8089ae7be99b582d7f0993ea0baaa9bd0a4a087418f03a2c8730fdd8a0dbbc6d831336e426c8c5b79ee193ef1998e50eab967ed50060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (137, '\x28b52ffd20c7cd0400420a21215087380755674acaecf61f59a48b81e35a06bad7808012f04be2e5139959c4700251f44580c073ff280c773bca33a9dc47c6796e3dd31989028099b63cd3d5c1712d8d66d6ef50e660bfe262cf74f8089ae7be99b582d7f0993ea0baaa9bd0a4a087418f03a2c8730fdd8a0dbbc6d831336e426c8c5b79ee193ef1998e50eab967ed50060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (138, '\x28b52ffd20c7c5040042ca202060679c03b53e4f4a2cf57d56b2cdac0f01d77319100601f8e56237130d830a9451f44480c073ff280c773bca33a9dc47c6796e3dd31509028099b63cd395c1712d8b66d6ef50e660bfe262cf74f8089ae7be99b582d7f0993ea0baaa8b685250c3a0c6e1d0e3b9876ec5865d63ec9819372136c6ad3cf70c9ff84c47947aee593b14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (139, '\x28b52ffd20c7ad0400420a201d608b73b59f272596fa9eb56cb3fd08adc3a2e2fb6649711a0983907125d3f4c382f1dc478cc3dd10f35449eea3033db79eea88c5a060a7354ff504e1b89a4433eb772913b05f71b1a73a7c8ee7b96f66edf11a3ed51baaabba055d048a0c142128aa3cf7d0adf8b06b8c1d33e30ec4c6b899e79e61149feaaa24cf3d6b9702060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (140, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d302c82f88578a08441a8022551f44403e0b97f1486bb1de59954ee23e33cb79ee98a04c160a62dcf7475705ccba299f53b9429d8afb8d8331d3e81e6b96f666de0357ca607a8aeea1e3421e851d0c38028f2dc43b762c3ae3176cc8c7b101be3569e7b864f7ca62b443df7ac1d0a060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (141, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d302c82414a9040298b42054a51f44403e0b97f1486bb1de59990dc47c6796e3dd3150982c14c5b9ee9c8c1712d8b66d6ef50a660bfe262cf74f8049ae7be99b581d7f0991ea0baaa7bd084a047410f8352f5dc43b762c3ae3176cc8c7b101be3569e7b864f7ca62b853cf7ac1d0a060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (142, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366a403d15f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167451f418e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed5950479ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (143, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366a4038b5f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e8a1e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed5950479ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (144, '\x28b52ffd20c7c5040042ca202050a53807550d9794d9ed3f65912e128d5707bc18716c9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250c4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa1794e4b967ed52060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (145, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366a40d815f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e841d043493479eea15bf161d7183b66c62d888d7133cf3dc3283ed5950479ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (146, '\x28b52ffd20c7c5040042ca202050a53807550d9794d9ed3f65912e128d5707bc18c10d9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa1b94e4b967ed52060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (147, '\x28b52ffd20c7c5040042ca202050a53807550d9794d9ed3f65912e128d5707bc1849c288560a0f4c31b388fc04d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa1b94e4b967ed52060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (148, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366840510bf040994b22854a004d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea2aba0cf420e851483479eea15bf161d7183b66c62d888d7133cf3dc3283ed5950479ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (149, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366a403d15f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167451f418e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed555419e7bd62e05060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (150, '\x28b52ffd20c7c5040042ca202060679c03b53e4f4a2cf57d56b2cdac0f01d7731910168dff85711a098310434b51f44480c073ff280c773bca33a9dc47c6796e3dd31509028099b63cd395c1712d8b66d6ef50e660bfe262cf74f8089ae7be99b582d7f0993ea0baaa7bd00451a3a086e1d0e3b9876ec5865d63ec9819372136c6ad3cf70c9ff84c57887aee593b14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (151, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366a403d15f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167451f418e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed5130579ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (152, '\x28b52ffd20c7cd0400928a21205049ac0350a32065484b4848e2031f494064045e3cb183a854583cc5cc82d39ccff3800283e7be4114ee6690274ab98f0af3dc7aa20b1c0004acb4e4899ed0954a05c7950c34b37e77320bfb15177ba2c387b03cf7cdac25bc864ff403d555dd841e4a8b831608438de71eba1517768db16366dc86d81837f2dc336ce2135da9f4dcb37627050032c7ed0c10236142e333f6769201');
INSERT INTO public.bodies VALUES (153, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d302c52fb2548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa5bd025514351838028f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa2bc9f1dcb37629060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (154, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30cc50f497e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd045d183a08721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8542f28c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (155, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30cc02fb2548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa5bd0255183a0868228f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa2bc9f1dcb37629060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (156, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30ea68f497e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd045d183a04721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (157, '\x28b52ffd20c7cd0400420a212160459c03b57c9e9458ea7b59c93663f90462d52d30011ad82f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd045d183a04721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (158, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d303d04fb2548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe892a84150a38028f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa2bc9f1dcb37629060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (159, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366a4038b5f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e8a1e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed555419e7bd62e05060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (160, '\x28b52ffd20c7c5040042ca202060679c03b53e4f4a2cf57d56b2cdac0f01d773191016fed8e46237130d830a9451f44480c073ff280c773bca33a9dc47c6796e3dd31509028099b63cd395c1712d8b66d6ef50e660bfe262cf74f8089ae7be99b582d7f0993ea0baaa7bd0a4a006a286e1d0e3b9876ec5865d63ec9819372136c6ad3cf70c9ff84c57887aee593b14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (161, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366a4038b5f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e8a1e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed5130579ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (162, '\x28b52ffd20c7cd0400928a212060679c03b53e4f4a2cf57d56b2cdac0f0157231b1016fe6f85711a098310434b51f4c400c173ff280c773bca33a9dc47c6796e3dd301128400336d79a6abf4035105c7b50434b37e873209fb15177ba6c367d03cf7cdac1dbc86cff402d555dd83268716881606438de71eba151b768db16366dc85d818b7f2dc337ce233fd40d473cfdaa1050032c7ed0c10236142e333f6769201');
INSERT INTO public.bodies VALUES (163, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366a4038b5f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e8a1e841483479eea15bf161d7183b66c62d888d7133cf3dc3283ed5150579ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (164, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30ccd0e297e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a087a28721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8542f28c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (165, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30ccd2f82548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa5bd085a046a2868228f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa2bc9f1dcb37629060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (166, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30eae8e297e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a087a24721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (167, '\x28b52ffd20c7cd0400420a212160459c03b57c9e9458ea7b59c93663f90462d52d30019ac62f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a087a24721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (168, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d303dd4f82548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842502351a38028f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa2bc9f1dcb37629060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (169, '\x28b52ffd20c7c5040042ca202050a53807550d9794d9ed3f65912e128d5707bc18716c9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250c4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa6b2179ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (170, '\x28b52ffd20c7cd0400420a21215087380755674acaecf61f59a48b81e35a06bad7004704f04be2e5139959c4700251f44580c073ff280c773bca33a9dc47c6796e3dd31989028099b63cd3d5c1712d8d66d6ef50e660bfe262cf74f8089ae7be99b582d7f0993ea0baaa9bd0a4a087410f04a2c8730fdd8a0dbbc6d831336e426c8c5b79ee193ef199ae0eeab967ed50060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (171, '\x28b52ffd20c7c5040042ca202050a53807550d9794d9ed3f65912e128d5707bc18716c9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250c4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa2b85e4b967ed52060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (172, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30cc50f497e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd045d183a08721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570ac873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (173, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30ccd0e297e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a087a28721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570ac873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (174, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30cc78e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f43a2c9730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a9ae28c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (175, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d304c53e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f25d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570cc873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (176, '\x28b52ffd20c7d50400424a212150a53807550d9794d9ed3f65912e0e3cd6088843101cc3606be283139959a73901d3f4c503e0b98f1887bb21e6a992dc47077a6e3dd5198bc2c14e6b9eea09c271358d66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa9bd085a048419183a2ca730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a98e3024cf3d6b9702060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (177, '\x28b52ffd20c7d50400424a212150a53807550d9794d9ed3f65912e0e3cd6088843900459acd1e2091399f9223f01d3f4c503e0b98f1887bb21e6a992dc47077a6e3dd5198bc2c14e6b9eea09c271358d66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa9bd085a048419183a2ca730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a98e3024cf3d6b9702060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (178, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30fd50e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842d0a3a0c721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570cc873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (179, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366a40d815f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e841d043493479eea15bf161d7183b66c62d888d7133cf3dc3283ed555419e7bd62e05060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (180, '\x28b52ffd20c7c5040042ca202060679c03b53e4f4a2cf57d56b2cdac0f01d77319106e1ed8e46237130d830a9451f44480c073ff280c773bca33a9dc47c6796e3dd31509028099b63cd395c1712d8b66d6ef50e660bfe262cf74f8089ae7be99b582d7f0993ea0baaa7bd0a4a086410de4d0e3b9876ec5865d63ec9819372136c6ad3cf70c9ff84c57887aee593b14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (181, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366a40d815f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e841d043493479eea15bf161d7183b66c62d888d7133cf3dc3283ed5130579ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (182, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30cc02fb2548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa5bd0255183a0868228f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa27caf1dcb37629060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (183, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30ccd2f82548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa5bd085a046a2868228f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa27caf1dcb37629060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (184, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d304c53e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f25d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (185, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366a40d815f8e074a18842a5002d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea167419e841d043493479eea15bf161d7183b66c62d888d7133cf3dc3283ed5150579ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (186, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d306a6be097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f25d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (187, '\x28b52ffd20c7cd0400420a212160459c03b57c9e9458ea7b59c93663f90462d52d30011fc42f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f25d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (188, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30dd84f82548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe84250a3a0468228f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa2bc9f1dcb37629060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (189, '\x28b52ffd20c7c5040042ca202050a53807550d9794d9ed3f65912e128d5707bc18c10d9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caaab2179ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (190, '\x28b52ffd20c7cd0400420a21215087380755674acaecf61f59a48b81e35a06bad7005c1cfacbf1e489cc7ca7390151f44580c073ff280c773bca33a9dc47c6796e3dd31989028099b63cd3d5c1712d8d66d6ef50e660bfe262cf74f8089ae7be99b582d7f0993ea0baaa9bd0a4a087418f03a2c8730fdd8a0dbbc6d831336e426c8c5b79ee193ef199ae10eab967ed50060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (191, '\x28b52ffd20c7c5040042ca202050a53807550d9794d9ed3f65912e128d5707bc18c10d9ba5c5132632f3457e02d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa2b86e4b967ed52060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (192, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30ea68f497e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd045d183a04721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570cc873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (193, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30eae8e297e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a087a24721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570cc873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (194, '\x28b52ffd20c7d50400424a212150a53807550d9794d9ed3f65912e0e3cd6088843101cc3606be283139959a73901d3f4c503e0b98f1887bb21e6a992dc47077a6e3dd5198bc2c14e6b9eea09c271358d66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa9bd085a048419183a2ca730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a96e4024cf3d6b9702060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (195, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d306a6be097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f25d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570cc873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (196, '\x28b52ffd20c7cd0400420a212160459c03b57c9e9458ea7b59c93663f90462d52d30ea11c42f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f43a2c9730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a9ae28c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (197, '\x28b52ffd20c7d50400424a212150a53807550d9794d9ed3f65912e0e3cd6088843901041acd1e2091399f9223f01d3f4c503e0b98f1887bb21e6a992dc47077a6e3dd5198bc2c14e6b9eea09c271358d66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa9bd085a048411183a2ca730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a98e3824cf3d6b9702060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (198, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30ef68e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842d0a3a08721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570ec873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (199, '\x28b52ffd20c7c5040042ca202050a53807550d9794d9ed3f65912e128d5707bc1849c288560a0f4c31b388fc04d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caaab2179ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (200, '\x28b52ffd20c7cd0400420a21215087380755674acaecf61f59a48b81e35a06bad7808012f04be2e5139959c4700251f44580c073ff280c773bca33a9dc47c6796e3dd31989028099b63cd3d5c1712d8d66d6ef50e660bfe262cf74f8089ae7be99b582d7f0993ea0baaa9bd0a4a087418f03a2c8730fdd8a0dbbc6d831336e426c8c5b79ee193ef199ae10eab967ed50060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (201, '\x28b52ffd20c7c5040042ca202050a53807550d9794d9ed3f65912e128d5707bc1849c288560a0f4c31b388fc04d3f444c3f1dc478cc3dd10f35449eea3033db79eea8a05c160a7354ff504e1b89a4533eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8547fa8aeea1e7419284250a4a0a8f2dc43b7e2c3ae3176cc8c5b101be3669e7b86517caa2b86e4b967ed52060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (202, '\x28b52ffd20c7cd0400420a212160459c03b57c9e9458ea7b59c93663f90462d52d30011ad82f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd045d183a04721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570cc873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (203, '\x28b52ffd20c7cd0400928a21205049dc0650a3e832ed974844a01db8a14a6242de1aa320de46f842c6cc82d39c51f4810384a3fe5118ee7694633250ff18a731754c2748040c9859cb31dd28f8a9e5a8df82e6ed7608d1a0574fed31dd3585e6a86fdeb5d0da1dd3133235530332416481649138f238ea1d53af61b69619f3721fde5a6ee5a867f7bc633a02601cf5bb0e05050032c7ed0c8871c094e334f6769201');
INSERT INTO public.bodies VALUES (204, '\x28b52ffd20c7d50400424a212150a53807550d9794d9ed3f65912e0e3cd6088843900459acd1e2091399f9223f01d3f4c503e0b98f1887bb21e6a992dc47077a6e3dd5198bc2c14e6b9eea09c271358d66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa9bd085a048419183a2ca730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a96e4024cf3d6b9702060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (205, '\x28b52ffd20c7cd0400420a212160459c03b57c9e9458ea7b59c93663f90462d52d30011fc42f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f25d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570cc873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (206, '\x28b52ffd20c7d50400424a212150a53807550d9794d9ed3f65912e0e3cd6088843901041acd1e2091399f9223f01d3f4c503e0b98f1887bb21e6a992dc47077a6e3dd5198bc2c14e6b9eea09c271358d66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa9bd085a048411183a2ca730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a97e4024cf3d6b9702060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (207, '\x28b52ffd20c7cd0400420a212160459c03b57c9e9458ea7b59c93663f90462d52d30511ac42f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaa7bd085a047410f43a2c9730fdd8a0fbbc6d83133ee416c8c9b79ee1946f1a9ae28c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (208, '\x28b52ffd20c7cd0400420a212160459c03b57c9e9458ea7b59c93663f90462d52d30892ac42f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842d0a3a08721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f854570ec873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (209, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366840510bf040994b22854a004d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea2aba0cf420e851483479eea15bf161d7183b66c62d888d7133cf3dc3283ed555419e7bd62e05060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (210, '\x28b52ffd20c7c5040042ca202060679c03b53e4f4a2cf57d56b2cdac0f01d77319100601f8e56237130d830a9451f44480c073ff280c773bca33a9dc47c6796e3dd31509028099b63cd395c1712d8b66d6ef50e660bfe262cf74f8089ae7be99b582d7f0993ea0baaa8b685250c3a0c6e1d0e3b9876ec5865d63ec9819372136c6ad3cf70c9ff84c57887aee593b14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (211, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366840510bf040994b22854a004d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea2aba0cf420e851483479eea15bf161d7183b66c62d888d7133cf3dc3283ed5130579ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (212, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d303d04fb2548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe892a84150a38028f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa27caf1dcb37629060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (213, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d303dd4f82548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842502351a38028f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa27caf1dcb37629060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (214, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30fd50e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842d0a3a0c721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543728c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (215, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30dd84f82548a09445a10225d3f4c302e0b98f1887bb21e6a98edc47077a6e3dd5118b41c14e6b9eea87c171358966d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe84250a3a0468228f2dc43b7e2c3ae3176cc8c7b101be3669e7b86517caa27caf1dcb37629060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (216, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c93663f90462d52d30ef68e097e3811206a10a94d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842d0a3a08721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543f28c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (217, '\x28b52ffd20c7cd0400420a212160459c03b57c9e9458ea7b59c93663f90462d52d30892ac42f4102a52c0a152801d3f44403e0b98f1887bb21e6a990dc47077a6e3dd5150b82c14e6b9eeac8c171358b66d6ef52a660bfe2624f75f8049ee7be99b581d7f0a91ea0baaaabe842d0a3a08721d1e4b9876ec5875d63ec9819f72036c6cd3cf70ca3f8543f28c873cfdaa5060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (218, '\x28b52ffd20c7c5040042ca202060459c03b57c9e9458ea7b59c936578c73d2d366840510bf040994b22854a004d3f4c382f1dc478cc3dd10f35448eea3033db79eea88c5a060a7354f75e4e0b89a4433eb772933b05f71b1a73a7c00cf73dfcc5ac06bf8546fa8aeea2aba0cf420e851483479eea15bf161d7183b66c62d888d7133cf3dc3283ed5150579ee59bb14060032c7ed0c8871801c53131ab763172619');
INSERT INTO public.bodies VALUES (219, '\x28b52ffd20c79d0400e2091f1d608b73b59f272596fa9eb56cb3fd08adc3a2e2fb6649711a0983907125d3f4c382f1dc478cc3dd10f35449eea3033db79eea88c5a060a7354ff504e1b89a4433eb772913b05f71b1a73a7c8ee7b96f66edf11a3ed51baaabba055d048a0c142128d0adf8b06b8c1d33e30ec4c6b899e79e61149feaaaca73cfdaa5070032c7ed0c8871801c532f8d1b940ab9bd9d4f');
INSERT INTO public.closings VALUES (1, 1773619200000000, 1798132281999849, 'ada', '18-97b9879ea2e694ca1281db5150ca47a909152d6ff40170b99324bd26e7828655', '\x28b52ffd600f188d2400ea42c80b28106b881e107b0458b25c2b618b76b2a722c526cda76d9e7031acfeb7afe84dbc2a96440400000008b100ba00a700cc23b9da1485d4e2350fa1b4e6cd294c7b4c599128616d3444fe8e49d29fbcb801c4d882a431c618e2da0bbaa6a91121aef11dcf8b97c4ce67f84fbb12280c58c60e89656b7cea6b573ac1aeefbc187b2066881b5cfc391b8e17275018b0d053b0ee34f52e3adfe70186f85dfcf9ef674b0228f808275e8c60ac59ccf72979319dff1ef4458d0d493543ec1132f062c658e4340d83604cb3a8891862870c51405ce9848f5703718d0de9180271fc4a3224bc169c062dcc2d087fceb344cd334ff9e6340dc32811c3bc5bd32c7e8adafb677b04635e777ba2b9f7348bd29cc69dd6104de4342741381e25de9c44e2517b92e735c6798f9ec761ace18f705ac4878c0cb1c1f8631a87fdf39606b13445694b7cf4f4f90ef9fcd39c7ef6cf51121fb5d614e59d87585c3b8b53da39e6614428551905285058c60e8b00050a6d5944b860444829a49a569486599c591697e87712caa34491e3fd7c22e9e638497b8944e2bc279130ae51dad2a272569f80171fdec59e3a5a19d79f115b72ebb17779ffdc8fb6cab83e35a4db0ad761573b9f929536dc83eb3fdf21ddcfa5bdeb3db9d3d4af4e2951381ffb143ee64bf5c01edc7d7a694a4a015184045e7ca008b4c28d2dd5ddf95295b137c2053e7c945b25069475a384b5a2de7f3220a5bd53eefa08bff64fb7536e9db2a208f0e2c34b7523dc2ae352b8b5a5ba1fe1b4bd949c6f2bf49f6e6bfc8aeec60456401088df4187779148649a1a9181403cdf01673275850ce80c810e392b5e0b4c82018202bcd87fc2eac1376b21c21873206e1053c85a58ecb02b86250896300a5358a15040ecdfd0d33baf48a4c6a72a6d38708f8df773fd2985d4f64ef996414a035be3af4b38bf5a8ac0e05e0ad00b58017184cde8fdd91525ddc697eaaec734c1c7e01a80a3a597bef42125ba9bc00aa8cab8bd52858fa550aadb5049b7fed5fd9cd26d6f434fd54fefc9a81a1b7be7d7d75be152fa2e80a6a8a11d32c688080533138424491a0360020986a8ae1b124070d92c48829462081166269068249278244c9a825a0e3d89975a58cb18ed018266ab49d8601445c9f2022021b49e34f8a40c5ec436b60c25f04da72da1043df0768db4856fe9ae99c5e9bfe3c1958ee4899b6210d152f61ccce18790f24bcdfa57523c2b057108766436a55c717c6706f32574ad18f09cc39cb0b8190f7be71557bb4c0364fbd8b81e7c950c78555f49e64a89631c22bb87943b359e72a9e5b9b91dfa919ba15e741b3301c559c092b8d32d04e9b014c91f6704e87b066f232080c4f8f72f23142887d68b83c32e958d7d26819848ff560388b1876e6ebc965b508e38bc118a4a6109240c19b31f9822b91d38cb6a480067cd089fe4203e84847cfb3b5b3a1a1bff0024ad7c0a3a8fa5df1c3ff93664cd0ceace88e6a905711ffef5c81c8fcd5012a2c3bb4be6b846894b2972a459479bb83a1d1ad3a8c6f28c73484803e81a4432fb9724cad522689134c5805eca9aff0d755fa9121b518a7354af526e3896c3d740183a32277430c25b715281fcaeb853a82eba94e954c6bc2a');
INSERT INTO public.customer_notes VALUES (19, 'C-101', 1798132282781256, 'ada', 'Prefers e-mail');
INSERT INTO public.customers VALUES ('C-101', 'Zoë Sample', NULL);
INSERT INTO public.debits VALUES (1, 'SC-1001', 200, 1798132282147871, 'Postage', 'ada', 'debit', NULL, NULL, NULL);
INSERT INTO public.debits VALUES (2, 'SC-1001', 100, 1798132282399412, 'One account', 'ada', 'transfer_out', NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('1be428fe0ea819e9', 'overdrawn', NULL, 'SC-1005', NULL, 'USD', 1200, NULL, NULL, -62135596800000000, 1798132282292364, 'ada', 'Written off');
INSERT INTO public.discrepancies VALUES ('20f162c1d1123f7f', 'currency_mismatch', '7009', 'SC-1006', 'b15127c6-49f8-44f1-881a-4e9ad8bb2924', 'EUR', 900, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('215375f9e0876fd6', 'unknown_line', '7008', 'SC-1099', 'bde861f9-91bd-481d-bd83-818b73118d78', 'USD', 1250, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('79fc14daaaf603e1', 'unreadable_event', NULL, NULL, '771ad06b2667781e2f6e7b598fd35c05', NULL, NULL, 'type: a value is required', 18, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('8ea4c556d56722a7', 'missing_in_ledger', '7005', 'SC-1001', 'Orders, all time: USD', 'USD', 500, 'Orders, all time: statement 5.00 USD, ledger nothing', NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('96cca2c58ac53f8e', 'missing_in_statement', '7002', 'SC-1002', 'Orders, all time: USD', 'USD', 1500, 'Orders, all time: statement nothing, ledger 15.00 USD', NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('b7b0a6036778b000', 'amount_differs', '7003', 'SC-1003', 'Orders, all time: EUR', 'EUR', 900, 'Orders, all time: statement 54.00 EUR, ledger 45.00 EUR', NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('008a1d1c8f057127', 'unknown_line', 'shop:late-129', 'LATE', 'shop:late-129/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('026a7218c2ccb5d1', 'unknown_line', 'shop:late-63', 'LATE', 'shop:late-63/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('031a98aca52afa3a', 'unknown_line', 'shop:late-152', 'LATE', 'shop:late-152/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('060f0ce6958445e5', 'unknown_line', 'shop:late-62', 'LATE', 'shop:late-62/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('085e88dea540601a', 'unknown_line', 'shop:late-34', 'LATE', 'shop:late-34/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('092d0177e9feef13', 'unknown_line', 'shop:late-172', 'LATE', 'shop:late-172/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('095eee670cdb226f', 'unknown_line', 'shop:late-175', 'LATE', 'shop:late-175/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('0ab1c9d77ddc718d', 'unknown_line', 'shop:late-15', 'LATE', 'shop:late-15/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('0c1a46c70067b5a1', 'unknown_line', 'shop:late-44', 'LATE', 'shop:late-44/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('0cfe071f78c11028', 'unknown_line', 'shop:late-74', 'LATE', 'shop:late-74/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('0e95f81064a54163', 'unknown_line', 'shop:late-114', 'LATE', 'shop:late-114/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('0ffffb03924048f4', 'unknown_line', 'shop:late-182', 'LATE', 'shop:late-182/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('10dcef5e023a3771', 'unknown_line', 'shop:late-88', 'LATE', 'shop:late-88/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('111ba5698b9cd77f', 'unknown_line', 'shop:late-133', 'LATE', 'shop:late-133/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('11e8490dece52896', 'unknown_line', 'shop:late-199', 'LATE', 'shop:late-199/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('1299902109af412a', 'unknown_line', 'shop:late-57', 'LATE', 'shop:late-57/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('15a5cab9e0ce27ff', 'unknown_line', 'shop:late-165', 'LATE', 'shop:late-165/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('1811c8a215b18272', 'unknown_line', 'shop:late-168', 'LATE', 'shop:late-168/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('187ccfed31c9d98d', 'unknown_line', 'shop:late-112', 'LATE', 'shop:late-112/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('18c47c069868c529', 'unknown_line', 'shop:late-118', 'LATE', 'shop:late-118/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('19fdf76946df1053', 'unknown_line', 'shop:late-166', 'LATE', 'shop:late-166/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('1a4d97f160c1f0dd', 'unknown_line', 'shop:late-189', 'LATE', 'shop:late-189/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('1b098d58f735af67', 'unknown_line', 'shop:late-22', 'LATE', 'shop:late-22/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('1c176a8f2daf1162', 'unknown_line', 'shop:late-121', 'LATE', 'shop:late-121/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('1e8757ebe149981d', 'unknown_line', 'shop:late-42', 'LATE', 'shop:late-42/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('1fb115dad646cd01', 'unknown_line', 'shop:late-64', 'LATE', 'shop:late-64/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('21022fcaf2fd8ba9', 'unknown_line', 'shop:late-181', 'LATE', 'shop:late-181/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('23c4f587c4904370', 'unknown_line', 'shop:late-92', 'LATE', 'shop:late-92/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('23f569ead203a572', 'unknown_line', 'shop:late-104', 'LATE', 'shop:late-104/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('24c521ab1bc06eb2', 'unknown_line', 'shop:late-99', 'LATE', 'shop:late-99/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('277d84e887b6ac9a', 'unknown_line', 'shop:late-134', 'LATE', 'shop:late-134/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('27b15d7b4f27107e', 'unknown_line', 'shop:late-67', 'LATE', 'shop:late-67/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('27fb0430db7143a9', 'unknown_line', 'shop:late-13', 'LATE', 'shop:late-13/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('290be7283c264d8c', 'unknown_line', 'shop:late-184', 'LATE', 'shop:late-184/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('29f0a1897bbb56b3', 'unknown_line', 'shop:late-78', 'LATE', 'shop:late-78/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('2d1505ce6399a3ad', 'unknown_line', 'shop:late-116', 'LATE', 'shop:late-116/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('30e383950fbae63e', 'unknown_line', 'shop:late-101', 'LATE', 'shop:late-101/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('311a3df4fb90a75c', 'unknown_line', 'shop:late-147', 'LATE', 'shop:late-147/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('317ee7f5b3dbb4ee', 'unknown_line', 'shop:late-185', 'LATE', 'shop:late-185/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('32ed700641b32e47', 'unknown_line', 'shop:late-110', 'LATE', 'shop:late-110/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('359c68862dd1a086', 'unknown_line', 'shop:late-150', 'LATE', 'shop:late-150/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('3652b21c4b02693a', 'unknown_line', 'shop:late-48', 'LATE', 'shop:late-48/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('374c1390fe43aa49', 'unknown_line', 'shop:late-192', 'LATE', 'shop:late-192/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('3bf910292714dda1', 'unknown_line', 'shop:late-65', 'LATE', 'shop:late-65/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('3c40f0f42cad8dcb', 'unknown_line', 'shop:late-5', 'LATE', 'shop:late-5/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('3d3147aad85c5207', 'unknown_line', 'shop:late-3', 'LATE', 'shop:late-3/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('3e3c0c68f844047c', 'unknown_line', 'shop:late-120', 'LATE', 'shop:late-120/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('3f6d31851ca5a98a', 'unknown_line', 'shop:late-19', 'LATE', 'shop:late-19/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('40b677d86fea671a', 'unknown_line', 'shop:late-9', 'LATE', 'shop:late-9/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('4162f8fff4b760ad', 'unknown_line', 'shop:late-178', 'LATE', 'shop:late-178/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('43adb6e1a6e79067', 'unknown_line', 'shop:late-113', 'LATE', 'shop:late-113/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('446d8c46f137cc2d', 'unknown_line', 'shop:late-108', 'LATE', 'shop:late-108/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('447d91ccd01d5a2d', 'unknown_line', 'shop:late-75', 'LATE', 'shop:late-75/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('45f0736dfe1fdf62', 'unknown_line', 'shop:late-18', 'LATE', 'shop:late-18/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('4955950fa9af48d8', 'unknown_line', 'shop:late-83', 'LATE', 'shop:late-83/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('4fbc230885a06372', 'unknown_line', 'shop:late-10', 'LATE', 'shop:late-10/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('50334a48f3a9a60e', 'unknown_line', 'shop:late-197', 'LATE', 'shop:late-197/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('5123b3381b610853', 'unknown_line', 'shop:late-55', 'LATE', 'shop:late-55/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('520b7cb17cbd5ac2', 'unknown_line', 'shop:late-51', 'LATE', 'shop:late-51/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('52ba02056b8cdab3', 'unknown_line', 'shop:late-171', 'LATE', 'shop:late-171/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('532bd9c75d29f268', 'unknown_line', 'shop:late-85', 'LATE', 'shop:late-85/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('556fa4e0fd07ddda', 'unknown_line', 'shop:late-25', 'LATE', 'shop:late-25/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('569a89ab17896434', 'unknown_line', 'shop:late-53', 'LATE', 'shop:late-53/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('58031d2c772e643b', 'unknown_line', 'shop:late-141', 'LATE', 'shop:late-141/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('58af6942ed0ccf42', 'unknown_line', 'shop:late-76', 'LATE', 'shop:late-76/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('59551e341fb67eba', 'unknown_line', 'shop:late-94', 'LATE', 'shop:late-94/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('5a3de90f88469164', 'unknown_line', 'shop:late-125', 'LATE', 'shop:late-125/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('5b2fe7d8249dc7d4', 'unknown_line', 'shop:late-156', 'LATE', 'shop:late-156/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('5ba57e92d271e93f', 'unknown_line', 'shop:late-98', 'LATE', 'shop:late-98/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('5d20b13aa98a15fc', 'unknown_line', 'shop:late-47', 'LATE', 'shop:late-47/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('640e52cae34badb7', 'unknown_line', 'shop:late-33', 'LATE', 'shop:late-33/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('66207bd342ddf18a', 'unknown_line', 'shop:late-32', 'LATE', 'shop:late-32/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('681d155a8cf4d025', 'unknown_line', 'shop:late-27', 'LATE', 'shop:late-27/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('6ce06023598d3915', 'unknown_line', 'shop:late-146', 'LATE', 'shop:late-146/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('6e0bd5c454447f36', 'unknown_line', 'shop:late-176', 'LATE', 'shop:late-176/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('6e73e60b116cf804', 'unknown_line', 'shop:late-69', 'LATE', 'shop:late-69/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('6ec89550e3de7bce', 'unknown_line', 'shop:late-170', 'LATE', 'shop:late-170/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('712c1d8425b6e6e5', 'unknown_line', 'shop:late-162', 'LATE', 'shop:late-162/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('71dd011b2807a97c', 'unknown_line', 'shop:late-100', 'LATE', 'shop:late-100/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('72e3afcb1316759d', 'unknown_line', 'shop:late-179', 'LATE', 'shop:late-179/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('73438e0d06df06fd', 'unknown_line', 'shop:late-173', 'LATE', 'shop:late-173/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('7601693617545928', 'unknown_line', 'shop:late-130', 'LATE', 'shop:late-130/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('767b01a8df7ca0ba', 'unknown_line', 'shop:late-195', 'LATE', 'shop:late-195/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('76fd92e65e38141a', 'unknown_line', 'shop:late-190', 'LATE', 'shop:late-190/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('773f1d5ed16183a2', 'unknown_line', 'shop:late-200', 'LATE', 'shop:late-200/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('78d0f6960a04d071', 'unknown_line', 'shop:late-180', 'LATE', 'shop:late-180/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('790b724475fd37b7', 'unknown_line', 'shop:late-151', 'LATE', 'shop:late-151/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('7a9b8a16cb5d9387', 'unknown_line', 'shop:late-1', 'LATE', 'shop:late-1/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('7c8bb3825996d11d', 'unknown_line', 'shop:late-124', 'LATE', 'shop:late-124/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('8008252c47d5a21d', 'unknown_line', 'shop:late-2', 'LATE', 'shop:late-2/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('820a30af16d98fcf', 'unknown_line', 'shop:late-28', 'LATE', 'shop:late-28/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('86250bbb44bbe1d9', 'unknown_line', 'shop:late-68', 'LATE', 'shop:late-68/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('86663974e32a79ec', 'unknown_line', 'shop:late-132', 'LATE', 'shop:late-132/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('8dce79cd95eda4c2', 'unknown_line', 'shop:late-136', 'LATE', 'shop:late-136/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('8e5681be03fa87c9', 'unknown_line', 'shop:late-128', 'LATE', 'shop:late-128/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('8f95b7a3cadcffed', 'unknown_line', 'shop:late-81', 'LATE', 'shop:late-81/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('8fa47a7fcc5e1f23', 'unknown_line', 'shop:late-158', 'LATE', 'shop:late-158/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('90e82fbbb85c0869', 'unknown_line', 'shop:late-31', 'LATE', 'shop:late-31/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('91e1eab7a9e36610', 'unknown_line', 'shop:late-95', 'LATE', 'shop:late-95/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('9560a97d25f1a89b', 'unknown_line', 'shop:late-160', 'LATE', 'shop:late-160/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('95890591015f193a', 'unknown_line', 'shop:late-140', 'LATE', 'shop:late-140/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('9721287aaea62b8c', 'unknown_line', 'shop:late-87', 'LATE', 'shop:late-87/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('98df094ad74fc26d', 'unknown_line', 'shop:late-79', 'LATE', 'shop:late-79/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('9a7c06db11f15aa1', 'unknown_line', 'shop:late-66', 'LATE', 'shop:late-66/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('9b714d8145116b0b', 'unknown_line', 'shop:late-97', 'LATE', 'shop:late-97/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('9be4bcab2b9dea42', 'unknown_line', 'shop:late-60', 'LATE', 'shop:late-60/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('9c59ff938af56fde', 'unknown_line', 'shop:late-127', 'LATE', 'shop:late-127/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('9df01a3904314b5d', 'unknown_line', 'shop:late-72', 'LATE', 'shop:late-72/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('9e62566ebeee82b8', 'unknown_line', 'shop:late-71', 'LATE', 'shop:late-71/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('9f3efa50c008b78f', 'unknown_line', 'shop:late-84', 'LATE', 'shop:late-84/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('9f6a5c67fe9a8719', 'unknown_line', 'shop:late-191', 'LATE', 'shop:late-191/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('9f7c09001dacf5a2', 'unknown_line', 'shop:late-106', 'LATE', 'shop:late-106/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('a321a761bc81d261', 'unknown_line', 'shop:late-107', 'LATE', 'shop:late-107/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('a4973dc677959304', 'unknown_line', 'shop:late-37', 'LATE', 'shop:late-37/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('a4c49b0f1d417633', 'unknown_line', 'shop:late-26', 'LATE', 'shop:late-26/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('a5cf35ca722fd1a7', 'unknown_line', 'shop:late-174', 'LATE', 'shop:late-174/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('a65f572e26fee9b7', 'unknown_line', 'shop:late-155', 'LATE', 'shop:late-155/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('a697234287eb2487', 'unknown_line', 'shop:late-12', 'LATE', 'shop:late-12/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('a6ef952c543efc12', 'unknown_line', 'shop:late-96', 'LATE', 'shop:late-96/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('a951459f903a839f', 'unknown_line', 'shop:late-50', 'LATE', 'shop:late-50/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('a9739407c0ed500b', 'unknown_line', 'shop:late-70', 'LATE', 'shop:late-70/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('a9ffadefa6f177c9', 'unknown_line', 'shop:late-145', 'LATE', 'shop:late-145/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('ab67a20a0d763a01', 'unknown_line', 'shop:late-41', 'LATE', 'shop:late-41/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('abcf5da16d5a1772', 'unknown_line', 'shop:late-86', 'LATE', 'shop:late-86/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('ac1d3f8afa643b0b', 'unknown_line', 'shop:late-193', 'LATE', 'shop:late-193/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('aee188612628fb01', 'unknown_line', 'shop:late-198', 'LATE', 'shop:late-198/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('b09176e0069e665d', 'unknown_line', 'shop:late-194', 'LATE', 'shop:late-194/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('b0eed014a390c17f', 'unknown_line', 'shop:late-105', 'LATE', 'shop:late-105/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('b385da0e62425dec', 'unknown_line', 'shop:late-56', 'LATE', 'shop:late-56/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('b386df7502ee7a6f', 'unknown_line', 'shop:late-164', 'LATE', 'shop:late-164/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('b42a5027a01fe648', 'unknown_line', 'shop:late-39', 'LATE', 'shop:late-39/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('b47e1894816690cd', 'unknown_line', 'shop:late-35', 'LATE', 'shop:late-35/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('b4881a763f9ceb0c', 'unknown_line', 'shop:late-49', 'LATE', 'shop:late-49/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('b58ccdbab018dbc1', 'unknown_line', 'shop:late-8', 'LATE', 'shop:late-8/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('b679c169587a699d', 'unknown_line', 'shop:late-138', 'LATE', 'shop:late-138/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('b845a87b0e6c8b0e', 'unknown_line', 'shop:late-188', 'LATE', 'shop:late-188/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('baa4b482857edd96', 'unknown_line', 'shop:late-23', 'LATE', 'shop:late-23/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('bc3b49c35a06a384', 'unknown_line', 'shop:late-123', 'LATE', 'shop:late-123/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('bcb19e6a110e7ef1', 'unknown_line', 'shop:late-52', 'LATE', 'shop:late-52/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('bdef1ad8cf820ae4', 'unknown_line', 'shop:late-30', 'LATE', 'shop:late-30/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('bdf7c5d1e47451be', 'unknown_line', 'shop:late-119', 'LATE', 'shop:late-119/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('be729b4b4e97b51d', 'unknown_line', 'shop:late-46', 'LATE', 'shop:late-46/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('bf7a6830c920261f', 'unknown_line', 'shop:late-24', 'LATE', 'shop:late-24/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('bfabf7714906cb88', 'unknown_line', 'shop:late-36', 'LATE', 'shop:late-36/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('c126992e1c729f48', 'unknown_line', 'shop:late-186', 'LATE', 'shop:late-186/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('c185c771d5cab06a', 'unknown_line', 'shop:late-17', 'LATE', 'shop:late-17/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('c4b57b61a8cfe74f', 'unknown_line', 'shop:late-54', 'LATE', 'shop:late-54/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('c4cff23ea1f7b26a', 'unknown_line', 'shop:late-103', 'LATE', 'shop:late-103/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('c5d35d014fb411ac', 'unknown_line', 'shop:late-80', 'LATE', 'shop:late-80/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('c699d23f147876d1', 'unknown_line', 'shop:late-154', 'LATE', 'shop:late-154/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('c74641c55cee6c7f', 'unknown_line', 'shop:late-177', 'LATE', 'shop:late-177/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('c7aa125fb34b3ffc', 'unknown_line', 'shop:late-4', 'LATE', 'shop:late-4/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('c7bc363f37b795a6', 'unknown_line', 'shop:late-45', 'LATE', 'shop:late-45/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('cbc17352a03ec612', 'unknown_line', 'shop:late-90', 'LATE', 'shop:late-90/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('cd9b184971bfc136', 'unknown_line', 'shop:late-21', 'LATE', 'shop:late-21/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('ce63f87614839ff9', 'unknown_line', 'shop:late-167', 'LATE', 'shop:late-167/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('ceaf4e55b38a2329', 'unknown_line', 'shop:late-187', 'LATE', 'shop:late-187/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('d415ecca2fe45bf3', 'unknown_line', 'shop:late-122', 'LATE', 'shop:late-122/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('d76f85a15b1fff8b', 'unknown_line', 'shop:late-43', 'LATE', 'shop:late-43/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('d793e68bc10e6325', 'unknown_line', 'shop:late-29', 'LATE', 'shop:late-29/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('d856d2dd7beaa4d4', 'unknown_line', 'shop:late-126', 'LATE', 'shop:late-126/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('d95fba65111399cf', 'unknown_line', 'shop:late-117', 'LATE', 'shop:late-117/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('da7133c83ef84b80', 'unknown_line', 'shop:late-7', 'LATE', 'shop:late-7/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('da90378b873fbdcd', 'unknown_line', 'shop:late-135', 'LATE', 'shop:late-135/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('dbdd9e1df284f1e5', 'unknown_line', 'shop:late-89', 'LATE', 'shop:late-89/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('dc3a82f31edca115', 'unknown_line', 'shop:late-137', 'LATE', 'shop:late-137/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('dd12fedf2baca47d', 'unknown_line', 'shop:late-6', 'LATE', 'shop:late-6/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('de3c63e6376f4a01', 'unknown_line', 'shop:late-14', 'LATE', 'shop:late-14/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e0dcf288ea3f93a8', 'unknown_line', 'shop:late-58', 'LATE', 'shop:late-58/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e10ec0060d25d724', 'unknown_line', 'shop:late-82', 'LATE', 'shop:late-82/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e1840e79c5801341', 'unknown_line', 'shop:late-91', 'LATE', 'shop:late-91/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e22766ed99dd0b8c', 'unknown_line', 'shop:late-157', 'LATE', 'shop:late-157/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e272ee0a2224c996', 'unknown_line', 'shop:late-161', 'LATE', 'shop:late-161/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e2e5eb491eee212b', 'unknown_line', 'shop:late-149', 'LATE', 'shop:late-149/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e3cf8d4fd197ff24', 'unknown_line', 'shop:late-40', 'LATE', 'shop:late-40/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e48ee00e34f890b6', 'unknown_line', 'shop:late-169', 'LATE', 'shop:late-169/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e4d3b8c72682a4c3', 'unknown_line', 'shop:late-183', 'LATE', 'shop:late-183/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e599236b751fb62d', 'unknown_line', 'shop:late-159', 'LATE', 'shop:late-159/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e69adaf9b6e0645b', 'unknown_line', 'shop:late-142', 'LATE', 'shop:late-142/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e7e867b974c4b7ec', 'unknown_line', 'shop:late-20', 'LATE', 'shop:late-20/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e810dcea151ca683', 'unknown_line', 'shop:late-59', 'LATE', 'shop:late-59/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e8ce3e6e4b55c70c', 'unknown_line', 'shop:late-73', 'LATE', 'shop:late-73/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('e9727f4657230c96', 'unknown_line', 'shop:late-163', 'LATE', 'shop:late-163/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('ede726bd521f91d5', 'unknown_line', 'shop:late-102', 'LATE', 'shop:late-102/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('f4b9c754d64f8964', 'unknown_line', 'shop:late-16', 'LATE', 'shop:late-16/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('f5ec6bd231eee52f', 'unknown_line', 'shop:late-77', 'LATE', 'shop:late-77/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('f7134797aaaff086', 'unknown_line', 'shop:late-111', 'LATE', 'shop:late-111/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('f7514a2325ba9d4e', 'unknown_line', 'shop:late-93', 'LATE', 'shop:late-93/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('f8bcdd0a57ea1409', 'unknown_line', 'shop:late-11', 'LATE', 'shop:late-11/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('f958f1bbf7bc342c', 'unknown_line', 'shop:late-38', 'LATE', 'shop:late-38/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('f9cf8af4039b5f86', 'unknown_line', 'shop:late-115', 'LATE', 'shop:late-115/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('f9f0f20de31be8da', 'unknown_line', 'shop:late-139', 'LATE', 'shop:late-139/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('fa9d07c3d28bf229', 'unknown_line', 'shop:late-109', 'LATE', 'shop:late-109/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('fb01fe4563372762', 'unknown_line', 'shop:late-143', 'LATE', 'shop:late-143/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('fcd623a3d5c503ed', 'unknown_line', 'shop:late-144', 'LATE', 'shop:late-144/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('feb15ede41a90006', 'unknown_line', 'shop:late-131', 'LATE', 'shop:late-131/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('feb36814afba0711', 'unknown_line', 'shop:late-61', 'LATE', 'shop:late-61/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('fee0ef34e8107686', 'unknown_line', 'shop:late-196', 'LATE', 'shop:late-196/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('ffea90e289dda2a8', 'unknown_line', 'shop:late-153', 'LATE', 'shop:late-153/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.discrepancies VALUES ('fff97a0763347d1b', 'unknown_line', 'shop:late-148', 'LATE', 'shop:late-148/1', 'USD', 100, NULL, NULL, -62135596800000000, NULL, NULL, NULL);
INSERT INTO public.effects VALUES (1, 1, 'SC-1001', '{"granted":1}');
INSERT INTO public.effects VALUES (2, 1, 'SC-1002', '{"granted":2}');
INSERT INTO public.effects VALUES (3, 1, 'SC-1002', '{"granted":3}');
INSERT INTO public.effects VALUES (4, 1, 'SC-1003', '{"granted":4}');
INSERT INTO public.effects VALUES (5, 1, 'SC-1004', '{"granted":5}');
INSERT INTO public.effects VALUES (6, 1, 'SC-1005', '{"granted":6}');
INSERT INTO public.effects VALUES (7, 1, 'SC-1006', '{"granted":7}');
INSERT INTO public.effects VALUES (8, 4, 'SC-1001', '{"granted":8}');
INSERT INTO public.effects VALUES (9, 5, 'SC-1001', '{"edited":{"grant":8,"edit":0}}');
INSERT INTO public.effects VALUES (10, 6, 'SC-1001', '{"granted":9}');
INSERT INTO public.effects VALUES (11, 7, 'SC-1001', '{"debited":1}');
INSERT INTO public.effects VALUES (12, 11, '', '{"resolved":{"discrepancy":"1be428fe0ea819e9","at":"2026-12-24T17:11:22.292364Z"}}');
INSERT INTO public.effects VALUES (13, 13, 'SC-1002', '{"granted":10}');
INSERT INTO public.effects VALUES (14, 13, 'SC-1001', '{"debited":2}');
INSERT INTO public.effects VALUES (15, 14, 'SC-1002', '{"froze":true}');
INSERT INTO public.effects VALUES (16, 27, 'SOON', '{"granted":12}');
INSERT INTO public.effects VALUES (17, 28, 'SC-é', '"made_line"');
INSERT INTO public.effects VALUES (18, 29, 'LATE', '{"granted":13}');
INSERT INTO public.effects VALUES (19, 29, 'BULK', '{"granted":14}');
INSERT INTO public.effects VALUES (20, 29, 'BULK', '{"granted":15}');
INSERT INTO public.effects VALUES (21, 29, 'BULK', '{"granted":16}');
INSERT INTO public.effects VALUES (22, 29, 'BULK', '{"granted":17}');
INSERT INTO public.effects VALUES (23, 29, 'BULK', '{"granted":18}');
INSERT INTO public.effects VALUES (24, 29, 'BULK', '{"granted":19}');
INSERT INTO public.effects VALUES (25, 29, 'BULK', '{"granted":20}');
INSERT INTO public.effects VALUES (26, 29, 'BULK', '{"granted":21}');
INSERT INTO public.effects VALUES (27, 29, 'BULK', '{"granted":22}');
INSERT INTO public.effects VALUES (28, 29, 'BULK', '{"granted":23}');
INSERT INTO public.effects VALUES (29, 29, 'BULK', '{"granted":24}');
INSERT INTO public.effects VALUES (30, 29, 'BULK', '{"granted":25}');
INSERT INTO public.effects VALUES (31, 29, 'BULK', '{"granted":26}');
INSERT INTO public.effects VALUES (32, 29, 'BULK', '{"granted":27}');
INSERT INTO public.effects VALUES (33, 29, 'BULK', '{"granted":28}');
INSERT INTO public.effects VALUES (34, 29, 'BULK', '{"granted":29}');
INSERT INTO public.effects VALUES (35, 29, 'BULK', '{"granted":30}');
INSERT INTO public.effects VALUES (36, 29, 'BULK', '{"granted":31}');
INSERT INTO public.effects VALUES (37, 29, 'BULK', '{"granted":32}');
INSERT INTO public.effects VALUES (38, 29, 'BULK', '{"granted":33}');
INSERT INTO public.effects VALUES (39, 29, 'BULK', '{"granted":34}');
INSERT INTO public.effects VALUES (40, 29, 'BULK', '{"granted":35}');
INSERT INTO public.effects VALUES (41, 29, 'BULK', '{"granted":36}');
INSERT INTO public.effects VALUES (42, 29, 'BULK', '{"granted":37}');
INSERT INTO public.effects VALUES (43, 29, 'BULK', '{"granted":38}');
INSERT INTO public.effects VALUES (44, 29, 'BULK', '{"granted":39}');
INSERT INTO public.effects VALUES (45, 29, 'BULK', '{"granted":40}');
INSERT INTO public.effects VALUES (46, 29, 'BULK', '{"granted":41}');
INSERT INTO public.effects VALUES (47, 29, 'BULK', '{"granted":42}');
INSERT INTO public.effects VALUES (48, 29, 'BULK', '{"granted":43}');
INSERT INTO public.effects VALUES (49, 29, 'BULK', '{"granted":44}');
INSERT INTO public.effects VALUES (50, 29, 'BULK', '{"granted":45}');
INSERT INTO public.effects VALUES (51, 29, 'BULK', '{"granted":46}');
INSERT INTO public.effects VALUES (52, 29, 'BULK', '{"granted":47}');
INSERT INTO public.effects VALUES (53, 29, 'BULK', '{"granted":48}');
INSERT INTO public.effects VALUES (54, 29, 'BULK', '{"granted":49}');
INSERT INTO public.effects VALUES (55, 29, 'BULK', '{"granted":50}');
INSERT INTO public.effects VALUES (56, 29, 'BULK', '{"granted":51}');
INSERT INTO public.effects VALUES (57, 29, 'BULK', '{"granted":52}');
INSERT INTO public.effects VALUES (58, 29, 'BULK', '{"granted":53}');
INSERT INTO public.effects VALUES (59, 29, 'BULK', '{"granted":54}');
INSERT INTO public.effects VALUES (60, 29, 'BULK', '{"granted":55}');
INSERT INTO public.effects VALUES (61, 29, 'BULK', '{"granted":56}');
INSERT INTO public.effects VALUES (62, 29, 'BULK', '{"granted":57}');
INSERT INTO public.effects VALUES (63, 29, 'BULK', '{"granted":58}');
INSERT INTO public.effects VALUES (64, 29, 'BULK', '{"granted":59}');
INSERT INTO public.effects VALUES (65, 29, 'BULK', '{"granted":60}');
INSERT INTO public.effects VALUES (66, 29, 'BULK', '{"granted":61}');
INSERT INTO public.effects VALUES (67, 29, 'BULK', '{"granted":62}');
INSERT INTO public.effects VALUES (68, 29, 'BULK', '{"granted":63}');
INSERT INTO public.effects VALUES (69, 29, 'BULK', '{"granted":64}');
INSERT INTO public.effects VALUES (70, 29, 'BULK', '{"granted":65}');
INSERT INTO public.effects VALUES (71, 29, 'BULK', '{"granted":66}');
INSERT INTO public.effects VALUES (72, 29, 'BULK', '{"granted":67}');
INSERT INTO public.effects VALUES (73, 29, 'BULK', '{"granted":68}');
INSERT INTO public.effects VALUES (74, 29, 'BULK', '{"granted":69}');
INSERT INTO public.effects VALUES (75, 29, 'BULK', '{"granted":70}');
INSERT INTO public.effects VALUES (76, 29, 'BULK', '{"granted":71}');
INSERT INTO public.effects VALUES (77, 29, 'BULK', '{"granted":72}');
INSERT INTO public.effects VALUES (78, 29, 'BULK', '{"granted":73}');
INSERT INTO public.effects VALUES (79, 29, 'BULK', '{"granted":74}');
INSERT INTO public.effects VALUES (80, 29, 'BULK', '{"granted":75}');
INSERT INTO public.effects VALUES (81, 29, 'BULK', '{"granted":76}');
INSERT INTO public.effects VALUES (82, 29, 'BULK', '{"granted":77}');
INSERT INTO public.effects VALUES (83, 29, 'BULK', '{"granted":78}');
INSERT INTO public.effects VALUES (84, 29, 'BULK', '{"granted":79}');
INSERT INTO public.effects VALUES (85, 29, 'BULK', '{"granted":80}');
INSERT INTO public.effects VALUES (86, 29, 'BULK', '{"granted":81}');
INSERT INTO public.effects VALUES (87, 29, 'BULK', '{"granted":82}');
INSERT INTO public.effects VALUES (88, 29, 'BULK', '{"granted":83}');
INSERT INTO public.effects VALUES (89, 29, 'BULK', '{"granted":84}');
INSERT INTO public.effects VALUES (90, 29, 'BULK', '{"granted":85}');
INSERT INTO public.effects VALUES (91, 29, 'BULK', '{"granted":86}');
INSERT INTO public.effects VALUES (92, 29, 'BULK', '{"granted":87}');
INSERT INTO public.effects VALUES (93, 29, 'BULK', '{"granted":88}');
INSERT INTO public.effects VALUES (94, 29, 'BULK', '{"granted":89}');
INSERT INTO public.effects VALUES (95, 29, 'BULK', '{"granted":90}');
INSERT INTO public.effects VALUES (96, 29, 'BULK', '{"granted":91}');
INSERT INTO public.effects VALUES (97, 29, 'BULK', '{"granted":92}');
INSERT INTO public.effects VALUES (98, 29, 'BULK', '{"granted":93}');
INSERT INTO public.effects VALUES (99, 29, 'BULK', '{"granted":94}');
INSERT INTO public.effects VALUES (100, 29, 'BULK', '{"granted":95}');
INSERT INTO public.effects VALUES (101, 29, 'BULK', '{"granted":96}');
INSERT INTO public.effects VALUES (102, 29, 'BULK', '{"granted":97}');
INSERT INTO public.effects VALUES (103, 29, 'BULK', '{"granted":98}');
INSERT INTO public.effects VALUES (104, 29, 'BULK', '{"granted":99}');
INSERT INTO public.effects VALUES (105, 29, 'BULK', '{"granted":100}');
INSERT INTO public.effects VALUES (106, 29, 'BULK', '{"granted":101}');
INSERT INTO public.effects VALUES (107, 29, 'BULK', '{"granted":102}');
INSERT INTO public.effects VALUES (108, 29, 'BULK', '{"granted":103}');
INSERT INTO public.effects VALUES (109, 29, 'BULK', '{"granted":104}');
INSERT INTO public.effects VALUES (110, 29, 'BULK', '{"granted":105}');
INSERT INTO public.effects VALUES (111, 29, 'BULK', '{"granted":106}');
INSERT INTO public.effects VALUES (112, 29, 'BULK', '{"granted":107}');
INSERT INTO public.effects VALUES (113, 29, 'BULK', '{"granted":108}');
INSERT INTO public.effects VALUES (114, 29, 'BULK', '{"granted":109}');
INSERT INTO public.effects VALUES (115, 29, 'BULK', '{"granted":110}');
INSERT INTO public.effects VALUES (116, 29, 'BULK', '{"granted":111}');
INSERT INTO public.effects VALUES (117, 29, 'BULK', '{"granted":112}');
INSERT INTO public.entries VALUES (1, 'SC-1001', 'issue', 'import', NULL, '1', 'USD', 10000, 'issued', 'liability', 10000, 1772323200000000, 1772323200000000, 1798132281827531, NULL, 'ada', '\x33b005e0d9e2c6e27491100ea9ad35532c1d67d64b8d966b3752dfcff34be6c4');
INSERT INTO public.entries VALUES (2, 'SC-1002', 'issue', 'import', NULL, '2', 'USD', 2500, 'issued', 'liability', 2500, 1772323200000000, 1772323200000000, 1798132281827531, NULL, 'ada', '\x4e094945277b171fd0ffe8203eefea2638921833248cf67a20958e91123747c1');
INSERT INTO public.entries VALUES (3, 'SC-1002', 'issue', 'import', NULL, '3', 'USD', 1000, 'issued', 'liability', 3500, 1772409600000000, 1772409600000000, 1798132281827531, NULL, 'ada', '\xd819f302fb03e7f6779f4e3adffa3ceab32afa7902a4438eb031dfd785ca8181');
INSERT INTO public.entries VALUES (4, 'SC-1002', 'expiry', 'expiry', NULL, '2', 'USD', -2500, 'liability', 'expired', 1000, 1773619199999999, 1773619199999999, 1798132281827531, NULL, '(clock)', '\x2e54f79ce75dc3d73fc396fb11b4fcaca58ce80c4d1eab92caf2be2f09c06cb0');
INSERT INTO public.entries VALUES (5, 'SC-1003', 'issue', 'import', NULL, '4', 'EUR', 6000, 'issued', 'liability', 6000, 1772409600000000, 1772409600000000, 1798132281827531, NULL, 'ada', '\x263d5a0ee498de57887142d91b122e037d801ec3eb07c5eaaf3b84e7454ee257');
INSERT INTO public.entries VALUES (6, 'SC-1004', 'issue', 'import', NULL, '5', 'JPY', 5000, 'issued', 'liability', 5000, 1772409600000000, 1772409600000000, 1798132281827531, NULL, 'ada', '\x04196499ab38b989bd97d9c742784897dcbb8655e02b7d14fadeb4d6c0a35c79');
INSERT INTO public.entries VALUES (7, 'SC-1005', 'issue', 'import', NULL, '6', 'USD', 2000, 'issued', 'liability', 2000, 1772582400000000, 1772582400000000, 1798132281827531, NULL, 'ada', '\x2d9a652a7bbd09671e084d6cb459008f8f3643cf06ad26239fe0508145f51bf6');
INSERT INTO public.entries VALUES (8, 'SC-1006', 'issue', 'import', NULL, '7', 'GBP', 4000, 'issued', 'liability', 4000, 1773360000000000, 1773360000000000, 1798132281827531, NULL, 'ada', '\x08f22e02832dcfb3649a36619e0bd199ee223cf5abf8070e5ca10ef999ed2300');
INSERT INTO public.entries VALUES (9, 'SC-1001', 'redemption', 'order', '7001', '1c722c62-4733-4c3b-8b9b-3a5497c1a1e6', 'USD', -3000, 'liability', 'clearing', 7000, 1772532000000000, 1772532000000000, 1798132281847472, 1, NULL, '\x37362005052cb81d86777bf937290ac1cffde7bff0948bdeb1e13b8511b1fe8d');
INSERT INTO public.entries VALUES (10, 'SC-1002', 'redemption', 'order', '7002', '045a62b8-7bf0-4c8a-ab34-eced57a638d6', 'USD', -1500, 'liability', 'clearing', -500, 1772704800000000, 1772704800000000, 1798132281847472, 3, NULL, '\x3122b6c47649e3b22bc33177b57a2fb163b0e9a1403ce8cca4be509586bed7f5');
INSERT INTO public.entries VALUES (11, 'SC-1003', 'redemption', 'order', '7003', '999913bb-94d7-4bd8-a95f-f606c8a8e44e', 'EUR', -4500, 'liability', 'clearing', 1500, 1772791200000000, 1772791200000000, 1798132281847472, 4, NULL, '\xd57bd158746621b4867ddebdedc2f45274f0b44aad323e7554269586ecf4ff12');
INSERT INTO public.entries VALUES (12, 'SC-1004', 'redemption', 'order', '7004', '2234bc1a-ca7a-47ff-8cdf-bca618f33c28', 'JPY', -2000, 'liability', 'clearing', 3000, 1772877600000000, 1772877600000000, 1798132281847472, 5, NULL, '\xec6af960342993899d68948355d8e031ea27d13a8cc5717ca9ad4bcb457346d7');
INSERT INTO public.entries VALUES (13, 'SC-1004', 'return', 'cancel', '7004', '2234bc1a-ca7a-47ff-8cdf-bca618f33c28', 'JPY', 2000, 'clearing', 'liability', 5000, 1773482400000000, 1773482400000000, 1798132281847472, 8, NULL, '\x56fb79c7c5a5f455ebc3412a9d5d7fdff7376625560c3db3e5ac19c07dade719');
INSERT INTO public.entries VALUES (14, 'SC-1001', 'return', 'refund', '7001', '1c722c62-4733-4c3b-8b9b-3a5497c1a1e6', 'USD', 800, 'clearing', 'liability', 7800, 1773828000000000, 1773828000000000, 1798132281847472, 9, NULL, '\x3dfc48fcf2c896ced2a432f03e104c8b6da1b1fcfdb7d7f6138a712002e4bc9b');
INSERT INTO public.entries VALUES (15, 'SC-1006', 'redemption', 'order', '7006', 'f0e99bcb-ee18-40a4-b159-07c3c5f5e6a3', 'GBP', -2500, 'liability', 'clearing', 1500, 1773914400000000, 1773914400000000, 1798132281847472, 11, NULL, '\xe6f0697a98fc871c5145c5af8cc9574cb77385af8aa35c33739d16684573c12a');
INSERT INTO public.entries VALUES (16, 'SC-1006', 'return', 'cancel', '7006', 'f0e99bcb-ee18-40a4-b159-07c3c5f5e6a3', 'GBP', 2500, 'clearing', 'liability', 4000, 1774000800000000, 1774000800000000, 1798132281847472, 12, NULL, '\x091c5c0a2e1a785162900cb4cf34ee288822a381a7cd61917bb95cc744a82e6c');
INSERT INTO public.entries VALUES (17, 'SC-1005', 'redemption', 'order', '7007', 'f6ab12eb-04b6-4858-b913-b7c469f8e7a6', 'USD', -3200, 'liability', 'clearing', -1200, 1774260000000000, 1774260000000000, 1798132281847472, 13, NULL, '\x5895ebd9f9defd7854ee8463041816a940910011b1aef8efd9ca1de0ff7a2238');
INSERT INTO public.entries VALUES (18, 'SC-1002', 'expiry', 'expiry', NULL, '2', 'USD', 1500, 'expired', 'liability', 1000, 1773619199999999, 1773619199999999, 1798132281847472, 3, '(clock)', '\xc7a9d201e969f852f5c8923108c1298e7d9b37d811dbeadab5f5ef512582ad69');
INSERT INTO public.entries VALUES (19, 'SC-1001', 'issue', 'grant', NULL, '8', 'USD', 3000, 'issued', 'liability', 10800, 1798132282034625, 1798132282034625, 1798132282034625, NULL, 'ada', '\xec00357bf80232b2d26b0bd826284552d4d93dd64d3941719ad6421d7563a5a7');
INSERT INTO public.entries VALUES (20, 'SC-1001', 'adjustment', 'edit', NULL, '8', 'USD', -500, 'liability', 'adjustments', 10300, 1798132282070423, 1798132282070423, 1798132282070423, NULL, 'ada', '\x08b198dd0a12b2ff89c71b7847b3ce150dbe52fab2c54e1fb4fd1858773422ab');
INSERT INTO public.entries VALUES (21, 'SC-1001', 'adjustment', 'debit', NULL, '1', 'USD', -200, 'liability', 'adjustments', 10100, 1798132282147871, 1798132282147871, 1798132282147871, NULL, 'ada', '\x1f87faadb6027dc819ed031e5d81287223424b51358b5bce07061096802b073b');
INSERT INTO public.entries VALUES (22, 'SC-1001', 'redemption', 'reservation', NULL, '1', 'USD', -200, 'liability', 'clearing', 9900, 1798132282221798, 1798132282221798, 1798132282221798, NULL, 'ada', '\xb679d682ef029e8722bc7ef4ba296b303ff3d7099c5978158d6e98564d12ee58');
INSERT INTO public.entries VALUES (23, 'SC-1001', 'redemption', 'order', 'shop:1', 'shop:1/1', 'USD', -100, 'liability', 'clearing', 9800, 1775120400000000, 1775120400000000, 1798132282359403, 19, NULL, '\x620136ae3e13f335fbf7f4dc396d026b8d18c6b74b698731a51c66a2a860fc98');
INSERT INTO public.entries VALUES (24, 'SC-1001', 'adjustment', 'transfer_out', NULL, '2', 'USD', -100, 'liability', 'adjustments', 9700, 1798132282399412, 1798132282399412, 1798132282399412, NULL, 'ada', '\x3b175cca12c3baaa608ff8a7038c1716cbe208504c11b76e7f3675620e7e3f29');
INSERT INTO public.entries VALUES (25, 'SC-1002', 'adjustment', 'transfer_in', NULL, '10', 'USD', 100, 'adjustments', 'liability', 1100, 1798132282399412, 1798132282399412, 1798132282399412, NULL, 'ada', '\x1881f47a81d985ff6eb5f52a50b15b5176da60498d9fc982800b87b292f1c737');
INSERT INTO public.entries VALUES (26, 'SLIP', 'issue', 'grant', NULL, '11', 'EUR', 900, 'issued', 'liability', 900, 1798132282473744, 1798132282473744, 1798132282473744, NULL, 'ada', '\xbc9dec956ba393a0e11f0d7061bd4cac501732d94e8d21d7197d0c33234457b7');
INSERT INTO public.entries VALUES (27, 'SLIP', 'issue', 'grant', NULL, '11', 'EUR', -900, 'liability', 'issued', 0, 1798132282473744, 1798132282473744, 1798132282606581, NULL, 'ada', '\x225c2a7d1c69433f1baba0d11662300cf57f7bd3c4118a86786dd5d7a3e1994a');
INSERT INTO public.entries VALUES (28, 'SOON', 'issue', 'grant', NULL, '12', 'USD', 400, 'issued', 'liability', 400, 1798132283273691, 1798132283273691, 1798132283273691, NULL, 'ada', '\xa80075ed86fb5235eb91c5e1fed6194af88b9656129529fedd402d26ff4b955d');
INSERT INTO public.entries VALUES (29, 'SOON', 'expiry', 'expiry', NULL, '12', 'USD', -400, 'liability', 'expired', 0, 1798132288000000, 1798132288000000, 1798132289852858, NULL, '(clock)', '\x6cb703a468bdd437539d07dd15c0c0900de184e33220f587ce8b202d07af37af');
INSERT INTO public.entries VALUES (30, 'BULK', 'issue', 'import', NULL, '100', 'USD', 8700, 'issued', 'liability', 8700, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x04cf6d754a002e0690d5fffeb2a04d2382f9e68edeb00749b6db9840e5634748');
INSERT INTO public.entries VALUES (31, 'BULK', 'issue', 'import', NULL, '101', 'USD', 8800, 'issued', 'liability', 17500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xfd001bd72a67f6e09222eebbcb9ede9e08179b35959a5534dab2ac9d935fd90a');
INSERT INTO public.entries VALUES (32, 'BULK', 'issue', 'import', NULL, '102', 'USD', 8900, 'issued', 'liability', 26400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x11bea4c56b7e60ef5e1cfd6ef8f84cc5d9f9084884a2d625891fdb15a606896f');
INSERT INTO public.entries VALUES (33, 'BULK', 'issue', 'import', NULL, '103', 'USD', 9000, 'issued', 'liability', 35400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xc5494b1a1e3a1e1f9ea9c4343c30bc913803970f019e1d1071c9d448ea81542a');
INSERT INTO public.entries VALUES (34, 'BULK', 'issue', 'import', NULL, '104', 'USD', 9100, 'issued', 'liability', 44500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xdd547a655d2a958ea94c2b0f84ae6b7d3a7f565636f4d5983a23eb9158c44ab2');
INSERT INTO public.entries VALUES (35, 'BULK', 'issue', 'import', NULL, '105', 'USD', 9200, 'issued', 'liability', 53700, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x9a77433affa0e1882310459e27adfa169f0fa49dcfd290c452338ed906360161');
INSERT INTO public.entries VALUES (36, 'BULK', 'issue', 'import', NULL, '106', 'USD', 9300, 'issued', 'liability', 63000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xf8fe48fad33eef0d5e3f5c62ace24664dd58e4177ebaf675eef16989632a4bdb');
INSERT INTO public.entries VALUES (37, 'BULK', 'issue', 'import', NULL, '107', 'USD', 9400, 'issued', 'liability', 72400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xc9069a01f9aa4bb1a18212837933809b4dc79af38231d7cdef11dd509a2e2361');
INSERT INTO public.entries VALUES (38, 'BULK', 'issue', 'import', NULL, '108', 'USD', 9500, 'issued', 'liability', 81900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xd0b21c65673d7b72f729fe3b0371c7c3fe09a32a98a223dfabeebe37fd2f51ff');
INSERT INTO public.entries VALUES (39, 'BULK', 'issue', 'import', NULL, '109', 'USD', 9600, 'issued', 'liability', 91500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x1fa21918c2c5d8f9584ef0f8a0c66784a5e646a917e8f2c392fd9ab82c7c905d');
INSERT INTO public.entries VALUES (40, 'BULK', 'issue', 'import', NULL, '110', 'USD', 9700, 'issued', 'liability', 101200, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x286315f5407f5c2ec4d179268f4670d9fefc36f44c2068cc4b33af0b2d9358fc');
INSERT INTO public.entries VALUES (41, 'BULK', 'issue', 'import', NULL, '111', 'USD', 9800, 'issued', 'liability', 111000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xf3fe9bf5dde05cfae877c429bf24986e550e9b902d3959fc095c0d2aaefea8b4');
INSERT INTO public.entries VALUES (42, 'BULK', 'issue', 'import', NULL, '112', 'USD', 9900, 'issued', 'liability', 120900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xbbf8ca3a912ff90fb7dfa1ccf97395dd2643b089a5ae86ffb98f81d5967a00f5');
INSERT INTO public.entries VALUES (43, 'BULK', 'issue', 'import', NULL, '14', 'USD', 100, 'issued', 'liability', 121000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xb229f63741619e842cdcd359aa3bc3f1f2c7b49c3767a0973469a97d7befbf2b');
INSERT INTO public.entries VALUES (44, 'BULK', 'issue', 'import', NULL, '15', 'USD', 200, 'issued', 'liability', 121200, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x0162ca009054c9b2ab353fd50492291c9ff6079c9fe792fa26c9fbd93e530ac2');
INSERT INTO public.entries VALUES (45, 'BULK', 'issue', 'import', NULL, '16', 'USD', 300, 'issued', 'liability', 121500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xfd16ec1f96c776bc67a66db74f2e0bb52d1b00c440488e4f03e1b989d503f9d4');
INSERT INTO public.entries VALUES (46, 'BULK', 'issue', 'import', NULL, '17', 'USD', 400, 'issued', 'liability', 121900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xf0dd714df0ea6b579f691efd3ef471f968b5769de15878b758705e1c2d79664b');
INSERT INTO public.entries VALUES (47, 'BULK', 'issue', 'import', NULL, '18', 'USD', 500, 'issued', 'liability', 122400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x1e10053fe3a14723f80316597bfa20f8c715ee11156295b1e1a8f862bb2ceee0');
INSERT INTO public.entries VALUES (48, 'BULK', 'issue', 'import', NULL, '19', 'USD', 600, 'issued', 'liability', 123000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xe1140d3906c80850f6432b9b203beef40f456bfb507e4d64f8cd0bb444f2c9f4');
INSERT INTO public.entries VALUES (49, 'BULK', 'issue', 'import', NULL, '20', 'USD', 700, 'issued', 'liability', 123700, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xf1450c1eda363c0f3dc42f82f0ac8caed502fe045b203bba16e4c44eb4c791dc');
INSERT INTO public.entries VALUES (50, 'BULK', 'issue', 'import', NULL, '21', 'USD', 800, 'issued', 'liability', 124500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x292656f6047b01530b94d8401c796898bc75e44b972bb02212325b0f80560dcd');
INSERT INTO public.entries VALUES (51, 'BULK', 'issue', 'import', NULL, '22', 'USD', 900, 'issued', 'liability', 125400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x832d876835dc3487745a95220cce64d74a64c7ea8308bd267ad0d0ebd6d4d734');
INSERT INTO public.entries VALUES (52, 'BULK', 'issue', 'import', NULL, '23', 'USD', 1000, 'issued', 'liability', 126400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x7ae43fe49260148b54187694bb8c3a5dafe4ee3b03f04c2e780680e74c895c1e');
INSERT INTO public.entries VALUES (53, 'BULK', 'issue', 'import', NULL, '24', 'USD', 1100, 'issued', 'liability', 127500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xd060cb1e17e391225fe48de72db790dcb3fb190f206e429efb93c72ba75a6e80');
INSERT INTO public.entries VALUES (54, 'BULK', 'issue', 'import', NULL, '25', 'USD', 1200, 'issued', 'liability', 128700, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x1815c79ac883575476b6d4332db55c8a2a4ad5536f4a899f397af7fbf80b244d');
INSERT INTO public.entries VALUES (55, 'BULK', 'issue', 'import', NULL, '26', 'USD', 1300, 'issued', 'liability', 130000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xca00456cf80d9c6eea0110a5397494383a2847771de55d25539d2b2fc9a943af');
INSERT INTO public.entries VALUES (56, 'BULK', 'issue', 'import', NULL, '27', 'USD', 1400, 'issued', 'liability', 131400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xd9e490a459960142632488e6855a70f749c5363d6620fab5e02ea3cb8412e252');
INSERT INTO public.entries VALUES (57, 'BULK', 'issue', 'import', NULL, '28', 'USD', 1500, 'issued', 'liability', 132900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x9771189eb616992a6d5f884a2fec151606da7c72b9088bb0840bfb21b78e23e8');
INSERT INTO public.entries VALUES (58, 'BULK', 'issue', 'import', NULL, '29', 'USD', 1600, 'issued', 'liability', 134500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x0c9973513e9b35d4940eecc4f392a86ee778808c6a5b44f58f080663f4316308');
INSERT INTO public.entries VALUES (59, 'BULK', 'issue', 'import', NULL, '30', 'USD', 1700, 'issued', 'liability', 136200, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x3f3f407b4c348b22a5ddeb2ea0353db4683eec3b1748eb366d971133d95c963d');
INSERT INTO public.entries VALUES (60, 'BULK', 'issue', 'import', NULL, '31', 'USD', 1800, 'issued', 'liability', 138000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x652231f12e5cea173a859790e6f7459a29e728ab938f36bdef78372ecc00bb07');
INSERT INTO public.entries VALUES (61, 'BULK', 'issue', 'import', NULL, '32', 'USD', 1900, 'issued', 'liability', 139900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xa07a82d972125795d38a555e29278e34313c019d9e6e19129f1b7d7fc7f327f9');
INSERT INTO public.entries VALUES (62, 'BULK', 'issue', 'import', NULL, '33', 'USD', 2000, 'issued', 'liability', 141900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x0d25f72dfe0d497ca75a57ae37c8246569abc634af8424f4aaecfde0278dc6c4');
INSERT INTO public.entries VALUES (63, 'BULK', 'issue', 'import', NULL, '34', 'USD', 2100, 'issued', 'liability', 144000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x653c8ddd3f92bfb2394b335fba04a038362ec3109e9890c47dcd34d35c770963');
INSERT INTO public.entries VALUES (64, 'BULK', 'issue', 'import', NULL, '35', 'USD', 2200, 'issued', 'liability', 146200, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x41e3b4e4dd447753671db05b1275989fbe26a7773f570b7384c2d3684d892823');
INSERT INTO public.entries VALUES (65, 'BULK', 'issue', 'import', NULL, '36', 'USD', 2300, 'issued', 'liability', 148500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x085484081d4fcfc70f52e2b7ec7698abb95cee7abae68ffc7b7f3f554937fbaf');
INSERT INTO public.entries VALUES (66, 'BULK', 'issue', 'import', NULL, '37', 'USD', 2400, 'issued', 'liability', 150900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x117b296bd934a4504d6ebd96313c6540f30329c03edc03a24cce925373fa59e0');
INSERT INTO public.entries VALUES (67, 'BULK', 'issue', 'import', NULL, '38', 'USD', 2500, 'issued', 'liability', 153400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x0886d55200a0013bdddb2a032f7411a311be7c83e9c7c551014becf89e494707');
INSERT INTO public.entries VALUES (68, 'BULK', 'issue', 'import', NULL, '39', 'USD', 2600, 'issued', 'liability', 156000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xb1839392d72e8a140a1632e0216709ecfa447f0f0f47795004fd14107a3dd901');
INSERT INTO public.entries VALUES (69, 'BULK', 'issue', 'import', NULL, '40', 'USD', 2700, 'issued', 'liability', 158700, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xc945102a56ebe70034690d978622e4f57c8217bb09bab7896fc7eb60dfe4e2ae');
INSERT INTO public.entries VALUES (70, 'BULK', 'issue', 'import', NULL, '41', 'USD', 2800, 'issued', 'liability', 161500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x6062e8ff4bc7143e0dd450cb052831435500ca4ea375574209d32f2076c6c8c5');
INSERT INTO public.entries VALUES (71, 'BULK', 'issue', 'import', NULL, '42', 'USD', 2900, 'issued', 'liability', 164400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x45a10ffaa557de81ff53a7c38e600a22b68a4ef8527641e8d33fe4fc86c701f6');
INSERT INTO public.entries VALUES (72, 'BULK', 'issue', 'import', NULL, '43', 'USD', 3000, 'issued', 'liability', 167400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x017fcea519c2c45cfb956cf1c7364515f9376510970062baf1d6ced181d94003');
INSERT INTO public.entries VALUES (73, 'BULK', 'issue', 'import', NULL, '44', 'USD', 3100, 'issued', 'liability', 170500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x39450066cbd6e75f0205123b8608063da577ec181c625145cc1b7d4cb9eec60f');
INSERT INTO public.entries VALUES (74, 'BULK', 'issue', 'import', NULL, '45', 'USD', 3200, 'issued', 'liability', 173700, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x507102d9aeb71bbcff1610023053d909db6bff124d228b07594c2932d7b6e9c1');
INSERT INTO public.entries VALUES (75, 'BULK', 'issue', 'import', NULL, '46', 'USD', 3300, 'issued', 'liability', 177000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x6b80447a0eaa7cf65fe9fb52124774a5716c70ffbc0c50d7dddd90b83c0c0f05');
INSERT INTO public.entries VALUES (76, 'BULK', 'issue', 'import', NULL, '47', 'USD', 3400, 'issued', 'liability', 180400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x2341114d5cd8ed3871d771b8c8be09e954efd50b160a5fb65ed19e0946f0d4c0');
INSERT INTO public.entries VALUES (77, 'BULK', 'issue', 'import', NULL, '48', 'USD', 3500, 'issued', 'liability', 183900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x6b2ab7c9bc8dc9a2babe88eaad4ce5b0e43fa5de2a28e7cc0c8ab418201aa4fd');
INSERT INTO public.entries VALUES (78, 'BULK', 'issue', 'import', NULL, '49', 'USD', 3600, 'issued', 'liability', 187500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x65d7bb5617eb2ee3c2e225e543283394c1a5607ddb1c866b2c0870a2b79dcbf2');
INSERT INTO public.entries VALUES (79, 'BULK', 'issue', 'import', NULL, '50', 'USD', 3700, 'issued', 'liability', 191200, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x5feae6ec61593211f9c23525768194599bf4ef64f7d488997dbd15a9e45965e8');
INSERT INTO public.entries VALUES (80, 'BULK', 'issue', 'import', NULL, '51', 'USD', 3800, 'issued', 'liability', 195000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xf68509eb5adfd20988ab7b6021d41992e9c9b82655e1fe59799bcd1ba6b54b9f');
INSERT INTO public.entries VALUES (81, 'BULK', 'issue', 'import', NULL, '52', 'USD', 3900, 'issued', 'liability', 198900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x1385bfc24ba2cf7ae1eb0c41a60fa2207056e5cb024523eff0d50e5b91093c07');
INSERT INTO public.entries VALUES (82, 'BULK', 'issue', 'import', NULL, '53', 'USD', 4000, 'issued', 'liability', 202900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x292a04f455de234157f63b68b933c5f4a285723f6ba85bf74d24a3674e580744');
INSERT INTO public.entries VALUES (83, 'BULK', 'issue', 'import', NULL, '54', 'USD', 4100, 'issued', 'liability', 207000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x40dbc46a62426dfcce593f71dece3109312b883d743042ec45e3afa20a9c2be7');
INSERT INTO public.entries VALUES (84, 'BULK', 'issue', 'import', NULL, '55', 'USD', 4200, 'issued', 'liability', 211200, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x497074bb22944757d720e6c31f554534157fc60f200964666b232ba52b6bddd6');
INSERT INTO public.entries VALUES (85, 'BULK', 'issue', 'import', NULL, '56', 'USD', 4300, 'issued', 'liability', 215500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xee048b19cfaa8a10808cd38fbb00f3595771d0137a2547c71c892de51a32d8e9');
INSERT INTO public.entries VALUES (86, 'BULK', 'issue', 'import', NULL, '57', 'USD', 4400, 'issued', 'liability', 219900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x32f916e085001de6ee3446d044f5a6508cf4d5b93070ef4aaaa700eb0bb995d5');
INSERT INTO public.entries VALUES (87, 'BULK', 'issue', 'import', NULL, '58', 'USD', 4500, 'issued', 'liability', 224400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x28449bd3f2ff341d85bb356a8a1576246d1c7b421d91e0245e476f61f6a7b7fe');
INSERT INTO public.entries VALUES (88, 'BULK', 'issue', 'import', NULL, '59', 'USD', 4600, 'issued', 'liability', 229000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x152d57c1751356e258d83fe9455a1d27383facca32299cb9fa9f4b120d27ed73');
INSERT INTO public.entries VALUES (89, 'BULK', 'issue', 'import', NULL, '60', 'USD', 4700, 'issued', 'liability', 233700, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xb09c8853b027f395f301c548c4c40b01af8ac490eb4dab50611c9f9a922ff485');
INSERT INTO public.entries VALUES (90, 'BULK', 'issue', 'import', NULL, '61', 'USD', 4800, 'issued', 'liability', 238500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x6c82c54820c9d738e8b16cbfd4cfa7c14cbc47ff1c22ef3f84c66391e4f1f716');
INSERT INTO public.entries VALUES (91, 'BULK', 'issue', 'import', NULL, '62', 'USD', 4900, 'issued', 'liability', 243400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x73f449a08c1a4587b6820df59ef439419e8939febe2babcd994a97cd7eec62ea');
INSERT INTO public.entries VALUES (92, 'BULK', 'issue', 'import', NULL, '63', 'USD', 5000, 'issued', 'liability', 248400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xcb34d3b22dd2c39933637d2f85e12cdf8620ccb6d940f0daf292834771da0c68');
INSERT INTO public.entries VALUES (93, 'BULK', 'issue', 'import', NULL, '64', 'USD', 5100, 'issued', 'liability', 253500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x2de5f644b5046ce23127dca7ebb03201204bf3af446a2e0482638f4970c7f6d3');
INSERT INTO public.entries VALUES (94, 'BULK', 'issue', 'import', NULL, '65', 'USD', 5200, 'issued', 'liability', 258700, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xd407087a5d499603e638425cd9318d4bcc7ae368d2721b5a2766fe36ccc65100');
INSERT INTO public.entries VALUES (95, 'BULK', 'issue', 'import', NULL, '66', 'USD', 5300, 'issued', 'liability', 264000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x852818e3b3e325476e5e08b881426a6d734e95c1f81e5d49bc52b81c6bd78c6b');
INSERT INTO public.entries VALUES (96, 'BULK', 'issue', 'import', NULL, '67', 'USD', 5400, 'issued', 'liability', 269400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x8b99f908e1ab2fa5059d75d032b4b34037d485ee58f9a0448e0aaa19bac4366d');
INSERT INTO public.entries VALUES (97, 'BULK', 'issue', 'import', NULL, '68', 'USD', 5500, 'issued', 'liability', 274900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x6d4422dc104740911eb5c47454af6a084a55a6e27a6beaec09389d595a55aa2c');
INSERT INTO public.entries VALUES (98, 'BULK', 'issue', 'import', NULL, '69', 'USD', 5600, 'issued', 'liability', 280500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xa16f48b818f4cf68a959f64090bfcb5dbc55fe863c3d3bffdbd303ab78d59867');
INSERT INTO public.entries VALUES (99, 'BULK', 'issue', 'import', NULL, '70', 'USD', 5700, 'issued', 'liability', 286200, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xbfa077084e7c9c65af5585e45963b63cd003eee7b93487b94936b378063ea659');
INSERT INTO public.entries VALUES (100, 'BULK', 'issue', 'import', NULL, '71', 'USD', 5800, 'issued', 'liability', 292000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x35fbaec8b48ce9a528f8be8f35933bac1648e8d77fc29b3e55b979f1b4869657');
INSERT INTO public.entries VALUES (101, 'BULK', 'issue', 'import', NULL, '72', 'USD', 5900, 'issued', 'liability', 297900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xb8854b11467be30e9d070ec0f05cabceb20c59b333ced570cd3bf57708035b73');
INSERT INTO public.entries VALUES (102, 'BULK', 'issue', 'import', NULL, '73', 'USD', 6000, 'issued', 'liability', 303900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x4165d0f65df2b02d6212f844828029ac79279c3e713c6b52be083cfd38af8afe');
INSERT INTO public.entries VALUES (103, 'BULK', 'issue', 'import', NULL, '74', 'USD', 6100, 'issued', 'liability', 310000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x0fc623c6b8656f5b6109c453318c340a4973765ce513535d5e05526729bef7c6');
INSERT INTO public.entries VALUES (104, 'BULK', 'issue', 'import', NULL, '75', 'USD', 6200, 'issued', 'liability', 316200, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xb15662687d5c7b3ae7c9ea78dea6cc11067b800dad2cd4de9d2da9bf489b546a');
INSERT INTO public.entries VALUES (105, 'BULK', 'issue', 'import', NULL, '76', 'USD', 6300, 'issued', 'liability', 322500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x91d50a527920ca7a6ffd4871697e7124749ef47463b281ec85db409a10786168');
INSERT INTO public.entries VALUES (106, 'BULK', 'issue', 'import', NULL, '77', 'USD', 6400, 'issued', 'liability', 328900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xbad33d61a0dbfe866a1dfe5e4c438f7c8cc2b0ddf36ab3396c52bc1906175d5c');
INSERT INTO public.entries VALUES (107, 'BULK', 'issue', 'import', NULL, '78', 'USD', 6500, 'issued', 'liability', 335400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x29517dde7b31847400ea625d54a1a041a96367896bead8dd1fb1117c3dde9fec');
INSERT INTO public.entries VALUES (108, 'BULK', 'issue', 'import', NULL, '79', 'USD', 6600, 'issued', 'liability', 342000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xb92ee14a79d60e599060c735077a8ef05eb3abf2559930d8afc861f291d4dd2b');
INSERT INTO public.entries VALUES (109, 'BULK', 'issue', 'import', NULL, '80', 'USD', 6700, 'issued', 'liability', 348700, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x217981a03c30cb810c6a72ce922157bfc79f72c175971f5fbff98d29ecf91d0d');
INSERT INTO public.entries VALUES (110, 'BULK', 'issue', 'import', NULL, '81', 'USD', 6800, 'issued', 'liability', 355500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x186cb043a64e0b9f8c5a9c1f2ce46164b4546a09f4e8ae564dfd5975c71da234');
INSERT INTO public.entries VALUES (111, 'BULK', 'issue', 'import', NULL, '82', 'USD', 6900, 'issued', 'liability', 362400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x5e3abb47896b029875ea2e832f88a8711c3b167add95a06322e33596fcd87307');
INSERT INTO public.entries VALUES (112, 'BULK', 'issue', 'import', NULL, '83', 'USD', 7000, 'issued', 'liability', 369400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x34678fe5df2b059df891eecc45fb50411f3662018ec391b1038ecb31e5550c39');
INSERT INTO public.entries VALUES (113, 'BULK', 'issue', 'import', NULL, '84', 'USD', 7100, 'issued', 'liability', 376500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x3f5f232211f28f948e9b955b3c9896c154466e9dd9b8944c0333624a288b4424');
INSERT INTO public.entries VALUES (114, 'BULK', 'issue', 'import', NULL, '85', 'USD', 7200, 'issued', 'liability', 383700, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xb9a4749d8d86ad3c2ad488c91c5365442c62fc335f62b7d4d17248794824420f');
INSERT INTO public.entries VALUES (115, 'BULK', 'issue', 'import', NULL, '86', 'USD', 7300, 'issued', 'liability', 391000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xe0d58e9df1401997e6aa996af48ca545efed6e1fa0075d88e828ee2062a65e92');
INSERT INTO public.entries VALUES (116, 'BULK', 'issue', 'import', NULL, '87', 'USD', 7400, 'issued', 'liability', 398400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x1ab5ab9ddde914ce95780874571c0f46cbdd9a947da1a302621f7d17d0efe905');
INSERT INTO public.entries VALUES (117, 'BULK', 'issue', 'import', NULL, '88', 'USD', 7500, 'issued', 'liability', 405900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x95bc4761010eda9cced19b72b9e7013e10727fe5f205481f65b241944f59f217');
INSERT INTO public.entries VALUES (118, 'BULK', 'issue', 'import', NULL, '89', 'USD', 7600, 'issued', 'liability', 413500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xd08c12ff989ab24994a336e668d515606c87087ba82f2a2f351ae0772c7a02c9');
INSERT INTO public.entries VALUES (119, 'BULK', 'issue', 'import', NULL, '90', 'USD', 7700, 'issued', 'liability', 421200, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x0cd735c28832a9708d25f6a24b2cc54f221b7f4545aa4a79365944b4f2e202c5');
INSERT INTO public.entries VALUES (120, 'BULK', 'issue', 'import', NULL, '91', 'USD', 7800, 'issued', 'liability', 429000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x61afd8aca1554527210a2ea205ec7a4e8cb86fc68594110d64ce1ed8f8cf1caa');
INSERT INTO public.entries VALUES (121, 'BULK', 'issue', 'import', NULL, '92', 'USD', 7900, 'issued', 'liability', 436900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x2f8a16535d151d1fbeff298d4ff409ec0c246fd69db508367585af96ff80b457');
INSERT INTO public.entries VALUES (122, 'BULK', 'issue', 'import', NULL, '93', 'USD', 8000, 'issued', 'liability', 444900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xca943a9374a400728a0b9f3ece92cd6db059e9d6f7b87ac79dc859bce1fc36e9');
INSERT INTO public.entries VALUES (123, 'BULK', 'issue', 'import', NULL, '94', 'USD', 8100, 'issued', 'liability', 453000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x6cdb21d97a6c2f6317a490eac56207a2818d2986be04ca70376dcbe802907078');
INSERT INTO public.entries VALUES (124, 'BULK', 'issue', 'import', NULL, '95', 'USD', 8200, 'issued', 'liability', 461200, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x35ed00bc9f8b436866e761974e9ba55201914420735fb61e85a408f3f08b0533');
INSERT INTO public.entries VALUES (125, 'BULK', 'issue', 'import', NULL, '96', 'USD', 8300, 'issued', 'liability', 469500, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xab5e07fdae057c18e17999c794ca02e1e5c910af60666500ede60af3d6fe0148');
INSERT INTO public.entries VALUES (126, 'BULK', 'issue', 'import', NULL, '97', 'USD', 8400, 'issued', 'liability', 477900, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x2d8c771a132094a42d860590029ac0c569918ded7fd99cf61820177816fb7e1d');
INSERT INTO public.entries VALUES (127, 'BULK', 'issue', 'import', NULL, '98', 'USD', 8500, 'issued', 'liability', 486400, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xaf943d87c6388967d5f85d577e44abfc0f264f4b21ceeb91f48ed5a2cfdfde9a');
INSERT INTO public.entries VALUES (128, 'BULK', 'issue', 'import', NULL, '99', 'USD', 8600, 'issued', 'liability', 495000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\xb1ae8eda2ca36b952bd6441ed77c43a14e8a201cacc474ab8e92717bf5abeab3');
INSERT INTO public.entries VALUES (129, 'LATE', 'issue', 'import', NULL, '13', 'USD', 30000, 'issued', 'liability', 30000, 1775001600000000, 1775001600000000, 1798132290000929, NULL, 'ada', '\x47603deb557d7c373ef62fc726c799dd00b866488a63d44a08220cbf3bad48cd');
INSERT INTO public.events VALUES (1, 'e0d8be87ce83637f92db71209f9e19da', 'dea03892-f894-4c36-abd7-1d72a5330f1c', 'checkout_session.order.created', 'applied', '7001', NULL, 'replay', 1798132281834818, 'digital-river');
INSERT INTO public.events VALUES (2, '725ca181eac5c3f466f53bf13238375d', 'fc91cdf1-5197-4291-8ffc-fb93cfb13471', 'order.accepted', 'applied', '7001', NULL, 'replay', 1798132281836877, 'digital-river');
INSERT INTO public.events VALUES (3, '8a232b2c8ca14b89db1ab387ae01c4f1', 'b9bcf41b-9777-414b-a253-3454a23c38d9', 'checkout_session.order.created', 'applied', '7002', NULL, 'replay', 1798132281837622, 'digital-river');
INSERT INTO public.events VALUES (4, 'c99b123f50c4ad0b42db4644264ff840', '009976f9-1e52-4a15-8f22-a552d0025dc9', 'checkout_session.order.created', 'applied', '7003', NULL, 'replay', 1798132281838342, 'digital-river');
INSERT INTO public.events VALUES (5, '3b199a912a79e32bf3cf7409ed80f361', 'e23fff53-0c28-4b95-9441-bc162786d3d4', 'checkout_session.order.created', 'applied', '7004', NULL, 'replay', 1798132281839499, 'digital-river');
INSERT INTO public.events VALUES (6, '10f5c04da940b4992a990d6ccc2961e1', NULL, 'delayed_payment.reminder', 'applied', '7003', NULL, 'replay', 1798132281840286, 'digital-river');
INSERT INTO public.events VALUES (7, '4f4a82f1ece2a6e0091ef032bf8f4c24', '8345c8c8-3d19-4019-bd16-a2b3ab6c1434', 'order.accepted', 'applied', '7003', NULL, 'replay', 1798132281840833, 'digital-river');
INSERT INTO public.events VALUES (8, '5726b839a3d406e2709a3f59be4dd214', NULL, 'delayed_payment.expired', 'applied', '7004', NULL, 'replay', 1798132281841481, 'digital-river');
INSERT INTO public.events VALUES (9, '89839937376623c757fc66998d082b48', 'cfaa1c9a-72a8-4a1f-a50f-e9deb4187610', 'refund.complete', 'applied', '7001', NULL, 'replay', 1798132281841850, 'digital-river');
INSERT INTO public.events VALUES (10, '9fb57cec131ffaac6758995d56c8c96c', '9458d929-a1c2-4fd4-9e4d-49b91cf082eb', 'order.charge.refund.complete', 'applied', '7001', NULL, 'replay', 1798132281842182, 'digital-river');
INSERT INTO public.events VALUES (11, 'abb9b972a1be02e01b0a5de3ec2087ac', 'ba9c1239-1b59-494c-afa4-1abdd851c429', 'checkout_session.order.created', 'applied', '7006', NULL, 'replay', 1798132281842591, 'digital-river');
INSERT INTO public.events VALUES (12, '4cad75d7a1f20f217e68a50d882fad23', 'a0505bb0-c2f7-489a-90d9-ec755a6cef06', 'order.cancelled', 'applied', '7006', NULL, 'replay', 1798132281843308, 'digital-river');
INSERT INTO public.events VALUES (13, '248e42f07bcc9021bc6207047e952e8c', '5e3511c0-76d5-4d4c-a936-5aff8efc0cce', 'checkout_session.order.created', 'applied', '7007', NULL, 'replay', 1798132281844093, 'digital-river');
INSERT INTO public.events VALUES (14, '19b92f48e4d7308a7af13acc20a71773', '75008b80-ec4e-4521-b4fc-28b076158160', 'checkout_session.order.created', 'applied', '7008', NULL, 'replay', 1798132281844894, 'digital-river');
INSERT INTO public.events VALUES (15, '5dd032c4bf373130b267adb8e8591805', 'feb0ca6b-6872-4156-a0a1-3b6386c1096b', 'checkout_session.order.created', 'applied', '7009', NULL, 'replay', 1798132281845673, 'digital-river');
INSERT INTO public.events VALUES (16, '7bbc818d2b76356716bb4e5565acf722', NULL, 'delayed_payment.reminder', 'applied', '7010', NULL, 'replay', 1798132281846351, 'digital-river');
INSERT INTO public.events VALUES (17, 'e031b83b43a3df7c8f0280f92b434a30', 'd82eb756-6af1-488b-910d-15ffefb61b8e', 'subscription.created', 'ignored', NULL, NULL, 'replay', 1798132281846749, 'digital-river');
INSERT INTO public.events VALUES (18, '771ad06b2667781e2f6e7b598fd35c05', NULL, NULL, 'unreadable', NULL, 'type: a value is required', 'replay', 1798132281892499, 'digital-river');
INSERT INTO public.events VALUES (19, '87b2e9c39dc85df26763ffa1837c4fc8', 'e-1', 'credit.redeemed', 'applied', 'shop:1', NULL, 'replay', 1798132282358310, 'shop');
INSERT INTO public.events VALUES (20, '045506bda007fbcd277240668c9d62aa', '1', 'credit.redeemed', 'applied', 'shop:late-1', NULL, 'replay', 1798132289797241, 'shop');
INSERT INTO public.events VALUES (21, '619ab15445e4e7e6a699cd56633b8958', '2', 'credit.redeemed', 'applied', 'shop:late-2', NULL, 'replay', 1798132289797935, 'shop');
INSERT INTO public.events VALUES (22, 'e952f749de8586b82032c7252f7404d4', '3', 'credit.redeemed', 'applied', 'shop:late-3', NULL, 'replay', 1798132289798141, 'shop');
INSERT INTO public.events VALUES (23, 'e1107dd51fcebf2017718b20ed1c3cd5', '4', 'credit.redeemed', 'applied', 'shop:late-4', NULL, 'replay', 1798132289798287, 'shop');
INSERT INTO public.events VALUES (24, '38495be256148ccb99c9a751b3ceff9d', '5', 'credit.redeemed', 'applied', 'shop:late-5', NULL, 'replay', 1798132289798401, 'shop');
INSERT INTO public.events VALUES (25, '657edcbd906416b527c5f8210cd6241b', '6', 'credit.redeemed', 'applied', 'shop:late-6', NULL, 'replay', 1798132289798497, 'shop');
INSERT INTO public.events VALUES (26, 'e735c67dc7489b8b876f28bec0b73173', '7', 'credit.redeemed', 'applied', 'shop:late-7', NULL, 'replay', 1798132289798599, 'shop');
INSERT INTO public.events VALUES (27, 'feb540d920db35e343fdaa90f1697ed8', '8', 'credit.redeemed', 'applied', 'shop:late-8', NULL, 'replay', 1798132289798690, 'shop');
INSERT INTO public.events VALUES (28, '02746c858a83931598923834ef48c6c4', '9', 'credit.redeemed', 'applied', 'shop:late-9', NULL, 'replay', 1798132289798839, 'shop');
INSERT INTO public.events VALUES (29, 'aff2e68a66e69c328c046acc2aa1bada', '10', 'credit.redeemed', 'applied', 'shop:late-10', NULL, 'replay', 1798132289798960, 'shop');
INSERT INTO public.events VALUES (30, '1175bb9244f91fc719d15f81e2ba6ced', '11', 'credit.redeemed', 'applied', 'shop:late-11', NULL, 'replay', 1798132289799055, 'shop');
INSERT INTO public.events VALUES (31, '5ec60f1f6efbda519381a87058d565c5', '12', 'credit.redeemed', 'applied', 'shop:late-12', NULL, 'replay', 1798132289799231, 'shop');
INSERT INTO public.events VALUES (32, 'b6382f9f299655b01650ad259a2db4fa', '13', 'credit.redeemed', 'applied', 'shop:late-13', NULL, 'replay', 1798132289799335, 'shop');
INSERT INTO public.events VALUES (33, 'afdf8c0db3724f95938cacb830e3fe1a', '14', 'credit.redeemed', 'applied', 'shop:late-14', NULL, 'replay', 1798132289799451, 'shop');
INSERT INTO public.events VALUES (34, '66c16cf9c64a5d7dc5105ea0d018331e', '15', 'credit.redeemed', 'applied', 'shop:late-15', NULL, 'replay', 1798132289799575, 'shop');
INSERT INTO public.events VALUES (35, 'ec6d04ab9c0445ae74ce69647aa449c4', '16', 'credit.redeemed', 'applied', 'shop:late-16', NULL, 'replay', 1798132289799691, 'shop');
INSERT INTO public.events VALUES (36, '92de05440ab52f03fe42ff87a1a59479', '17', 'credit.redeemed', 'applied', 'shop:late-17', NULL, 'replay', 1798132289799818, 'shop');
INSERT INTO public.events VALUES (37, '446ffedade98a701a531ad85f423a98c', '18', 'credit.redeemed', 'applied', 'shop:late-18', NULL, 'replay', 1798132289799951, 'shop');
INSERT INTO public.events VALUES (38, 'a10849b4cc16595636ecd209fae2e830', '19', 'credit.redeemed', 'applied', 'shop:late-19', NULL, 'replay', 1798132289800083, 'shop');
INSERT INTO public.events VALUES (39, 'ea5aced4f4be40adfd85a7bbae416db9', '20', 'credit.redeemed', 'applied', 'shop:late-20', NULL, 'replay', 1798132289800195, 'shop');
INSERT INTO public.events VALUES (40, 'bad0e0cc2f98a07215e67456d807160a', '21', 'credit.redeemed', 'applied', 'shop:late-21', NULL, 'replay', 1798132289800296, 'shop');
INSERT INTO public.events VALUES (41, '30a37ae88eac9fea95f8113b96cda9db', '22', 'credit.redeemed', 'applied', 'shop:late-22', NULL, 'replay', 1798132289800397, 'shop');
INSERT INTO public.events VALUES (42, '3764dd8b3f77d9280e419429bb26fce4', '23', 'credit.redeemed', 'applied', 'shop:late-23', NULL, 'replay', 1798132289800511, 'shop');
INSERT INTO public.events VALUES (43, '58c18f0006f39446bd684c4ccd8b5760', '24', 'credit.redeemed', 'applied', 'shop:late-24', NULL, 'replay', 1798132289800611, 'shop');
INSERT INTO public.events VALUES (44, '515671be7b7d590e80b9bb1494a137c8', '25', 'credit.redeemed', 'applied', 'shop:late-25', NULL, 'replay', 1798132289800714, 'shop');
INSERT INTO public.events VALUES (45, '7593870a7a2ad687746c716506566802', '26', 'credit.redeemed', 'applied', 'shop:late-26', NULL, 'replay', 1798132289800839, 'shop');
INSERT INTO public.events VALUES (46, '4444dda2377dcf71b919c25b468a9588', '27', 'credit.redeemed', 'applied', 'shop:late-27', NULL, 'replay', 1798132289800961, 'shop');
INSERT INTO public.events VALUES (47, '7b8eceb8bcf4466ae4ed65e46b271e1c', '28', 'credit.redeemed', 'applied', 'shop:late-28', NULL, 'replay', 1798132289801088, 'shop');
INSERT INTO public.events VALUES (48, '70e7dfaf95661b66c54fc188fa945fce', '29', 'credit.redeemed', 'applied', 'shop:late-29', NULL, 'replay', 1798132289801184, 'shop');
INSERT INTO public.events VALUES (49, 'fcd699745c427ee999581671534407de', '30', 'credit.redeemed', 'applied', 'shop:late-30', NULL, 'replay', 1798132289801276, 'shop');
INSERT INTO public.events VALUES (50, '9b80ecbced83613e528018a195f96f71', '31', 'credit.redeemed', 'applied', 'shop:late-31', NULL, 'replay', 1798132289801368, 'shop');
INSERT INTO public.events VALUES (51, '9987990646b23d96a10f4aa4b0c9e610', '32', 'credit.redeemed', 'applied', 'shop:late-32', NULL, 'replay', 1798132289801463, 'shop');
INSERT INTO public.events VALUES (52, '7fff02e011020a42f548c61ade7429b1', '33', 'credit.redeemed', 'applied', 'shop:late-33', NULL, 'replay', 1798132289801553, 'shop');
INSERT INTO public.events VALUES (53, '18295bac9f293c65990b841c5e739083', '34', 'credit.redeemed', 'applied', 'shop:late-34', NULL, 'replay', 1798132289801651, 'shop');
INSERT INTO public.events VALUES (54, 'e9e7a2802b996d96dccb4bc2dba05328', '35', 'credit.redeemed', 'applied', 'shop:late-35', NULL, 'replay', 1798132289801738, 'shop');
INSERT INTO public.events VALUES (55, '8158c0c6210ed995233c003bd8eaf5d7', '36', 'credit.redeemed', 'applied', 'shop:late-36', NULL, 'replay', 1798132289801825, 'shop');
INSERT INTO public.events VALUES (56, '60fd07b6bde8a0ed07f89871d87d54b1', '37', 'credit.redeemed', 'applied', 'shop:late-37', NULL, 'replay', 1798132289801911, 'shop');
INSERT INTO public.events VALUES (57, 'dd216d81eaa6caf7f37ed815ebec0cb6', '38', 'credit.redeemed', 'applied', 'shop:late-38', NULL, 'replay', 1798132289801994, 'shop');
INSERT INTO public.events VALUES (58, '7e36eb04c31a1830905bc5e3d7667d8b', '39', 'credit.redeemed', 'applied', 'shop:late-39', NULL, 'replay', 1798132289802085, 'shop');
INSERT INTO public.events VALUES (59, 'e395a1cfa5b36ad57565040e4a7d3794', '40', 'credit.redeemed', 'applied', 'shop:late-40', NULL, 'replay', 1798132289802180, 'shop');
INSERT INTO public.events VALUES (60, '4874b447787a5f4a2732fd855c5fccf9', '41', 'credit.redeemed', 'applied', 'shop:late-41', NULL, 'replay', 1798132289802273, 'shop');
INSERT INTO public.events VALUES (61, '601196c8efb74ca921c060404bc7baa9', '42', 'credit.redeemed', 'applied', 'shop:late-42', NULL, 'replay', 1798132289802375, 'shop');
INSERT INTO public.events VALUES (62, '974c2245a77f7941dd032b9f7dca1bae', '43', 'credit.redeemed', 'applied', 'shop:late-43', NULL, 'replay', 1798132289802464, 'shop');
INSERT INTO public.events VALUES (63, 'd26deac9b8131df94231b4606f9f2865', '44', 'credit.redeemed', 'applied', 'shop:late-44', NULL, 'replay', 1798132289802568, 'shop');
INSERT INTO public.events VALUES (64, '7cbdd55e5a5a0de135e0fc82ea3c3cbc', '45', 'credit.redeemed', 'applied', 'shop:late-45', NULL, 'replay', 1798132289802657, 'shop');
INSERT INTO public.events VALUES (65, '182c36aff1b9f9abf30fdcd15ac04798', '46', 'credit.redeemed', 'applied', 'shop:late-46', NULL, 'replay', 1798132289802758, 'shop');
INSERT INTO public.events VALUES (66, 'fe6f950a7eab11bf1d8664ca9d74b2c4', '47', 'credit.redeemed', 'applied', 'shop:late-47', NULL, 'replay', 1798132289802931, 'shop');
INSERT INTO public.events VALUES (67, 'd064cded6afb18070635608c9bccf88d', '48', 'credit.redeemed', 'applied', 'shop:late-48', NULL, 'replay', 1798132289803044, 'shop');
INSERT INTO public.events VALUES (68, '25c7548122693ff416fd9de5f636dbcd', '49', 'credit.redeemed', 'applied', 'shop:late-49', NULL, 'replay', 1798132289803162, 'shop');
INSERT INTO public.events VALUES (69, '4614e765bd4aec4e5214bc746241e1c0', '50', 'credit.redeemed', 'applied', 'shop:late-50', NULL, 'replay', 1798132289803263, 'shop');
INSERT INTO public.events VALUES (70, 'b6d6c4f79946a882c057eef219e1a3ca', '51', 'credit.redeemed', 'applied', 'shop:late-51', NULL, 'replay', 1798132289803353, 'shop');
INSERT INTO public.events VALUES (71, '60979ccbe2afe4bff3e4acd577835949', '52', 'credit.redeemed', 'applied', 'shop:late-52', NULL, 'replay', 1798132289803477, 'shop');
INSERT INTO public.events VALUES (72, '0461cbd7554a4959e866e30f1ea065c5', '53', 'credit.redeemed', 'applied', 'shop:late-53', NULL, 'replay', 1798132289803618, 'shop');
INSERT INTO public.events VALUES (73, '0ec765546785eb1a1cd85969e77893d7', '54', 'credit.redeemed', 'applied', 'shop:late-54', NULL, 'replay', 1798132289803715, 'shop');
INSERT INTO public.events VALUES (74, '2c964708e4226a3d876b0ffd57095766', '55', 'credit.redeemed', 'applied', 'shop:late-55', NULL, 'replay', 1798132289803797, 'shop');
INSERT INTO public.events VALUES (75, 'caaefd0f3f0a97bf2854144b6bc6fede', '56', 'credit.redeemed', 'applied', 'shop:late-56', NULL, 'replay', 1798132289803884, 'shop');
INSERT INTO public.events VALUES (76, 'c9d668928806407fe3134cc62261dcec', '57', 'credit.redeemed', 'applied', 'shop:late-57', NULL, 'replay', 1798132289804000, 'shop');
INSERT INTO public.events VALUES (77, '5754b99dcee27e99130cc95d1cdff55c', '58', 'credit.redeemed', 'applied', 'shop:late-58', NULL, 'replay', 1798132289804116, 'shop');
INSERT INTO public.events VALUES (78, '46656b2dcba87776f1d253fdc7d43aee', '59', 'credit.redeemed', 'applied', 'shop:late-59', NULL, 'replay', 1798132289804231, 'shop');
INSERT INTO public.events VALUES (79, 'd63661950514e34de61e8a9e50dd6b22', '60', 'credit.redeemed', 'applied', 'shop:late-60', NULL, 'replay', 1798132289804352, 'shop');
INSERT INTO public.events VALUES (80, '422deccaf084dd5341dde591d2e3c1ec', '61', 'credit.redeemed', 'applied', 'shop:late-61', NULL, 'replay', 1798132289804466, 'shop');
INSERT INTO public.events VALUES (81, 'e6c7d4c83f404c971a9bf891d4265ea0', '62', 'credit.redeemed', 'applied', 'shop:late-62', NULL, 'replay', 1798132289804598, 'shop');
INSERT INTO public.events VALUES (82, 'f0bee303d9fde80df41a2dbf11ff676e', '63', 'credit.redeemed', 'applied', 'shop:late-63', NULL, 'replay', 1798132289804693, 'shop');
INSERT INTO public.events VALUES (83, '419959ce72536e8f39b60e6f6b4dd431', '64', 'credit.redeemed', 'applied', 'shop:late-64', NULL, 'replay', 1798132289804799, 'shop');
INSERT INTO public.events VALUES (84, 'aac2d0dcdf12a448e32bd85c4f462b88', '65', 'credit.redeemed', 'applied', 'shop:late-65', NULL, 'replay', 1798132289804901, 'shop');
INSERT INTO public.events VALUES (85, 'fb5859ef1431a0d69ed1462ec0288b75', '66', 'credit.redeemed', 'applied', 'shop:late-66', NULL, 'replay', 1798132289805024, 'shop');
INSERT INTO public.events VALUES (86, 'd0f7ff871378554eaed84b6487630b01', '67', 'credit.redeemed', 'applied', 'shop:late-67', NULL, 'replay', 1798132289805150, 'shop');
INSERT INTO public.events VALUES (87, 'b86f72c065e81d846f30847a6e04ed1a', '68', 'credit.redeemed', 'applied', 'shop:late-68', NULL, 'replay', 1798132289805278, 'shop');
INSERT INTO public.events VALUES (88, '7ad466054b8534f9d55b05fe0ae3f340', '69', 'credit.redeemed', 'applied', 'shop:late-69', NULL, 'replay', 1798132289805410, 'shop');
INSERT INTO public.events VALUES (89, '09ae2cded274e1b39909101835795bb3', '70', 'credit.redeemed', 'applied', 'shop:late-70', NULL, 'replay', 1798132289805544, 'shop');
INSERT INTO public.events VALUES (90, '537e128e4e54c4d31c1c7e235c33e0fe', '71', 'credit.redeemed', 'applied', 'shop:late-71', NULL, 'replay', 1798132289805656, 'shop');
INSERT INTO public.events VALUES (91, 'f82da26f636c70fa5e0217edb0fcad59', '72', 'credit.redeemed', 'applied', 'shop:late-72', NULL, 'replay', 1798132289805768, 'shop');
INSERT INTO public.events VALUES (92, 'aa78db11457a9e0b00461331cdb18db7', '73', 'credit.redeemed', 'applied', 'shop:late-73', NULL, 'replay', 1798132289805898, 'shop');
INSERT INTO public.events VALUES (93, 'f02a99e51dd5ba5f3c4bb4503d819796', '74', 'credit.redeemed', 'applied', 'shop:late-74', NULL, 'replay', 1798132289806042, 'shop');
INSERT INTO public.events VALUES (94, 'c4fe7851544070c940cf0a3306b25a5c', '75', 'credit.redeemed', 'applied', 'shop:late-75', NULL, 'replay', 1798132289806171, 'shop');
INSERT INTO public.events VALUES (95, 'dd1d379a157960da3460e52afcbc4c4b', '76', 'credit.redeemed', 'applied', 'shop:late-76', NULL, 'replay', 1798132289806301, 'shop');
INSERT INTO public.events VALUES (96, '871bff3a9a86f3a4c976668f93dadc7e', '77', 'credit.redeemed', 'applied', 'shop:late-77', NULL, 'replay', 1798132289806433, 'shop');
INSERT INTO public.events VALUES (97, '522135a14ba68bfda4bd7fd012cbef57', '78', 'credit.redeemed', 'applied', 'shop:late-78', NULL, 'replay', 1798132289806573, 'shop');
INSERT INTO public.events VALUES (98, 'e19ad07248834c72579b5aed3592f2c5', '79', 'credit.redeemed', 'applied', 'shop:late-79', NULL, 'replay', 1798132289806693, 'shop');
INSERT INTO public.events VALUES (99, '70c4f723f929491045010edafb00d6fc', '80', 'credit.redeemed', 'applied', 'shop:late-80', NULL, 'replay', 1798132289806890, 'shop');
INSERT INTO public.events VALUES (100, 'e7036e19d178da1bc9018fb2209b51ca', '81', 'credit.redeemed', 'applied', 'shop:late-81', NULL, 'replay', 1798132289807047, 'shop');
INSERT INTO public.events VALUES (101, '304766a0f8d3bd08946bbbcc8ae62092', '82', 'credit.redeemed', 'applied', 'shop:late-82', NULL, 'replay', 1798132289807204, 'shop');
INSERT INTO public.events VALUES (102, 'cd363fc3e6a449ee8d9442a2de73a236', '83', 'credit.redeemed', 'applied', 'shop:late-83', NULL, 'replay', 1798132289807333, 'shop');
INSERT INTO public.events VALUES (103, '82a8939646ff49a7a11f152419afd38e', '84', 'credit.redeemed', 'applied', 'shop:late-84', NULL, 'replay', 1798132289807461, 'shop');
INSERT INTO public.events VALUES (104, 'b3c5ad51dca90b269d3a078f291d6cf8', '85', 'credit.redeemed', 'applied', 'shop:late-85', NULL, 'replay', 1798132289807579, 'shop');
INSERT INTO public.events VALUES (105, '09b0bb1494c2f8bf1d84f01500681e6f', '86', 'credit.redeemed', 'applied', 'shop:late-86', NULL, 'replay', 1798132289807717, 'shop');
INSERT INTO public.events VALUES (106, 'ef17da96c33df42707fd11ee496f71fa', '87', 'credit.redeemed', 'applied', 'shop:late-87', NULL, 'replay', 1798132289807857, 'shop');
INSERT INTO public.events VALUES (107, 'd6686e573f08cabb6ebdf0496c82c708', '88', 'credit.redeemed', 'applied', 'shop:late-88', NULL, 'replay', 1798132289807980, 'shop');
INSERT INTO public.events VALUES (108, '06a1d0a2a6636118260ec28a464e9249', '89', 'credit.redeemed', 'applied', 'shop:late-89', NULL, 'replay', 1798132289808090, 'shop');
INSERT INTO public.events VALUES (109, 'c4a0b32db50d6f0fea9be539157daa8f', '90', 'credit.redeemed', 'applied', 'shop:late-90', NULL, 'replay', 1798132289808200, 'shop');
INSERT INTO public.events VALUES (110, '38a90f335ce5db055ec85bdd9650198d', '91', 'credit.redeemed', 'applied', 'shop:late-91', NULL, 'replay', 1798132289808313, 'shop');
INSERT INTO public.events VALUES (111, '734538e908f3f37e64a6a0c4fa313040', '92', 'credit.redeemed', 'applied', 'shop:late-92', NULL, 'replay', 1798132289808444, 'shop');
INSERT INTO public.events VALUES (112, 'd3c2c42ed67e68dd3649628f2c7a9401', '93', 'credit.redeemed', 'applied', 'shop:late-93', NULL, 'replay', 1798132289808565, 'shop');
INSERT INTO public.events VALUES (113, 'f585f290222a544fc8ba9ccae813fd90', '94', 'credit.redeemed', 'applied', 'shop:late-94', NULL, 'replay', 1798132289808689, 'shop');
INSERT INTO public.events VALUES (114, '775973a2cc2879faaab8de3f8482ff31', '95', 'credit.redeemed', 'applied', 'shop:late-95', NULL, 'replay', 1798132289808816, 'shop');
INSERT INTO public.events VALUES (115, '1c851b9b31a9cb3046c3a016bac7f41b', '96', 'credit.redeemed', 'applied', 'shop:late-96', NULL, 'replay', 1798132289808946, 'shop');
INSERT INTO public.events VALUES (116, 'cedb1fdf3577a54a0a1654953c4fb6f7', '97', 'credit.redeemed', 'applied', 'shop:late-97', NULL, 'replay', 1798132289809125, 'shop');
INSERT INTO public.events VALUES (117, '029c8ae1ddf236a6670c1e2eea5a22ef', '98', 'credit.redeemed', 'applied', 'shop:late-98', NULL, 'replay', 1798132289809256, 'shop');
INSERT INTO public.events VALUES (118, '3e2e193136ca64bb88b478fb296fa792', '99', 'credit.redeemed', 'applied', 'shop:late-99', NULL, 'replay', 1798132289809374, 'shop');
INSERT INTO public.events VALUES (119, 'f464f49a78ff3ce2b28414eaef03cf38', '100', 'credit.redeemed', 'applied', 'shop:late-100', NULL, 'replay', 1798132289809488, 'shop');
INSERT INTO public.events VALUES (120, '537106fd5910eb45bbdd48af52aafd1f', '101', 'credit.redeemed', 'applied', 'shop:late-101', NULL, 'replay', 1798132289809602, 'shop');
INSERT INTO public.events VALUES (121, 'd07d449031691d0176959a873b135457', '102', 'credit.redeemed', 'applied', 'shop:late-102', NULL, 'replay', 1798132289809732, 'shop');
INSERT INTO public.events VALUES (122, '59a3f7124cac0ebdbea3bbfc95b85d31', '103', 'credit.redeemed', 'applied', 'shop:late-103', NULL, 'replay', 1798132289809848, 'shop');
INSERT INTO public.events VALUES (123, 'b3f5fd49bf1abfc61f32bbfa3425b001', '104', 'credit.redeemed', 'applied', 'shop:late-104', NULL, 'replay', 1798132289809977, 'shop');
INSERT INTO public.events VALUES (124, 'e16577d04275fe5e6e6b2bb36d5578e0', '105', 'credit.redeemed', 'applied', 'shop:late-105', NULL, 'replay', 1798132289810100, 'shop');
INSERT INTO public.events VALUES (125, '2462ec6f32275b454c31b60693c7bbee', '106', 'credit.redeemed', 'applied', 'shop:late-106', NULL, 'replay', 1798132289810226, 'shop');
INSERT INTO public.events VALUES (126, '8bc2aeb8f61e9b990f9dab72ce51da31', '107', 'credit.redeemed', 'applied', 'shop:late-107', NULL, 'replay', 1798132289810373, 'shop');
INSERT INTO public.events VALUES (127, '4ec29881d236846c15262ed043ebe242', '108', 'credit.redeemed', 'applied', 'shop:late-108', NULL, 'replay', 1798132289810504, 'shop');
INSERT INTO public.events VALUES (128, '9903ecba393e2d4115b2f210aded518e', '109', 'credit.redeemed', 'applied', 'shop:late-109', NULL, 'replay', 1798132289810631, 'shop');
INSERT INTO public.events VALUES (129, 'ec907d185b72249f7b5bd26b46c08349', '110', 'credit.redeemed', 'applied', 'shop:late-110', NULL, 'replay', 1798132289810759, 'shop');
INSERT INTO public.events VALUES (130, '783bf63b890d987e5da5d1979ce150d7', '111', 'credit.redeemed', 'applied', 'shop:late-111', NULL, 'replay', 1798132289810983, 'shop');
INSERT INTO public.events VALUES (131, '14f5c2e156763ab6ec4ca303740381a6', '112', 'credit.redeemed', 'applied', 'shop:late-112', NULL, 'replay', 1798132289811137, 'shop');
INSERT INTO public.events VALUES (132, 'b48af387e2acbb88393818f61086a0be', '113', 'credit.redeemed', 'applied', 'shop:late-113', NULL, 'replay', 1798132289811269, 'shop');
INSERT INTO public.events VALUES (133, '660b8987bc17a242f43a49b2d4f96336', '114', 'credit.redeemed', 'applied', 'shop:late-114', NULL, 'replay', 1798132289811409, 'shop');
INSERT INTO public.events VALUES (134, '36e531ceacfd4504f0ed682834da6007', '115', 'credit.redeemed', 'applied', 'shop:late-115', NULL, 'replay', 1798132289811559, 'shop');
INSERT INTO public.events VALUES (135, '254ea2f1b0d47a18328a5a2b7f02f8fa', '116', 'credit.redeemed', 'applied', 'shop:late-116', NULL, 'replay', 1798132289811695, 'shop');
INSERT INTO public.events VALUES (136, '9b2b9e7e33fdabdb4b2465757ede934f', '117', 'credit.redeemed', 'applied', 'shop:late-117', NULL, 'replay', 1798132289811836, 'shop');
INSERT INTO public.events VALUES (137, 'fee74a4f66ba59f2a663f5b230233ee1', '118', 'credit.redeemed', 'applied', 'shop:late-118', NULL, 'replay', 1798132289811947, 'shop');
INSERT INTO public.events VALUES (138, '79be287f67e467b76f7de9bf7ab02d91', '119', 'credit.redeemed', 'applied', 'shop:late-119', NULL, 'replay', 1798132289812067, 'shop');
INSERT INTO public.events VALUES (139, '50631da8c2d5348cca43b65bdac91603', '120', 'credit.redeemed', 'applied', 'shop:late-120', NULL, 'replay', 1798132289812190, 'shop');
INSERT INTO public.events VALUES (140, '9209480862848c194bb43d1050e45f58', '121', 'credit.redeemed', 'applied', 'shop:late-121', NULL, 'replay', 1798132289812309, 'shop');
INSERT INTO public.events VALUES (141, 'd97a6bba0f55de35f4262073084f6435', '122', 'credit.redeemed', 'applied', 'shop:late-122', NULL, 'replay', 1798132289812435, 'shop');
INSERT INTO public.events VALUES (142, '068f33325d61094da8bacfdcda0bc3a5', '123', 'credit.redeemed', 'applied', 'shop:late-123', NULL, 'replay', 1798132289812507, 'shop');
INSERT INTO public.events VALUES (143, '38ee19978381450a4e21f3c0d3dd7769', '124', 'credit.redeemed', 'applied', 'shop:late-124', NULL, 'replay', 1798132289812566, 'shop');
INSERT INTO public.events VALUES (144, 'a588d8d370fdbae9cc6b4631678e777b', '125', 'credit.redeemed', 'applied', 'shop:late-125', NULL, 'replay', 1798132289812624, 'shop');
INSERT INTO public.events VALUES (145, '930c0c4e0bad9046423c5fff1745c762', '126', 'credit.redeemed', 'applied', 'shop:late-126', NULL, 'replay', 1798132289812684, 'shop');
INSERT INTO public.events VALUES (146, '8d2a6d6da44df47480e309259e359575', '127', 'credit.redeemed', 'applied', 'shop:late-127', NULL, 'replay', 1798132289812744, 'shop');
INSERT INTO public.events VALUES (147, 'fc3dc8c3edf887a856cb37c6fada6770', '128', 'credit.redeemed', 'applied', 'shop:late-128', NULL, 'replay', 1798132289812815, 'shop');
INSERT INTO public.events VALUES (148, '30f9aec6313da7d5f3766d4d2bedcfd6', '129', 'credit.redeemed', 'applied', 'shop:late-129', NULL, 'replay', 1798132289812873, 'shop');
INSERT INTO public.events VALUES (149, 'f738471c31a0ea88488f2a8eba63cfa0', '130', 'credit.redeemed', 'applied', 'shop:late-130', NULL, 'replay', 1798132289812940, 'shop');
INSERT INTO public.events VALUES (150, '38d546e9f239164b33d171402b6c502f', '131', 'credit.redeemed', 'applied', 'shop:late-131', NULL, 'replay', 1798132289812998, 'shop');
INSERT INTO public.events VALUES (151, '738e494d7de25f5436840e344918102c', '132', 'credit.redeemed', 'applied', 'shop:late-132', NULL, 'replay', 1798132289813062, 'shop');
INSERT INTO public.events VALUES (152, '27be85a0a205fef0d2f3c5be79bf2bad', '133', 'credit.redeemed', 'applied', 'shop:late-133', NULL, 'replay', 1798132289813122, 'shop');
INSERT INTO public.events VALUES (153, 'e3abbfb29c4f47bfc3c5962c943e1b6e', '134', 'credit.redeemed', 'applied', 'shop:late-134', NULL, 'replay', 1798132289813179, 'shop');
INSERT INTO public.events VALUES (154, '79555e02a66a1cacc879bf96c537f67d', '135', 'credit.redeemed', 'applied', 'shop:late-135', NULL, 'replay', 1798132289813235, 'shop');
INSERT INTO public.events VALUES (155, '0eb211a8c60517d4dc4e2822ed71848d', '136', 'credit.redeemed', 'applied', 'shop:late-136', NULL, 'replay', 1798132289813295, 'shop');
INSERT INTO public.events VALUES (156, '248077337ed188fa7a8edab4f4df1c25', '137', 'credit.redeemed', 'applied', 'shop:late-137', NULL, 'replay', 1798132289813353, 'shop');
INSERT INTO public.events VALUES (157, '19b7dd268a1732275e0bf504d8d4b563', '138', 'credit.redeemed', 'applied', 'shop:late-138', NULL, 'replay', 1798132289813415, 'shop');
INSERT INTO public.events VALUES (158, '1057e942ee6b6dcd8421399f991927a3', '139', 'credit.redeemed', 'applied', 'shop:late-139', NULL, 'replay', 1798132289813471, 'shop');
INSERT INTO public.events VALUES (159, 'bc66d465ed05a9c36357bddcb79e383e', '140', 'credit.redeemed', 'applied', 'shop:late-140', NULL, 'replay', 1798132289813527, 'shop');
INSERT INTO public.events VALUES (160, '87fd42e29596c69210a82b95f1346d2a', '141', 'credit.redeemed', 'applied', 'shop:late-141', NULL, 'replay', 1798132289813653, 'shop');
INSERT INTO public.events VALUES (161, '3efaf8adcf248e1163ed432a40cc3017', '142', 'credit.redeemed', 'applied', 'shop:late-142', NULL, 'replay', 1798132289813726, 'shop');
INSERT INTO public.events VALUES (162, 'ca9b9215d361065d3d2020dc1772d3e9', '143', 'credit.redeemed', 'applied', 'shop:late-143', NULL, 'replay', 1798132289813827, 'shop');
INSERT INTO public.events VALUES (163, 'fb14dbcea4c484d4d395f86c8b2f38f2', '144', 'credit.redeemed', 'applied', 'shop:late-144', NULL, 'replay', 1798132289813950, 'shop');
INSERT INTO public.events VALUES (164, '3a76a72bd52aac3702346266f756a307', '145', 'credit.redeemed', 'applied', 'shop:late-145', NULL, 'replay', 1798132289814025, 'shop');
INSERT INTO public.events VALUES (165, 'f42f4bb90bbf9ac8fddd1364c1e037a8', '146', 'credit.redeemed', 'applied', 'shop:late-146', NULL, 'replay', 1798132289814088, 'shop');
INSERT INTO public.events VALUES (166, 'a6a462c0edebaaa6623f5709eb703f0e', '147', 'credit.redeemed', 'applied', 'shop:late-147', NULL, 'replay', 1798132289814148, 'shop');
INSERT INTO public.events VALUES (167, '53e1619f41bd953f8e84db0440437c04', '148', 'credit.redeemed', 'applied', 'shop:late-148', NULL, 'replay', 1798132289814204, 'shop');
INSERT INTO public.events VALUES (168, 'ad6f676a34b854f8f59ff484f88096c7', '149', 'credit.redeemed', 'applied', 'shop:late-149', NULL, 'replay', 1798132289814264, 'shop');
INSERT INTO public.events VALUES (169, 'ebd3adf47f7c5b6243f253ccd623e39c', '150', 'credit.redeemed', 'applied', 'shop:late-150', NULL, 'replay', 1798132289814320, 'shop');
INSERT INTO public.events VALUES (170, 'feb1711fa5ffc8af273e9f700aee2f08', '151', 'credit.redeemed', 'applied', 'shop:late-151', NULL, 'replay', 1798132289814376, 'shop');
INSERT INTO public.events VALUES (171, '14c99efa47cbbef209737431f0c3ec83', '152', 'credit.redeemed', 'applied', 'shop:late-152', NULL, 'replay', 1798132289814435, 'shop');
INSERT INTO public.events VALUES (172, '3379d2588a630ce96a4438238fa0abbb', '153', 'credit.redeemed', 'applied', 'shop:late-153', NULL, 'replay', 1798132289814491, 'shop');
INSERT INTO public.events VALUES (173, 'fd8c009d93f6f6b4c33e3f0e8da2f6bd', '154', 'credit.redeemed', 'applied', 'shop:late-154', NULL, 'replay', 1798132289814550, 'shop');
INSERT INTO public.events VALUES (174, 'cb646f2759e31b7cdcaf402ce590ea98', '155', 'credit.redeemed', 'applied', 'shop:late-155', NULL, 'replay', 1798132289814608, 'shop');
INSERT INTO public.events VALUES (175, 'd908d4188ff45dd8f0b528e03995a763', '156', 'credit.redeemed', 'applied', 'shop:late-156', NULL, 'replay', 1798132289814675, 'shop');
INSERT INTO public.events VALUES (176, '4dab855f0e9cb64682f44c80c1eb5dd9', '157', 'credit.redeemed', 'applied', 'shop:late-157', NULL, 'replay', 1798132289814826, 'shop');
INSERT INTO public.events VALUES (177, 'f16f00510648ca0345571d425894ac2b', '158', 'credit.redeemed', 'applied', 'shop:late-158', NULL, 'replay', 1798132289814954, 'shop');
INSERT INTO public.events VALUES (178, '737a4f517f3fed7e14c41a477e3db044', '159', 'credit.redeemed', 'applied', 'shop:late-159', NULL, 'replay', 1798132289815088, 'shop');
INSERT INTO public.events VALUES (179, 'a257f272c39cf9fcfff1aa53698335c8', '160', 'credit.redeemed', 'applied', 'shop:late-160', NULL, 'replay', 1798132289815228, 'shop');
INSERT INTO public.events VALUES (180, '58e338aff88d18ddaccc10cb735cc2d5', '161', 'credit.redeemed', 'applied', 'shop:late-161', NULL, 'replay', 1798132289815335, 'shop');
INSERT INTO public.events VALUES (181, 'e6f23725b4d167a8beaf87e702e9e2cd', '162', 'credit.redeemed', 'applied', 'shop:late-162', NULL, 'replay', 1798132289815485, 'shop');
INSERT INTO public.events VALUES (182, '04ae91503f5e1eff4c2027f8448c69b9', '163', 'credit.redeemed', 'applied', 'shop:late-163', NULL, 'replay', 1798132289815635, 'shop');
INSERT INTO public.events VALUES (183, 'a9d89c4e176dc640345e2d9866e3862a', '164', 'credit.redeemed', 'applied', 'shop:late-164', NULL, 'replay', 1798132289815732, 'shop');
INSERT INTO public.events VALUES (184, '4b579e6204298add0d46e56836e427de', '165', 'credit.redeemed', 'applied', 'shop:late-165', NULL, 'replay', 1798132289815802, 'shop');
INSERT INTO public.events VALUES (185, 'd2d9f93509058aa6f7d76846f2013bac', '166', 'credit.redeemed', 'applied', 'shop:late-166', NULL, 'replay', 1798132289815863, 'shop');
INSERT INTO public.events VALUES (186, '08b5b5a970d33f7c4268c2818c0bbc71', '167', 'credit.redeemed', 'applied', 'shop:late-167', NULL, 'replay', 1798132289815933, 'shop');
INSERT INTO public.events VALUES (187, '6e11f628f928de5d560258f0155a7ea4', '168', 'credit.redeemed', 'applied', 'shop:late-168', NULL, 'replay', 1798132289816022, 'shop');
INSERT INTO public.events VALUES (188, '708157639ff8d984bcd0a5ac45849841', '169', 'credit.redeemed', 'applied', 'shop:late-169', NULL, 'replay', 1798132289816141, 'shop');
INSERT INTO public.events VALUES (189, '76c743ab62db4d7215c720ad5d38dfb3', '170', 'credit.redeemed', 'applied', 'shop:late-170', NULL, 'replay', 1798132289816275, 'shop');
INSERT INTO public.events VALUES (190, 'fb0f9fb1cd98f93f84e6c3904b4dd4b7', '171', 'credit.redeemed', 'applied', 'shop:late-171', NULL, 'replay', 1798132289816392, 'shop');
INSERT INTO public.events VALUES (191, '7d202a9f6c716ce523580c3a92c68c30', '172', 'credit.redeemed', 'applied', 'shop:late-172', NULL, 'replay', 1798132289816520, 'shop');
INSERT INTO public.events VALUES (192, '990caf3146388d0b09ffe2575c23f06c', '173', 'credit.redeemed', 'applied', 'shop:late-173', NULL, 'replay', 1798132289816634, 'shop');
INSERT INTO public.events VALUES (193, 'c4068a5c8aa82b23f02b78f394cda0b6', '174', 'credit.redeemed', 'applied', 'shop:late-174', NULL, 'replay', 1798132289816740, 'shop');
INSERT INTO public.events VALUES (194, 'a91ec874eda51bb1e85d9c71c774303d', '175', 'credit.redeemed', 'applied', 'shop:late-175', NULL, 'replay', 1798132289816839, 'shop');
INSERT INTO public.events VALUES (195, '45f750b3c11c009baaa38e3beafa73bc', '176', 'credit.redeemed', 'applied', 'shop:late-176', NULL, 'replay', 1798132289816935, 'shop');
INSERT INTO public.events VALUES (196, '52f7c02cc221052ee03f25f7e9e664d1', '177', 'credit.redeemed', 'applied', 'shop:late-177', NULL, 'replay', 1798132289817026, 'shop');
INSERT INTO public.events VALUES (197, '17886d0f0a9f30f0f46523dfc0ca2b01', '178', 'credit.redeemed', 'applied', 'shop:late-178', NULL, 'replay', 1798132289817119, 'shop');
INSERT INTO public.events VALUES (198, '011c9a66b102fd9656c9d7c68ad02b41', '179', 'credit.redeemed', 'applied', 'shop:late-179', NULL, 'replay', 1798132289817213, 'shop');
INSERT INTO public.events VALUES (199, 'af747e9f9646a7decf3107e6b9b7eaf1', '180', 'credit.redeemed', 'applied', 'shop:late-180', NULL, 'replay', 1798132289817315, 'shop');
INSERT INTO public.events VALUES (200, '441ed99ba8010cf421e3e0056ad25f72', '181', 'credit.redeemed', 'applied', 'shop:late-181', NULL, 'replay', 1798132289817412, 'shop');
INSERT INTO public.events VALUES (201, '45c412b127dc5ad78696f0d958d6261d', '182', 'credit.redeemed', 'applied', 'shop:late-182', NULL, 'replay', 1798132289817535, 'shop');
INSERT INTO public.events VALUES (202, '6731426d72a7dc41724392c0e229c2a3', '183', 'credit.redeemed', 'applied', 'shop:late-183', NULL, 'replay', 1798132289817688, 'shop');
INSERT INTO public.events VALUES (203, '67b17891d4b120057fa2f7b77d4fa8c8', '184', 'credit.redeemed', 'applied', 'shop:late-184', NULL, 'replay', 1798132289817820, 'shop');
INSERT INTO public.events VALUES (204, 'c6283a9520c26b75aa7814fe0553cbab', '185', 'credit.redeemed', 'applied', 'shop:late-185', NULL, 'replay', 1798132289817936, 'shop');
INSERT INTO public.events VALUES (205, 'b0b08dd9fef5d68a1db43ba7cce69d47', '186', 'credit.redeemed', 'applied', 'shop:late-186', NULL, 'replay', 1798132289818064, 'shop');
INSERT INTO public.events VALUES (206, '4681620de0c29f3f66c67d4e70c3f28e', '187', 'credit.redeemed', 'applied', 'shop:late-187', NULL, 'replay', 1798132289818201, 'shop');
INSERT INTO public.events VALUES (207, 'f3f5ed459ad542978b88861a88bbf939', '188', 'credit.redeemed', 'applied', 'shop:late-188', NULL, 'replay', 1798132289818337, 'shop');
INSERT INTO public.events VALUES (208, '46e8ae960ac04b373d226bacd3dd2b42', '189', 'credit.redeemed', 'applied', 'shop:late-189', NULL, 'replay', 1798132289818457, 'shop');
INSERT INTO public.events VALUES (209, '9761f9fb60499a0318849bc9326a1139', '190', 'credit.redeemed', 'applied', 'shop:late-190', NULL, 'replay', 1798132289818566, 'shop');
INSERT INTO public.events VALUES (210, '119bd59469ca375629e11be4eb61304d', '191', 'credit.redeemed', 'applied', 'shop:late-191', NULL, 'replay', 1798132289818695, 'shop');
INSERT INTO public.events VALUES (211, '4297265b2cba9f8ba2d5aa9fa0151114', '192', 'credit.redeemed', 'applied', 'shop:late-192', NULL, 'replay', 1798132289818890, 'shop');
INSERT INTO public.events VALUES (212, '419911c03fdff32e0b9463ce3e33c3d1', '193', 'credit.redeemed', 'applied', 'shop:late-193', NULL, 'replay', 1798132289819032, 'shop');
INSERT INTO public.events VALUES (213, '75b40c519f261aaef25865e213215046', '194', 'credit.redeemed', 'applied', 'shop:late-194', NULL, 'replay', 1798132289819219, 'shop');
INSERT INTO public.events VALUES (214, 'd5d076c03c1696b927818713502d5bf2', '195', 'credit.redeemed', 'applied', 'shop:late-195', NULL, 'replay', 1798132289819348, 'shop');
INSERT INTO public.events VALUES (215, 'b49690c6e751fa38e2d295d872183046', '196', 'credit.redeemed', 'applied', 'shop:late-196', NULL, 'replay', 1798132289819469, 'shop');
INSERT INTO public.events VALUES (216, 'dc94e40b5c5a4fc668c93247ef1cdf53', '197', 'credit.redeemed', 'applied', 'shop:late-197', NULL, 'replay', 1798132289819608, 'shop');
INSERT INTO public.events VALUES (217, '3a7d22df4add064a74070da7b87afb3a', '198', 'credit.redeemed', 'applied', 'shop:late-198', NULL, 'replay', 1798132289819741, 'shop');
INSERT INTO public.events VALUES (218, 'c90f2b5d750e51d3c90e46bcb885c9ca', '199', 'credit.redeemed', 'applied', 'shop:late-199', NULL, 'replay', 1798132289819874, 'shop');
INSERT INTO public.events VALUES (219, 'b07d5a1baac1181a09a84207ef81e849', '200', 'credit.redeemed', 'applied', 'shop:late-200', NULL, 'replay', 1798132289820015, 'shop');
INSERT INTO public.former_lines VALUES ('SLIP', 7, '\x225c2a7d1c69433f1baba0d11662300cf57f7bd3c4118a86786dd5d7a3e1994a');
INSERT INTO public.grants VALUES (1, 'SC-1001', 'USD', 'active', 10000, 1772323200000000, NULL, '[]', 'Gift card', 'ada', NULL, '773ba8f10f398c7697fa724b23b9489d-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (2, 'SC-1002', 'USD', 'active', 2500, 1772323200000000, 1773619199999999, '[]', 'Spring promotion', 'ada', NULL, '6df109ea9368a1902327ad3b5a1ccd9a-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (3, 'SC-1002', 'USD', 'active', 1000, 1772409600000000, NULL, '[]', 'Late delivery, with apologies', 'ada', NULL, 'd535271bde1a6d84f8a1fb18e477a2e6-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (4, 'SC-1003', 'EUR', 'active', 6000, 1772409600000000, NULL, '[]', 'Returned Gaiwan from Café Süd', 'ada', NULL, '9c0b1ccf363407bf7293bc2200204ebc-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (5, 'SC-1004', 'JPY', 'active', 5000, 1772409600000000, NULL, '[]', '[erased]', 'ada', NULL, '2c34e94efd842a901618e2b2e29efdcd-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (6, 'SC-1005', 'USD', 'active', 2000, 1772582400000000, NULL, '[]', 'Referral', 'ada', NULL, 'a0ac8a0743894e96a86ba9a7131601c0-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (7, 'SC-1006', 'GBP', 'active', 4000, 1773360000000000, NULL, '[]', 'Broken cup', 'ada', NULL, 'f3da6af832f1239c2e2f9f8dd2a10507-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (8, 'SC-1001', 'USD', 'active', 3000, 1798132282034625, 32472230399999999, '[{"at":"2026-12-24T17:11:22.070423Z","change":-500,"expires_at":"2999-01-01T23:59:59.999999Z","author":"ada","withheld":0,"void_from":null}]', 'It''s a gift', 'ada', NULL, NULL, 'grant', NULL, NULL);
INSERT INTO public.grants VALUES (9, 'SC-1001', 'USD', 'pending', 500, 1798132282110490, NULL, '[]', 'Late parcel', 'ada', NULL, NULL, 'grant', NULL, NULL);
INSERT INTO public.grants VALUES (10, 'SC-1002', 'USD', 'active', 100, 1798132282399412, 32472230399999999, '[]', 'One account', 'ada', NULL, NULL, 'transfer_in', NULL, NULL);
INSERT INTO public.grants VALUES (11, 'SLIP', 'EUR', 'undone', 900, 1798132282473744, NULL, '[]', 'A slip', 'ada', NULL, NULL, 'grant', NULL, 1773619200000000);
INSERT INTO public.grants VALUES (12, 'SOON', 'USD', 'active', 400, 1798132283273691, 1798132288000000, '[]', 'Brief', 'ada', NULL, NULL, 'grant', NULL, NULL);
INSERT INTO public.grants VALUES (13, 'LATE', 'USD', 'active', 30000, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '31b448f587da7f459609f62f34be6a1c-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (14, 'BULK', 'USD', 'active', 100, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '2870adadc6b2647196022c3d16d0e652-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (15, 'BULK', 'USD', 'active', 200, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'c3957491b36e230326e72b48441095a9-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (16, 'BULK', 'USD', 'active', 300, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '17a05b1bd1ba2f4bd826d871d7188584-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (17, 'BULK', 'USD', 'active', 400, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'b44453954989a35342544c947d2d8cfd-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (18, 'BULK', 'USD', 'active', 500, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '5565d846a731cfcbbdb4ee1e7dcbaa37-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (19, 'BULK', 'USD', 'active', 600, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '754326d055185eb873793122a94428c2-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (20, 'BULK', 'USD', 'active', 700, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '62b0b57851f4f1d8fe3fc9ac321ba120-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (21, 'BULK', 'USD', 'active', 800, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '0d550e9e972bef978329c0106491789c-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (22, 'BULK', 'USD', 'active', 900, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '247972f3b0de2d3e64680fa5d4681c42-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (23, 'BULK', 'USD', 'active', 1000, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'cba69ffbefde819cccd5a81914333316-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (24, 'BULK', 'USD', 'active', 1100, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '6254cba309c4039ccb6d68be0f76c4f0-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (25, 'BULK', 'USD', 'active', 1200, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'f7586d5cb74844a6ffb543a79f1ec1a5-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (26, 'BULK', 'USD', 'active', 1300, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '978ef9c2e68a1e070f3096ae36b659e9-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (27, 'BULK', 'USD', 'active', 1400, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'db258ad09cb827391d1c6359760b2ffa-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (28, 'BULK', 'USD', 'active', 1500, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'd75010ac78d8f6c9ea1116d4fe30d0e2-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (29, 'BULK', 'USD', 'active', 1600, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '8f93f2badfd00bbf76fe43e8db55e0bd-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (30, 'BULK', 'USD', 'active', 1700, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'ea4a42cae0cd8dec544cffea3cb09d88-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (31, 'BULK', 'USD', 'active', 1800, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '4b296efbe9d71809941e5a80995d365d-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (32, 'BULK', 'USD', 'active', 1900, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'b8452113e17709c2aaf317ba38e42e2a-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (33, 'BULK', 'USD', 'active', 2000, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '57f6fe6fc85e64fcbc24201fbb301ac4-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (34, 'BULK', 'USD', 'active', 2100, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '1e03b5bae5e78fc48d1806d04ba1fa71-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (35, 'BULK', 'USD', 'active', 2200, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'c9f684999c9eda2fe1b7beb755bdf123-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (36, 'BULK', 'USD', 'active', 2300, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'c89e215ea7620b78f680d5bc04d43aab-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (37, 'BULK', 'USD', 'active', 2400, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '6d1c4a6f36bef1b0eb69615747010e9c-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (38, 'BULK', 'USD', 'active', 2500, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'ae182ec44593f7474265bac47ea3c453-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (39, 'BULK', 'USD', 'active', 2600, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'e686b27f595f85ce7fcca848d0f64a83-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (40, 'BULK', 'USD', 'active', 2700, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'ae9315cd7ea16686fc92fca0b3cc1252-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (41, 'BULK', 'USD', 'active', 2800, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '3254eede090c64e6ca88a2a6c7a9c69a-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (42, 'BULK', 'USD', 'active', 2900, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '46876d3cd4572907959207c8fff60944-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (43, 'BULK', 'USD', 'active', 3000, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '59cb1c200cde56274dc4cd698af45fe3-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (44, 'BULK', 'USD', 'active', 3100, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'eac69b1a596e9580fb5dbb29ac926467-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (45, 'BULK', 'USD', 'active', 3200, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '1ebf93694da29fd70b0c6bfe09c93dc7-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (46, 'BULK', 'USD', 'active', 3300, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '4cebd52e9de1b8efaee1bbbac2ec90de-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (47, 'BULK', 'USD', 'active', 3400, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'e1170673a807c176a5638e2381164b41-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (48, 'BULK', 'USD', 'active', 3500, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '9d81678b467a428f70655dc4865834e0-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (49, 'BULK', 'USD', 'active', 3600, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '6f24cbb44489db614c692100bb04c01b-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (50, 'BULK', 'USD', 'active', 3700, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'bf9ca56852437f51a30a506e7377786b-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (51, 'BULK', 'USD', 'active', 3800, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'cc2475925ce2f239addda8a3bb0bb471-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (52, 'BULK', 'USD', 'active', 3900, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'e69b3ec3ad5e51b2d10778451fc2153b-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (53, 'BULK', 'USD', 'active', 4000, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'b22abc4c78c03bff53e63ceb7239e4b8-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (54, 'BULK', 'USD', 'active', 4100, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'e84be477c98e43d4b71ca13bffe0431e-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (55, 'BULK', 'USD', 'active', 4200, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '9a613eb3c6dec84930b282bfd1a7157b-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (56, 'BULK', 'USD', 'active', 4300, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '681cccd11fcf374d24d72b05fd9dd6d0-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (57, 'BULK', 'USD', 'active', 4400, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '22a6eb406d0929a82262bbf833c92092-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (58, 'BULK', 'USD', 'active', 4500, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '2a6b0721bfb96304bab11898662e1a7e-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (59, 'BULK', 'USD', 'active', 4600, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '1d5d3ea8c6b4f9a5420cf2aa1c0d78c7-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (60, 'BULK', 'USD', 'active', 4700, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'fd429d40c297492e1d7f6aacd08fd33d-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (61, 'BULK', 'USD', 'active', 4800, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '6654e4285a2b8f07181f39f4eb6b2556-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (62, 'BULK', 'USD', 'active', 4900, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'f5b3e3c638846a097600d4a0f51b7e53-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (63, 'BULK', 'USD', 'active', 5000, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '81965294280f7782dfc3ae87c248bdb5-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (64, 'BULK', 'USD', 'active', 5100, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '610efbff853290df53c96a1c9404a308-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (65, 'BULK', 'USD', 'active', 5200, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'ce3a4e2ab5d44fd986d388239de5e72f-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (66, 'BULK', 'USD', 'active', 5300, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'b1bc8d19aee20f7953963a74076d684a-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (67, 'BULK', 'USD', 'active', 5400, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '3e98a1a76eeb4196384c9b63abea1dd8-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (68, 'BULK', 'USD', 'active', 5500, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'c8e1cf674b00506dd91aa3b72591476f-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (69, 'BULK', 'USD', 'active', 5600, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '37e956d43bb9bf8510e0ef4c5b6fb8d2-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (70, 'BULK', 'USD', 'active', 5700, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '13b862cc027ccfea8618eafebcc4c33b-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (71, 'BULK', 'USD', 'active', 5800, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '7766179168999163d0068445789a9eb8-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (72, 'BULK', 'USD', 'active', 5900, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '8e7148b8ae2696c9bda0f6a94878500d-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (73, 'BULK', 'USD', 'active', 6000, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'de1733d93d55d13e9b5faab918736848-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (74, 'BULK', 'USD', 'active', 6100, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'a8c334afc7c263229932406393481fce-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (75, 'BULK', 'USD', 'active', 6200, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '29d52b865c5528d805ac820b1d4e2345-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (76, 'BULK', 'USD', 'active', 6300, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '267e7feb80e481824b94317382ed3ced-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (77, 'BULK', 'USD', 'active', 6400, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '4dcbd4092fcedeeea2fcc1fad872c6f5-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (78, 'BULK', 'USD', 'active', 6500, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '862edf0eb1ea1c35e40b146baaedb2d6-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (79, 'BULK', 'USD', 'active', 6600, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '903c9de71274373c2d884f5202bbc93a-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (80, 'BULK', 'USD', 'active', 6700, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'f2fb293dbe456d3c2c64e385c495b15d-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (81, 'BULK', 'USD', 'active', 6800, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '6147517560bb41306558ab6ac35c923a-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (82, 'BULK', 'USD', 'active', 6900, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '47d52bed0d94c704d0c8284abb074ca6-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (83, 'BULK', 'USD', 'active', 7000, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'e54bbb4d991ff98b091cef24d20f4cec-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (84, 'BULK', 'USD', 'active', 7100, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '878173467b0f3a742f58ae0e848b1d29-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (85, 'BULK', 'USD', 'active', 7200, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'e14fbb1b5058c1cc541fa4a90a5b93b2-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (86, 'BULK', 'USD', 'active', 7300, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '049dbba38a3c07063d6d60e209e13144-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (87, 'BULK', 'USD', 'active', 7400, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '4de4012cdf566cf3df1b96cce59a8689-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (88, 'BULK', 'USD', 'active', 7500, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '1fae47b7fe780c0974637d260efbd5ed-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (89, 'BULK', 'USD', 'active', 7600, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '954439620ef2fe4b56a627d4132bc6ca-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (90, 'BULK', 'USD', 'active', 7700, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '252baa318f13d214a333572d3833e2df-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (91, 'BULK', 'USD', 'active', 7800, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '1113ed09546a2d91396c2d704bb7dc24-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (92, 'BULK', 'USD', 'active', 7900, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '9cee85191efd929f5416017f23421fdf-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (93, 'BULK', 'USD', 'active', 8000, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '93a232e52a2525ab243f2d5ce6fe5efe-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (94, 'BULK', 'USD', 'active', 8100, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '4e36fcda1bf78476928cea633f93b979-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (95, 'BULK', 'USD', 'active', 8200, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '95cfa7d9899e02bda6e92ae0681bd45b-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (96, 'BULK', 'USD', 'active', 8300, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '2bce050368af14cd4e22ce7ad5e47141-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (97, 'BULK', 'USD', 'active', 8400, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'ab02267842f00b6f122a8fdef2bc96e5-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (98, 'BULK', 'USD', 'active', 8500, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'fc16d5a8e1af07bb56c20ff0df1f6b31-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (99, 'BULK', 'USD', 'active', 8600, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '4757041dc1e4843bcfa61c21ddd2f359-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (100, 'BULK', 'USD', 'active', 8700, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '6105d9f25e170bde8e34a7ef06591d4e-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (101, 'BULK', 'USD', 'active', 8800, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '4939a39bc9b94858db6fb9bae7b0dfe8-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (102, 'BULK', 'USD', 'active', 8900, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '5eaca5cc7aba9c5947b45188637160c1-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (103, 'BULK', 'USD', 'active', 9000, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '2bd508c730ae0c236320c39d76063b84-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (104, 'BULK', 'USD', 'active', 9100, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '5396a51c44c9c5cb8c13446902deea43-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (105, 'BULK', 'USD', 'active', 9200, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '5fc7fcda068b0714728565e1dcd9470b-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (106, 'BULK', 'USD', 'active', 9300, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'e4a7c11314233f61577aca002b5d7ae3-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (107, 'BULK', 'USD', 'active', 9400, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'd026b6b61a265b03168a7a463b2fc12a-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (108, 'BULK', 'USD', 'active', 9500, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'be155d1b5b78c5255f3f36feb7c9d05c-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (109, 'BULK', 'USD', 'active', 9600, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '18dfc833ed6b02c5feb2956796e6fd9a-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (110, 'BULK', 'USD', 'active', 9700, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, 'ca3cb1d38b71a252611ae949e394ca22-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (111, 'BULK', 'USD', 'active', 9800, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '4e0e56efe48136e51124948841868382-1', 'import', NULL, NULL);
INSERT INTO public.grants VALUES (112, 'BULK', 'USD', 'active', 9900, 1775001600000000, NULL, '[]', NULL, 'ada', NULL, '8fd8bf88f386fe29a96ecd4a5bbad8f8-1', 'import', NULL, NULL);
INSERT INTO public.holds VALUES ('SC-1001', 's', 300, 33334132283239322);
INSERT INTO public.holds VALUES ('SOON', 't', 100, 33334132283293912);
INSERT INTO public.import_chunks VALUES (2, 'ada', '\x28b52ffd605965454a00eae3301f1f40ab92e2fbbac2fdc251636e9289be3210d8ca483b8aa2a8c8e6531445d7042a02d601d4015b8bac114f319b79b33e04d55289dfb0c56abc3d4349cde8f894ccca0fdebe932d9dba73f94d4bf49248ab583cc3f13028541cf1c8b743f8fc5c0c768a2a1b0fd54f374ce530a46c68972969eb85f0d07991e9f330ec10ed18bfdf6e7e8569822dd8aa8f2885f6933e0cbd449dfab48335504f55441375af2ff13d61064fead02747fb2fd461f921ab3a94c40ec68ba212cf66931783ff75f6652bcf4c21b847b9eb5a5b82ef4bf98c113d23742acea28f78fedd4421436cdf44bb0dc6435d9db25e7b84e530faa8a5150f6a111f649f2412155e8aa792b69283285e3edd0ab139d97073a67dea56a717829ddeafa647c8a8db55e623d9611a59687ae34378d0502b16d7dce7ab77f6c57eeba471df70584ce160a8a19c89ee36446b843496ddeebb4bd93963098de520b4b2f1e8544743c3a30c3b333d640d595143ca7d64dea24d9de40f8f4c7aabfe3a9fb9e8fbf20dd325572e3a8c0e8c3deeb7835c2676ddc5f0c3a42082af00610706092a3884090938a8f01476810a101e589070c18105be30c1293c03131c58b8d06f6182040beba0c25378b080039f40410203221844308828406241c5829b98040c12585807fe172a5478904041448430486041c2850911368182040110d0200183040fb484a740e1425b785081bf81040a2040b8208141027fe080c2479860a1c2854ea020810003340020018304fec0c14b780021818204b260a4a6bcd0f4d87ae71ce3872d4d5bfcb5040c123cf00a245030210c123430814202080e081e866ed4db1ed353aa29f34737ad3e50a0e9e805ce9653f453edf2c0a7ca5fa3c343bd9ea6d9b9f3d18cbb2961c183908e49f11623968574cf6036551b1b4de5ff58c513121e47632dddd1c37d980ce33b460c4ce2677736430c6bd7c277aaf9f9151eaa3814f9966a89d05c35ee50cf758384f2de337a5477c95254654a388e5bcee4f0fcbf740d6691388c8c76c8e74e0f14aecfaf566f2837c6bfd623192d738eea43bda935e0703dbc3e04d72051887b3bac9f469f182adee1da62f867a6a25edd913479ebde30dd03d1bf563b514c7da7c9760a2151c74c35bf69eed811153e8f62f93004193d17324fa86a581c698ba3c7d711f2697fe74d5b0cd1f479bacd7c74129d0d074af3886d147ea7d87028193218590895e0c6f7e0e4a7c3f2e01c1f435d9a4da8db5190a47a313a654bd9ba78ced0351fd12bfd68ca1fedd0e4ad3c97a14d094a9de4f04e92b2226c4348660f7ccb946d97abaf03ea504118c352cce53b62c8adbdc48e21fec09fae573dc3f0656f6b4883b274450ff3bc2af198f6f19b89e839a0f4dd6043a1985eccfe4560d1b07ad36d83dc84d580f89bd5ef9cd1831de15acf5c9caa1a1f8fcde0f56d3bbd436bf317d4f9b7cdf96bc3954bf1fe837f5655c958e78b471bfae0356c5cd50d01e37a4878c7dbfcd2830df9e05bb775bea5f279e48683e3f2837636edd2c871604647e789f95b150a4e578f9fea86a90d86bf1895c6c3fc3911063693bfd6655155cf4ad82e0e3a6e2eb739a8d7c3e0b15ef3e3ef4994f2f3043dd3d4aa609ef6f98019344458d14d23ac76816583fb07e285f5b70fffa0c47f122311256369665ca5771721430e3e4f3dd86076d703713a09b6ab619e1d59f623a36a6a84641fd7e08018416c3f787569a9d58fd216a9c7cb3418914eb52ce5ded1a187ddf0193d98b90f9e7ca625593e88bfd9cdfd6aefcd72a9db30affc651aef2483cc469d9c29fae571a533cee413c72df3e7b80c387471f5455d221fc310df8215ebb6dda9341532a776b79812ea53389f4538b6039fcde148a60c33f4d8ef83a19e16d635f1cb0bca511cbe4af57084df2018281c2ea671cc87c386de7926bf6eafa56159530e03b3789b2b5fdabd8b44ea4a9c9e043b0db189747ddb50583b9cda630dc3b6da06f73dbe8bddd8c9f0d1905f188a30e712eaa7d6593257510ef436168355d2cf973daed987891eb7f8201c43c994aed9d03894cb0e33863c2467a66fa553184fb298af9d75b88d47ce5afa056e88e128794a12d9c0864bdfc5b83988fdb55c5e49966313c95431075f32ea87d1a5509b6408a836332f6dd0d034b4a9c1f55695e2c7b92531a9647ecf8aff98b2c9deb32636536c8e1e31a8e2c3dcb0542432a0da30505b3ca70ddc47ac7a5a37ec47159f7295b198bdd5e7da431373aae9b85969e511468f2429a37653b8d8d043a8a5ece2f2ffe1f74c7736b57f14436735599d92ea7967ecf2db80daec3d9a5b2231f5aa39489a7cf9f250e10fa75ea20863ba29aa9a2a295a0ea7cdafe73d5bc1da58eecfa96a6adb5c438ad3c0586472327f34bcead16a9a320e35904fcd5624714c33c50d5e2ba5669c4bb56fb2be0b3fe9db7db48c985da3a654e7138ae0b0651738acabb6564b364667d6ccce9196d934fece07e5a80eaa22b343a6885316b1e62e6a76f9900c0399f60766655765cfc6358fea1b7751e0fe0a6513ea25a54b8765b19d979c26320d457938787add9693b4953183aed7f07016bc3da477e2d5f1e09592c3dd67bceb1ab514eb8c654a5a5afc504f19995788a7cdb5cb99e25f7a1db231bdfa31a95868e8cc3ee054864cc480e1431ff69d5f4a26c680ef7283cf13dbe61f0d1bf6803b27148958e6e8ade6d65c243b5864ccde921deaa978d88ac15bf71ec39d7bf9992ea592bf2a9468a8c39d7ab125a9a1a33d2e7e56b3d4ec3b62a1a11ed940a14e3e5c250af2d262654a8130a82158502494486225225f039127490a950e125010e06404ffff3f2bf10359203f0f681f1c0f28042f3008bec020788141e00588b50ab2880786e06b20084f0382f0341084a74141781a08c2d3a0203c0d2e25da230e0a0c82161404ba609075c120d60583ac0b06b92e589f158140c604819c0a0cb22e18645d709075c120cb05eb320c4120c304819c0a06d92e18645d308875c120eb8241ac0b0659170c725d30c8bac020eb0268ad8a763e18f32518cc68704df3c1316f8330678361ce06618e0dca33a84121e783316f8330b704c18c06c7780f82190f8a711bb4e96410e6d920ccd9c021e34131b781361d0982190d1ef31e04333c28e63628666c50cc6c50ccda6090d5e018ef4130a38233190f82190f8a791b14331b28663628663650cc6c30c86af098f72098a18231678330c70661ce0661ae0dc29c0dc2381b84391b1c623c28e63628e69a60ccd94098b34198b381306783328d0783190f8a396ce20994a34df099688e2636589aaa6a0200a202f855', 29);
INSERT INTO public.import_chunks VALUES (3, 'ada', '\x28b52ffd6039344d2b006a7cdc111f2051920ef3391525ae7d10964935f400038bdc88a6288a5e0a2b2100213008480105010101dcdb58b28fc534b427a728f32d9cf2712c6a8b6a69ae91dbc3c2566472eb84ab982c69dd290a87c6a6e97cb0d8577cd642797ad1e55ab3904d503e5b8bd197c56d8b8e42da421acb2e9914efa43fca324ffb618579e13c4ac5b2f618c9dbe462ceb405d67d8b0e626d491b8fc5dca09e33c4c16e7e4436decc43532d9ed4884557212f85fbc9db785da184adc5758915853b99854a872edbe5b0c1211eec3f2420c603090c164038859d00f1a04144840a0b22b8828441c12d48581051a13d42420408a7d06002064f3824103c881818016002004928f19088d805c32b40403448388888d04322224205091036e1901050e040e22191a12338050a153aa20104fb8584c3830715225070081222202a74c2213180c081008987c468b0c02334789070480c80e9b12d7cb5b077ed1e742e8789624a6358e22191c11d241c48e82171410285848604013ed6908ab6f0f13fd6b4ea95ab6eef33ccc5fe1f1543a854b9f0aed5d1a230c741e575c739d02657ab96af966c4c3b56f6a7d248ee176f09f1e3d35f4eb3af169cbba3e60b95b5a2db48b5582e2d4cfebffe33b568efd35da47fca290a7f70be0d73ccb52fb698c455665ffb1f42d9f697548c1492762fd457ff460afa75d457641e236464964bba2fdc89cf7614bf766d7177eec5201d38a68e15ef0a8b47b2c2f455d2d08e7f884ff85134cffc6690609163641116d3b375ca50e141a999ac97b9211e29b28ea6e093f1463e5588dbabeb3a971463aead6d84bf187bf92ea4699d51148faf22ef23554b66bb287af03d561ab5be1c236ba77b51da484adced254d8cd31796f54a98db2688ca43ba0753b60ee2efbc315a58f344e357a694c7693ad8a895915bc7b91575f5574c61436dd8ffe0722a53f6a24ed6e431cb8a7a88d348cd91e4bd7d4a8dc68bbd86125615eab2ec2717c7faff99b7d5c6338a12acb9a21297f35b66c51cd236d0cf71a8b8185691d5d415963d24b36c8dcd33fbf8dba4cb878fac92eac762f7ca770691a778c49142e73dea36544a6370900d990a4f7e73d25a2eea149ebc5305dddbacacbd383a0ee7c80c6f1797b5d72b95e4b6c3981f57e67a081e671ac9b86729bd12d2f0fd797daede9581622f83071a31b5ee177444a3764b5c6fa47087c98c70ada819cc3d494629ac3d4e0bd2f1a399450b6f857d6c0ae6dcb367db1cbfc47ad431a18afb544f0faa932b2b58f87b698ce129ad3d52c4ec4a8b994e4dd2ac71aa5fbac8a240a121f454f3a9eb3e57583ee9655e0fe425cfee933271cdf7b3f1726933861537a10e336ae74c46f22e4e0d4d48b86f0af731a652d491bbdc146ddc2854d8d9e4ef787963b56d5dd6932a9233c22277d3ccbe4da85054945b1ba485bc9814dddd8b355a59b28b940ddf8feae15443b6da0faf7f39cfc86c0bb9815fe4ee7ff9e84095f17ed4c51c9a8d090de2b5cba1e59a43be46f595e1a482bc4ccc068f2a6caf709f7183aae736167f4c2e934c6b240d3717d78c83e67f38548c77bb16c3192b4a5b508891af9734a5f83f75fcf5cb62560280a4a82144534084420291500289a68703908324292c0712883008580dc1ffff0f2a7e19884781ffcc0b08492678c85790b1cf18a4822f9a8f80210f824174051b02121ce453e0106982205b058684120cf228e82fa92b408892e0216f4142ae0419620b2e644be010a700214f8287ec05b30b9f0419322710c457d0907182205b050d8112e4a62a9a8501183583c2b00e14f26300cccce0302f82c0780d02231938cce7c0314403601e0687d11d6c0c3a7090eb8163940e8e99221083627098c70163f20dc010190cf373c018bdc161c62478c26e344b1c3bf30f87186180d380a822532dcb00aae54d84005b05', 29);
INSERT INTO public.ledger VALUES (1, 'live', 1773619200000000, 'UTC', 1, NULL);
INSERT INTO public.limits VALUES ('GBP', 50000);
INSERT INTO public.lines VALUES ('BULK', 10, 'USD', NULL, NULL, NULL, 495000, 0, '\xb1ae8eda2ca36b952bd6441ed77c43a14e8a201cacc474ab8e92717bf5abeab3', NULL, NULL, 1798132290000929, NULL, 0, 1, 1, 0);
INSERT INTO public.lines VALUES ('LATE', 9, 'USD', NULL, NULL, NULL, 30000, 0, '\x47603deb557d7c373ef62fc726c799dd00b866488a63d44a08220cbf3bad48cd', NULL, NULL, 1798132290000929, NULL, 0, 1, 1, 0);
INSERT INTO public.lines VALUES ('SC-1001', 1, 'USD', 'C-101', NULL, NULL, 9700, 400, '\x3b175cca12c3baaa608ff8a7038c1716cbe208504c11b76e7f3675620e7e3f29', 32472230399999999, NULL, 1798132282399412, NULL, 0, 1, 0, 0);
INSERT INTO public.lines VALUES ('SC-1002', 2, 'USD', 'C-102', NULL, NULL, 1100, 0, '\x1881f47a81d985ff6eb5f52a50b15b5176da60498d9fc982800b87b292f1c737', 32472230399999999, 1773619199999999, 1798132282399412, NULL, 1, 1, 0, 0);
INSERT INTO public.lines VALUES ('SC-1003', 3, 'EUR', 'C-103', NULL, NULL, 1500, 0, '\xd57bd158746621b4867ddebdedc2f45274f0b44aad323e7554269586ecf4ff12', NULL, NULL, 1798132281827531, NULL, 0, 1, 0, 0);
INSERT INTO public.lines VALUES ('SC-1004', 4, 'JPY', 'C-104', NULL, NULL, 5000, 0, '\x56fb79c7c5a5f455ebc3412a9d5d7fdff7376625560c3db3e5ac19c07dade719', NULL, NULL, 1798132281827531, NULL, 0, 1, 0, 0);
INSERT INTO public.lines VALUES ('SC-1005', 5, 'USD', 'C-105', NULL, NULL, -1200, 0, '\x5895ebd9f9defd7854ee8463041816a940910011b1aef8efd9ca1de0ff7a2238', NULL, NULL, 1798132281827531, NULL, 0, 1, 0, 0);
INSERT INTO public.lines VALUES ('SC-1006', 6, 'GBP', 'C-106', NULL, NULL, 4000, 0, '\x091c5c0a2e1a785162900cb4cf34ee288822a381a7cd61917bb95cc744a82e6c', NULL, NULL, 1798132281827531, NULL, 0, 1, 0, 0);
INSERT INTO public.lines VALUES ('SC-é', 8, 'KWD', NULL, NULL, NULL, 0, 0, '\x', NULL, NULL, 0, NULL, 0, 0, 0, 0);
INSERT INTO public.lines VALUES ('SOON', 7, 'USD', NULL, NULL, NULL, 0, 0, '\x6cb703a468bdd437539d07dd15c0c0900de184e33220f587ce8b202d07af37af', NULL, 1798132288000000, 1798132289852858, NULL, 0, 1, 0, 0);
INSERT INTO public.memos VALUES (1, '7001', '1c722c62-4733-4c3b-8b9b-3a5497c1a1e6', 'SC-1001', 'order', 'posted', 'USD', -3000, 1772532000000000, 1772532000000000);
INSERT INTO public.memos VALUES (2, '7002', '045a62b8-7bf0-4c8a-ab34-eced57a638d6', 'SC-1002', 'order', 'posted', 'USD', -1500, 1772704800000000, 1772704800000000);
INSERT INTO public.memos VALUES (3, '7003', '999913bb-94d7-4bd8-a95f-f606c8a8e44e', 'SC-1003', 'order', 'posted', 'EUR', -4500, 1772791200000000, 1772791200000000);
INSERT INTO public.memos VALUES (4, '7004', '2234bc1a-ca7a-47ff-8cdf-bca618f33c28', 'SC-1004', 'order', 'posted', 'JPY', -2000, 1772877600000000, 1772877600000000);
INSERT INTO public.memos VALUES (5, '7004', '2234bc1a-ca7a-47ff-8cdf-bca618f33c28', 'SC-1004', 'cancel', 'posted', 'JPY', 2000, 1773482400000000, 1773482400000000);
INSERT INTO public.memos VALUES (6, '7001', '1c722c62-4733-4c3b-8b9b-3a5497c1a1e6', 'SC-1001', 'refund', 'posted', 'USD', 800, 1773828000000000, 1773828000000000);
INSERT INTO public.memos VALUES (7, '7006', 'f0e99bcb-ee18-40a4-b159-07c3c5f5e6a3', 'SC-1006', 'order', 'posted', 'GBP', -2500, 1773914400000000, 1773914400000000);
INSERT INTO public.memos VALUES (8, '7006', 'f0e99bcb-ee18-40a4-b159-07c3c5f5e6a3', 'SC-1006', 'cancel', 'posted', 'GBP', 2500, 1774000800000000, 1774000800000000);
INSERT INTO public.memos VALUES (9, '7007', 'f6ab12eb-04b6-4858-b913-b7c469f8e7a6', 'SC-1005', 'order', 'posted', 'USD', -3200, 1774260000000000, 1774260000000000);
INSERT INTO public.memos VALUES (10, '7008', 'bde861f9-91bd-481d-bd83-818b73118d78', 'SC-1099', 'order', 'unmatched', 'USD', -1250, 1774346400000000, 1774346400000000);
INSERT INTO public.memos VALUES (11, '7009', 'b15127c6-49f8-44f1-881a-4e9ad8bb2924', 'SC-1006', 'order', 'unmatched', 'EUR', -900, 1774432800000000, 1774432800000000);
INSERT INTO public.memos VALUES (12, 'shop:1', 'shop:1/1', 'SC-1001', 'order', 'posted', 'USD', -100, 1775120400000000, 1775120400000000);
INSERT INTO public.memos VALUES (13, 'shop:late-1', 'shop:late-1/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (14, 'shop:late-2', 'shop:late-2/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (15, 'shop:late-3', 'shop:late-3/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (16, 'shop:late-4', 'shop:late-4/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (17, 'shop:late-5', 'shop:late-5/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (18, 'shop:late-6', 'shop:late-6/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (19, 'shop:late-7', 'shop:late-7/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (20, 'shop:late-8', 'shop:late-8/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (21, 'shop:late-9', 'shop:late-9/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (22, 'shop:late-10', 'shop:late-10/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (23, 'shop:late-11', 'shop:late-11/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (24, 'shop:late-12', 'shop:late-12/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (25, 'shop:late-13', 'shop:late-13/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (26, 'shop:late-14', 'shop:late-14/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (27, 'shop:late-15', 'shop:late-15/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (28, 'shop:late-16', 'shop:late-16/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (29, 'shop:late-17', 'shop:late-17/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (30, 'shop:late-18', 'shop:late-18/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (31, 'shop:late-19', 'shop:late-19/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (32, 'shop:late-20', 'shop:late-20/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (33, 'shop:late-21', 'shop:late-21/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (34, 'shop:late-22', 'shop:late-22/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (35, 'shop:late-23', 'shop:late-23/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (36, 'shop:late-24', 'shop:late-24/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (37, 'shop:late-25', 'shop:late-25/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (38, 'shop:late-26', 'shop:late-26/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (39, 'shop:late-27', 'shop:late-27/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (40, 'shop:late-28', 'shop:late-28/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (41, 'shop:late-29', 'shop:late-29/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (42, 'shop:late-30', 'shop:late-30/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (43, 'shop:late-31', 'shop:late-31/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (44, 'shop:late-32', 'shop:late-32/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (45, 'shop:late-33', 'shop:late-33/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (46, 'shop:late-34', 'shop:late-34/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (47, 'shop:late-35', 'shop:late-35/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (48, 'shop:late-36', 'shop:late-36/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (49, 'shop:late-37', 'shop:late-37/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (50, 'shop:late-38', 'shop:late-38/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (51, 'shop:late-39', 'shop:late-39/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (52, 'shop:late-40', 'shop:late-40/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (53, 'shop:late-41', 'shop:late-41/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (54, 'shop:late-42', 'shop:late-42/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (55, 'shop:late-43', 'shop:late-43/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (56, 'shop:late-44', 'shop:late-44/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (57, 'shop:late-45', 'shop:late-45/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (58, 'shop:late-46', 'shop:late-46/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (59, 'shop:late-47', 'shop:late-47/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (60, 'shop:late-48', 'shop:late-48/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (61, 'shop:late-49', 'shop:late-49/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (62, 'shop:late-50', 'shop:late-50/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (63, 'shop:late-51', 'shop:late-51/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (64, 'shop:late-52', 'shop:late-52/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (65, 'shop:late-53', 'shop:late-53/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (66, 'shop:late-54', 'shop:late-54/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (67, 'shop:late-55', 'shop:late-55/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (68, 'shop:late-56', 'shop:late-56/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (69, 'shop:late-57', 'shop:late-57/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (70, 'shop:late-58', 'shop:late-58/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (71, 'shop:late-59', 'shop:late-59/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (72, 'shop:late-60', 'shop:late-60/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (73, 'shop:late-61', 'shop:late-61/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (74, 'shop:late-62', 'shop:late-62/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (75, 'shop:late-63', 'shop:late-63/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (76, 'shop:late-64', 'shop:late-64/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (77, 'shop:late-65', 'shop:late-65/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (78, 'shop:late-66', 'shop:late-66/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (79, 'shop:late-67', 'shop:late-67/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (80, 'shop:late-68', 'shop:late-68/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (81, 'shop:late-69', 'shop:late-69/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (82, 'shop:late-70', 'shop:late-70/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (83, 'shop:late-71', 'shop:late-71/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (84, 'shop:late-72', 'shop:late-72/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (85, 'shop:late-73', 'shop:late-73/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (86, 'shop:late-74', 'shop:late-74/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (87, 'shop:late-75', 'shop:late-75/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (88, 'shop:late-76', 'shop:late-76/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (89, 'shop:late-77', 'shop:late-77/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (90, 'shop:late-78', 'shop:late-78/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (91, 'shop:late-79', 'shop:late-79/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (92, 'shop:late-80', 'shop:late-80/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (93, 'shop:late-81', 'shop:late-81/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (94, 'shop:late-82', 'shop:late-82/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (95, 'shop:late-83', 'shop:late-83/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (96, 'shop:late-84', 'shop:late-84/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (97, 'shop:late-85', 'shop:late-85/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (98, 'shop:late-86', 'shop:late-86/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (99, 'shop:late-87', 'shop:late-87/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (100, 'shop:late-88', 'shop:late-88/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (101, 'shop:late-89', 'shop:late-89/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (102, 'shop:late-90', 'shop:late-90/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (103, 'shop:late-91', 'shop:late-91/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (104, 'shop:late-92', 'shop:late-92/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (105, 'shop:late-93', 'shop:late-93/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (106, 'shop:late-94', 'shop:late-94/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (107, 'shop:late-95', 'shop:late-95/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (108, 'shop:late-96', 'shop:late-96/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (109, 'shop:late-97', 'shop:late-97/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (110, 'shop:late-98', 'shop:late-98/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (111, 'shop:late-99', 'shop:late-99/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (112, 'shop:late-100', 'shop:late-100/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (113, 'shop:late-101', 'shop:late-101/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (114, 'shop:late-102', 'shop:late-102/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (115, 'shop:late-103', 'shop:late-103/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (116, 'shop:late-104', 'shop:late-104/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (117, 'shop:late-105', 'shop:late-105/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (118, 'shop:late-106', 'shop:late-106/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (119, 'shop:late-107', 'shop:late-107/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (120, 'shop:late-108', 'shop:late-108/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (121, 'shop:late-109', 'shop:late-109/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (122, 'shop:late-110', 'shop:late-110/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (123, 'shop:late-111', 'shop:late-111/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (124, 'shop:late-112', 'shop:late-112/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (125, 'shop:late-113', 'shop:late-113/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (126, 'shop:late-114', 'shop:late-114/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (127, 'shop:late-115', 'shop:late-115/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (128, 'shop:late-116', 'shop:late-116/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (129, 'shop:late-117', 'shop:late-117/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (130, 'shop:late-118', 'shop:late-118/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (131, 'shop:late-119', 'shop:late-119/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (132, 'shop:late-120', 'shop:late-120/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (133, 'shop:late-121', 'shop:late-121/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (134, 'shop:late-122', 'shop:late-122/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (135, 'shop:late-123', 'shop:late-123/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (136, 'shop:late-124', 'shop:late-124/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (137, 'shop:late-125', 'shop:late-125/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (138, 'shop:late-126', 'shop:late-126/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (139, 'shop:late-127', 'shop:late-127/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (140, 'shop:late-128', 'shop:late-128/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (141, 'shop:late-129', 'shop:late-129/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (142, 'shop:late-130', 'shop:late-130/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (143, 'shop:late-131', 'shop:late-131/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (144, 'shop:late-132', 'shop:late-132/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (145, 'shop:late-133', 'shop:late-133/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (146, 'shop:late-134', 'shop:late-134/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (147, 'shop:late-135', 'shop:late-135/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (148, 'shop:late-136', 'shop:late-136/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (149, 'shop:late-137', 'shop:late-137/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (150, 'shop:late-138', 'shop:late-138/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (151, 'shop:late-139', 'shop:late-139/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (152, 'shop:late-140', 'shop:late-140/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (153, 'shop:late-141', 'shop:late-141/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (154, 'shop:late-142', 'shop:late-142/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (155, 'shop:late-143', 'shop:late-143/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (156, 'shop:late-144', 'shop:late-144/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (157, 'shop:late-145', 'shop:late-145/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (158, 'shop:late-146', 'shop:late-146/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (159, 'shop:late-147', 'shop:late-147/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (160, 'shop:late-148', 'shop:late-148/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (161, 'shop:late-149', 'shop:late-149/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (162, 'shop:late-150', 'shop:late-150/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (163, 'shop:late-151', 'shop:late-151/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (164, 'shop:late-152', 'shop:late-152/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (165, 'shop:late-153', 'shop:late-153/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (166, 'shop:late-154', 'shop:late-154/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (167, 'shop:late-155', 'shop:late-155/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (168, 'shop:late-156', 'shop:late-156/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (169, 'shop:late-157', 'shop:late-157/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (170, 'shop:late-158', 'shop:late-158/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (171, 'shop:late-159', 'shop:late-159/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (172, 'shop:late-160', 'shop:late-160/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (173, 'shop:late-161', 'shop:late-161/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (174, 'shop:late-162', 'shop:late-162/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (175, 'shop:late-163', 'shop:late-163/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (176, 'shop:late-164', 'shop:late-164/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (177, 'shop:late-165', 'shop:late-165/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (178, 'shop:late-166', 'shop:late-166/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (179, 'shop:late-167', 'shop:late-167/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (180, 'shop:late-168', 'shop:late-168/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (181, 'shop:late-169', 'shop:late-169/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (182, 'shop:late-170', 'shop:late-170/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (183, 'shop:late-171', 'shop:late-171/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (184, 'shop:late-172', 'shop:late-172/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (185, 'shop:late-173', 'shop:late-173/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (186, 'shop:late-174', 'shop:late-174/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (187, 'shop:late-175', 'shop:late-175/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (188, 'shop:late-176', 'shop:late-176/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (189, 'shop:late-177', 'shop:late-177/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (190, 'shop:late-178', 'shop:late-178/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (191, 'shop:late-179', 'shop:late-179/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (192, 'shop:late-180', 'shop:late-180/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (193, 'shop:late-181', 'shop:late-181/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (194, 'shop:late-182', 'shop:late-182/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (195, 'shop:late-183', 'shop:late-183/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (196, 'shop:late-184', 'shop:late-184/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (197, 'shop:late-185', 'shop:late-185/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (198, 'shop:late-186', 'shop:late-186/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (199, 'shop:late-187', 'shop:late-187/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (200, 'shop:late-188', 'shop:late-188/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (201, 'shop:late-189', 'shop:late-189/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (202, 'shop:late-190', 'shop:late-190/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (203, 'shop:late-191', 'shop:late-191/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (204, 'shop:late-192', 'shop:late-192/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (205, 'shop:late-193', 'shop:late-193/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (206, 'shop:late-194', 'shop:late-194/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (207, 'shop:late-195', 'shop:late-195/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (208, 'shop:late-196', 'shop:late-196/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (209, 'shop:late-197', 'shop:late-197/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (210, 'shop:late-198', 'shop:late-198/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (211, 'shop:late-199', 'shop:late-199/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.memos VALUES (212, 'shop:late-200', 'shop:late-200/1', 'LATE', 'order', 'unmatched', 'USD', -100, 1775206800000000, 1775206800000000);
INSERT INTO public.mentions VALUES (3, 'shop:1');
INSERT INTO public.messages VALUES (1, 'credit', NULL, 9, 'SC-1001', 'robin@example.com', NULL, 'held', 0, NULL, 1798132282110490, 'ada', NULL, NULL, NULL);
INSERT INTO public.name_words VALUES ('alvarez', 'ruth alvarez', 'lSC-1005');
INSERT INTO public.name_words VALUES ('bruckner', 'jonas bruckner', 'lSC-1003');
INSERT INTO public.name_words VALUES ('bruckner', 'jonas bruckner', 'o7003');
INSERT INTO public.name_words VALUES ('conceicao', 'luisa conceicao', 'o7010');
INSERT INTO public.name_words VALUES ('jonas', 'jonas bruckner', 'lSC-1003');
INSERT INTO public.name_words VALUES ('jonas', 'jonas bruckner', 'o7003');
INSERT INTO public.name_words VALUES ('lindqvist', 'theo lindqvist', 'lSC-1002');
INSERT INTO public.name_words VALUES ('luisa', 'luisa conceicao', 'o7010');
INSERT INTO public.name_words VALUES ('maya', 'maya okafor', 'lSC-1001');
INSERT INTO public.name_words VALUES ('okafor', 'maya okafor', 'lSC-1001');
INSERT INTO public.name_words VALUES ('owen', 'owen pryce', 'lSC-1006');
INSERT INTO public.name_words VALUES ('pryce', 'owen pryce', 'lSC-1006');
INSERT INTO public.name_words VALUES ('ruth', 'ruth alvarez', 'lSC-1005');
INSERT INTO public.name_words VALUES ('sam', 'sam whitlock', 'lSC-1099');
INSERT INTO public.name_words VALUES ('sample', 'zoe sample', 'sC-101');
INSERT INTO public.name_words VALUES ('theo', 'theo lindqvist', 'lSC-1002');
INSERT INTO public.name_words VALUES ('whitlock', 'sam whitlock', 'lSC-1099');
INSERT INTO public.name_words VALUES ('zoe', 'zoe sample', 'sC-101');
INSERT INTO public.names VALUES ('lSC-1001', 'maya okafor', 'Maya Okafor', '7001');
INSERT INTO public.names VALUES ('lSC-1002', 'theo lindqvist', 'Theo Lindqvist', '7002');
INSERT INTO public.names VALUES ('lSC-1003', 'jonas bruckner', 'Jonas Brückner', '7003');
INSERT INTO public.names VALUES ('lSC-1005', 'ruth alvarez', 'Ruth Alvarez', '7007');
INSERT INTO public.names VALUES ('lSC-1006', 'owen pryce', 'Owen Pryce', '7006');
INSERT INTO public.names VALUES ('lSC-1099', 'sam whitlock', 'Sam Whitlock', '7008');
INSERT INTO public.names VALUES ('o7003', 'jonas bruckner', 'Jonas Brückner', '7003');
INSERT INTO public.names VALUES ('o7010', 'luisa conceicao', 'Luísa Conceição', '7010');
INSERT INTO public.names VALUES ('sC-101', 'zoe sample', 'Zoë Sample', NULL);
INSERT INTO public.notices VALUES ('7003', 'paid', 'wireTransfer', 'EUR', 8000, 8000, 12500, 1772791200000000, 1774000800000000, 'Jonas Brückner', 'customer103@example.com', 'de_DE', '["Copper kettle"]', '{"wire_transfer":{"referenceId":"550300700318","accountHolder":"Example Collections BV","accountNumber":"0044120077","bankName":"Example Bank","swiftCode":"EXAMDEFFXXX","city":"Frankfurt","country":"DE","additionalBankInformation":null}}', 1);
INSERT INTO public.notices VALUES ('7004', 'expired', 'konbini', 'JPY', 4600, 4600, 6600, 1772877600000000, 1773482400000000, NULL, NULL, 'ja_JP', '["Iron teapot"]', NULL, 1);
INSERT INTO public.notices VALUES ('7010', 'awaiting', 'boletoBancario', 'BRL', 8740, NULL, 8740, 1774605600000000, 1775210400000000, 'Luísa Conceição', 'customer107@example.com', 'pt_BR', '["Mate gourd"]', '{"boleto":{"documentCode":"34191090080701030552710678340000614050000008740","document":"https://pay.example.com/boleto/7010"}}', 0);
INSERT INTO public.orders VALUES ('7002', '{"placed":{"stated":"2026-03-05T10:00:00Z"},"currencies":["USD"],"sessions":["2f3cbba9-0a8a-4d84-b91d-7db362d03f45"],"name":"Theo Lindqvist","email":"customer102@example.com","sources":{"045a62b8-7bf0-4c8a-ab34-eced57a638d6":{"claims":[{"amount":"15","line_id":"SC-1002","currency":"USD"}],"created":{"stated":"2026-03-05T10:00:00Z"},"charge_ids":["4771b8c4-da4e-43b2-b757-be8a6b1e629e"]}},"paid":true}', 'customer102@example.com');
INSERT INTO public.orders VALUES ('7003', '{"placed":{"stated":"2026-03-06T10:00:00Z"},"currencies":["EUR"],"sessions":["9de7b968-4701-494a-8b05-62f42a6e7e88"],"name":"Jonas Brückner","email":"customer103@example.com","sources":{"999913bb-94d7-4bd8-a95f-f606c8a8e44e":{"claims":[{"amount":"45","line_id":"SC-1003","currency":null},{"amount":"45","line_id":"SC-1003","currency":"EUR"}],"created":{"stated":"2026-03-06T10:00:00Z"},"charge_ids":["0f97fe88-96ab-4c37-befa-b2bbdf2abfe7"]}},"paid":true,"delayed":true,"particulars":[{"from_delayed_event":false,"deadline":null,"placed":"2026-03-06T10:00:00Z","method":"wireTransfer","currency":"EUR","due":8000,"order_total":12500,"name":"Jonas Brückner","email":"customer103@example.com","locale":"de_DE","products":["Copper kettle"],"instructions":{"wire_transfer":{"referenceId":"550300700318","accountHolder":"Example Collections BV","accountNumber":"0044120077","bankName":"Example Bank","swiftCode":"EXAMDEFFXXX","city":"Frankfurt","country":"DE","additionalBankInformation":null}}},{"from_delayed_event":true,"deadline":"2026-03-20T10:00:00Z","placed":"2026-03-06T10:00:00Z","method":"wireTransfer","currency":"EUR","due":null,"order_total":12500,"name":"Jonas Brückner","email":"customer103@example.com","locale":"de_DE","products":["Copper kettle"],"instructions":{"wire_transfer":{"referenceId":"550300700318","accountHolder":"Example Collections BV","accountNumber":"0044120077","bankName":"Example Bank","swiftCode":"EXAMDEFFXXX","city":"Frankfurt","country":"DE","additionalBankInformation":null}}}]}', 'customer103@example.com');
INSERT INTO public.orders VALUES ('7006', '{"placed":{"stated":"2026-03-19T10:00:00Z"},"currencies":["GBP"],"sessions":["df9506a7-76ed-426c-8fa5-1aa7bae0bf4a"],"name":"Owen Pryce","email":"customer106@example.com","sources":{"f0e99bcb-ee18-40a4-b159-07c3c5f5e6a3":{"claims":[{"amount":"25","line_id":"SC-1006","currency":null},{"amount":"25","line_id":"SC-1006","currency":"GBP"}],"created":{"stated":"2026-03-19T10:00:00Z"},"charge_ids":["f8f49662-f13b-48ca-8d7e-be0db9adec12"]}},"charges":{"f0e99bcb-ee18-40a4-b159-07c3c5f5e6a3":{"cancels":[{"at":{"stated":"2026-03-20T10:00:00Z"},"amount":"25"}],"named_cancels":{"439b539d-537c-4c61-a9a4-b70744c32157":{"at":{"stated":"2026-03-20T10:00:00Z"},"amount":"25"}},"failed":{"of_event":"2026-03-20T10:00:02Z"}}},"paid":true,"cancelled":{"stated":"2026-03-20T10:00:00Z"}}', 'customer106@example.com');
INSERT INTO public.orders VALUES ('7008', '{"placed":{"stated":"2026-03-24T10:00:00Z"},"currencies":["USD"],"sessions":["51752176-934a-46f6-94f2-4647d1c3d13c"],"name":"Sam Whitlock","email":"customer108@example.com","sources":{"bde861f9-91bd-481d-bd83-818b73118d78":{"claims":[{"amount":"12.5","line_id":"SC-1099","currency":"USD"}],"created":{"stated":"2026-03-24T10:00:00Z"},"charge_ids":["85a3c8d4-3ff5-4ef7-a6c9-1def149f5bc6"]}},"paid":true}', 'customer108@example.com');
INSERT INTO public.orders VALUES ('7004', '{"placed":{"stated":"2026-03-07T10:00:00Z"},"currencies":["JPY"],"sessions":["115d45c2-9b3c-4e0d-8c24-0e73c738df76"],"sources":{"2234bc1a-ca7a-47ff-8cdf-bca618f33c28":{"claims":[{"amount":"2000","line_id":"SC-1004","currency":"JPY"}],"created":{"stated":"2026-03-07T10:00:00Z"},"charge_ids":["73b7fc9f-c260-4375-8b29-27ac904f9469"]}},"expired":{"stated":"2026-03-14T10:00:00Z"},"delayed":true,"particulars":[{"from_delayed_event":false,"deadline":null,"placed":"2026-03-07T10:00:00Z","method":"konbini","currency":"JPY","due":4600,"order_total":6600,"name":null,"email":null,"locale":"ja_JP","products":["Iron teapot"],"instructions":null},{"from_delayed_event":true,"deadline":"2026-03-14T10:00:00Z","placed":"2026-03-07T10:00:00Z","method":"konbini","currency":"JPY","due":null,"order_total":6600,"name":null,"email":null,"locale":"ja_JP","products":["Iron teapot"],"instructions":null}],"erased":true}', NULL);
INSERT INTO public.orders VALUES ('7009', '{"placed":{"stated":"2026-03-25T10:00:00Z"},"currencies":["EUR"],"sessions":["c387efda-59e0-4b4e-85d8-649655b55722"],"name":"Owen Pryce","email":"customer106@example.com","sources":{"b15127c6-49f8-44f1-881a-4e9ad8bb2924":{"claims":[{"amount":"9","line_id":"SC-1006","currency":"EUR"}],"created":{"stated":"2026-03-25T10:00:00Z"},"charge_ids":["5451716e-c5fa-4fff-990f-6522daae1bdd"]}},"paid":true}', 'customer106@example.com');
INSERT INTO public.orders VALUES ('7007', '{"placed":{"stated":"2026-03-23T10:00:00Z"},"currencies":["USD"],"sessions":["47dc3fc6-e085-4328-b884-de37bd970801"],"name":"Ruth Alvarez","email":"customer105@example.com","sources":{"f6ab12eb-04b6-4858-b913-b7c469f8e7a6":{"claims":[{"amount":"32","line_id":"SC-1005","currency":"USD"}],"created":{"stated":"2026-03-23T10:00:00Z"},"charge_ids":["cd57c0bf-6c83-45fc-a140-83d5a2fc97d7"]}},"paid":true}', 'customer105@example.com');
INSERT INTO public.orders VALUES ('7010', '{"delayed":true,"particulars":[{"from_delayed_event":true,"deadline":"2026-04-03T10:00:00Z","placed":"2026-03-27T10:00:00Z","method":"boletoBancario","currency":"BRL","due":null,"order_total":8740,"name":"Luísa Conceição","email":"customer107@example.com","locale":"pt_BR","products":["Mate gourd"],"instructions":{"boleto":{"documentCode":"34191090080701030552710678340000614050000008740","document":"https://pay.example.com/boleto/7010"}}}]}', 'customer107@example.com');
INSERT INTO public.orders VALUES ('7001', '{"placed":{"stated":"2026-03-03T10:00:00Z"},"currencies":["USD"],"sessions":["ce813b7a-7347-45a1-96e8-f3fa87ccc3ec"],"name":"Maya Okafor","email":"customer101@example.com","sources":{"1c722c62-4733-4c3b-8b9b-3a5497c1a1e6":{"claims":[{"amount":"30","line_id":"SC-1001","currency":null},{"amount":"30","line_id":"SC-1001","currency":"USD"}],"created":{"stated":"2026-03-03T10:00:00Z"},"charge_ids":["e36b87ab-3779-4e43-a014-84b68e1e9a99"]}},"charges":{"1c722c62-4733-4c3b-8b9b-3a5497c1a1e6":{"refunds":[{"at":{"stated":"2026-03-18T10:00:00Z"},"amount":"8"}],"named_refunds":{"cd74b131-9457-4100-a87d-810207187b4a":{"at":{"stated":"2026-03-18T10:00:00Z"},"amount":"8"}}},"578ad6d8-2dd0-43ae-aa9a-0af5b3fea006":{"refunds":[{"at":{"stated":"2026-03-18T10:00:00Z"},"amount":"18.5"}]}},"paid":true,"reversal_news":{"of_event":"2026-03-18T10:00:04Z"}}', 'customer101@example.com');
INSERT INTO public.orders VALUES ('shop:1', '{"placed":{"of_event":"2026-04-02T09:00:00Z"},"sources":{"shop:1/1":{"claims":[{"amount":"1","line_id":"SC-1001","currency":"USD"}],"created":{"stated":"2026-04-02T09:00:00Z"}}},"reservations":[{"reservation":3,"source_id":"shop:1/1","line_id":"SC-1001"}]}', NULL);
INSERT INTO public.orders VALUES ('shop:late-82', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-82/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-136', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-136/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-126', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-126/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-7', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-7/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-45', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-45/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-111', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-111/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-151', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-151/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-49', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-49/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-91', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-91/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-139', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-139/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-195', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-195/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-38', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-38/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-93', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-93/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-141', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-141/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-122', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-122/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-28', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-28/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-94', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-94/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-66', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-66/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-163', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-163/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-47', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-47/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-109', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-109/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-29', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-29/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-17', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-17/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-177', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-177/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-57', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-57/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-26', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-26/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-63', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-63/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-71', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-71/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-134', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-134/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-169', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-169/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-150', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-150/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-193', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-193/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-74', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-74/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-154', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-154/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-124', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-124/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-143', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-143/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-160', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-160/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-46', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-46/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-114', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-114/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-70', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-70/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-87', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-87/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-107', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-107/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-161', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-161/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-179', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-179/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-119', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-119/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-170', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-170/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-116', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-116/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-117', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-117/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-56', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-56/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-9', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-9/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-123', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-123/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-147', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-147/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-96', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-96/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-37', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-37/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-11', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-11/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-137', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-137/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-155', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-155/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-83', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-83/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-32', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-32/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-15', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-15/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-72', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-72/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-187', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-187/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-115', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-115/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-148', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-148/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-178', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-178/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-99', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-99/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-39', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-39/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-84', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-84/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-192', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-192/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-104', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-104/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-85', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-85/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-5', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-5/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-79', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-79/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-153', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-153/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-120', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-120/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-158', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-158/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-191', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-191/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-43', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-43/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-8', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-8/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-145', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-145/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-184', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-184/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-36', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-36/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-52', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-52/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-171', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-171/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-197', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-197/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-198', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-198/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-121', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-121/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-164', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-164/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-81', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-81/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-188', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-188/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-10', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-10/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-103', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-103/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-106', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-106/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-6', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-6/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-67', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-67/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-18', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-18/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-199', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-199/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-21', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-21/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-24', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-24/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-12', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-12/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-165', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-165/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-181', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-181/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-62', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-62/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-129', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-129/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-14', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-14/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-142', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-142/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-125', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-125/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-19', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-19/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-157', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-157/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-4', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-4/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-27', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-27/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-22', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-22/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-69', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-69/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-48', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-48/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-112', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-112/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-162', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-162/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-110', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-110/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-186', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-186/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-76', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-76/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-86', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-86/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-133', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-133/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-118', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-118/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-190', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-190/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-3', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-3/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-130', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-130/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-182', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-182/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-95', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-95/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-34', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-34/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-92', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-92/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-31', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-31/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-200', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-200/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-80', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-80/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-132', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-132/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-60', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-60/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-189', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-189/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-2', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-2/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-55', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-55/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-176', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-176/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-58', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-58/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-33', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-33/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-102', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-102/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-25', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-25/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-156', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-156/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-152', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-152/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-166', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-166/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-44', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-44/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-20', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-20/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-196', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-196/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-100', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-100/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-30', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-30/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-194', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-194/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-54', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-54/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-128', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-128/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-149', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-149/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-185', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-185/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-35', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-35/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-135', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-135/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-172', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-172/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-59', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-59/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-183', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-183/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-51', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-51/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-64', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-64/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-40', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-40/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-73', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-73/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-88', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-88/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-90', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-90/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-140', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-140/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-180', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-180/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-159', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-159/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-108', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-108/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-127', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-127/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-13', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-13/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-16', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-16/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-75', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-75/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-97', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-97/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-41', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-41/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-173', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-173/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-167', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-167/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-53', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-53/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-131', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-131/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-144', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-144/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-175', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-175/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-68', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-68/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-1', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-1/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-138', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-138/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-78', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-78/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-23', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-23/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-65', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-65/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-105', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-105/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-174', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-174/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-101', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-101/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-146', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-146/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-168', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-168/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-50', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-50/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-42', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-42/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-61', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-61/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-89', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-89/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-98', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-98/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-77', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-77/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.orders VALUES ('shop:late-113', '{"placed":{"of_event":"2026-04-03T09:00:00Z"},"sources":{"shop:late-113/1":{"claims":[{"amount":"1","line_id":"LATE","currency":"USD"}],"created":{"stated":"2026-04-03T09:00:00Z"}}}}', NULL);
INSERT INTO public.previews VALUES ('ada', 'cd210384033f134172ce078d5b9ec9dee7e4d0e2b25bb502fbc44bbeac95ccee', 'credits.csv', 1798135883447451, '\x28b52ffd60c0006d08002650362970b7cd01c4aa0f000010e940a52db4bb466de39bb44da330a2fc023b74f8d1dd4d843465ec7fddc501290029002d002b497cedae24e1189846f8c9fd6402df719df39dc21aa5f6e981dcdd2c453aeb73f70aa4c64da7ac018bc3cf76c1f86894624bf580afa57366318c31d7ed51147a8a7f6da26cd2b065df05d85d0f701c5f1b8e5288402da1a4d890820df29a4239865d29379a371c025794c3e4f78851944d19d007519f9a115ec44e316d0106591f05f92036e257d6720642f1a6895a3743dcf897651808b79a68d4a6b8f8d93227600c7c59dc42241500509dc1bd62c81c1c0646e05e7cdb54d23083c6066e067341301d212370b44248c615b1a2ea069a00719054f9f850ee');
INSERT INTO public.refusals VALUES ('callout', 'accepted', 0, 2, 1798132283296876);
INSERT INTO public.refusals VALUES ('console', 'unauthorized', 1798131600000000, 1, 1798132283367781);
INSERT INTO public.replies VALUES ('df4a4c5cea8e974d186e5bab0e02b02836e989ac10d86f1603e663718ef543bd', '\x4fea102ad2569c183c5cb8593c48007071fc9bdacc79fbd3eff3d0e69c2c5d55', '{"upstreamId":"SC-é","customerId":null,"currency":"KWD","balance":"0.000","held":"0.000","available":"0.000","frozen":false,"offered":"0.000","websiteId":null,"cutOver":null,"actionId":28}', 1798132283312392);
INSERT INTO public.reservations VALUES (1, 'SC-1001', 'USD', NULL, 'first', 1000, 200, 'collected', 1798132282184112, 1798132282221798, NULL, NULL, 'ada', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.reservations VALUES (2, 'SC-1001', 'USD', NULL, 'second', 2000, 400, 'reserved', 1798132282184112, NULL, NULL, NULL, 'ada', NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.reservations VALUES (3, 'SC-1001', 'USD', NULL, 'third', 900, 100, 'reserved', 1798132282324978, NULL, NULL, NULL, 'ada', NULL, 'shop:1', 'shop:1/1', 1775120400000000, NULL);
INSERT INTO public.sessions VALUES ('609846be838258db36d8ee74968870b2b8c9b5f54bd3eb58636ea8d126978fe5', 'ada', 1798175483407263);
INSERT INTO public.sources VALUES ('045a62b8-7bf0-4c8a-ab34-eced57a638d6', '7002');
INSERT INTO public.sources VALUES ('1c722c62-4733-4c3b-8b9b-3a5497c1a1e6', '7001');
INSERT INTO public.sources VALUES ('2234bc1a-ca7a-47ff-8cdf-bca618f33c28', '7004');
INSERT INTO public.sources VALUES ('999913bb-94d7-4bd8-a95f-f606c8a8e44e', '7003');
INSERT INTO public.sources VALUES ('b15127c6-49f8-44f1-881a-4e9ad8bb2924', '7009');
INSERT INTO public.sources VALUES ('bde861f9-91bd-481d-bd83-818b73118d78', '7008');
INSERT INTO public.sources VALUES ('f0e99bcb-ee18-40a4-b159-07c3c5f5e6a3', '7006');
INSERT INTO public.sources VALUES ('f6ab12eb-04b6-4858-b913-b7c469f8e7a6', '7007');
INSERT INTO public.sources VALUES ('shop:1/1', 'shop:1');
INSERT INTO public.sources VALUES ('shop:late-1/1', 'shop:late-1');
INSERT INTO public.sources VALUES ('shop:late-10/1', 'shop:late-10');
INSERT INTO public.sources VALUES ('shop:late-100/1', 'shop:late-100');
INSERT INTO public.sources VALUES ('shop:late-101/1', 'shop:late-101');
INSERT INTO public.sources VALUES ('shop:late-102/1', 'shop:late-102');
INSERT INTO public.sources VALUES ('shop:late-103/1', 'shop:late-103');
INSERT INTO public.sources VALUES ('shop:late-104/1', 'shop:late-104');
INSERT INTO public.sources VALUES ('shop:late-105/1', 'shop:late-105');
INSERT INTO public.sources VALUES ('shop:late-106/1', 'shop:late-106');
INSERT INTO public.sources VALUES ('shop:late-107/1', 'shop:late-107');
INSERT INTO public.sources VALUES ('shop:late-108/1', 'shop:late-108');
INSERT INTO public.sources VALUES ('shop:late-109/1', 'shop:late-109');
INSERT INTO public.sources VALUES ('shop:late-11/1', 'shop:late-11');
INSERT INTO public.sources VALUES ('shop:late-110/1', 'shop:late-110');
INSERT INTO public.sources VALUES ('shop:late-111/1', 'shop:late-111');
INSERT INTO public.sources VALUES ('shop:late-112/1', 'shop:late-112');
INSERT INTO public.sources VALUES ('shop:late-113/1', 'shop:late-113');
INSERT INTO public.sources VALUES ('shop:late-114/1', 'shop:late-114');
INSERT INTO public.sources VALUES ('shop:late-115/1', 'shop:late-115');
INSERT INTO public.sources VALUES ('shop:late-116/1', 'shop:late-116');
INSERT INTO public.sources VALUES ('shop:late-117/1', 'shop:late-117');
INSERT INTO public.sources VALUES ('shop:late-118/1', 'shop:late-118');
INSERT INTO public.sources VALUES ('shop:late-119/1', 'shop:late-119');
INSERT INTO public.sources VALUES ('shop:late-12/1', 'shop:late-12');
INSERT INTO public.sources VALUES ('shop:late-120/1', 'shop:late-120');
INSERT INTO public.sources VALUES ('shop:late-121/1', 'shop:late-121');
INSERT INTO public.sources VALUES ('shop:late-122/1', 'shop:late-122');
INSERT INTO public.sources VALUES ('shop:late-123/1', 'shop:late-123');
INSERT INTO public.sources VALUES ('shop:late-124/1', 'shop:late-124');
INSERT INTO public.sources VALUES ('shop:late-125/1', 'shop:late-125');
INSERT INTO public.sources VALUES ('shop:late-126/1', 'shop:late-126');
INSERT INTO public.sources VALUES ('shop:late-127/1', 'shop:late-127');
INSERT INTO public.sources VALUES ('shop:late-128/1', 'shop:late-128');
INSERT INTO public.sources VALUES ('shop:late-129/1', 'shop:late-129');
INSERT INTO public.sources VALUES ('shop:late-13/1', 'shop:late-13');
INSERT INTO public.sources VALUES ('shop:late-130/1', 'shop:late-130');
INSERT INTO public.sources VALUES ('shop:late-131/1', 'shop:late-131');
INSERT INTO public.sources VALUES ('shop:late-132/1', 'shop:late-132');
INSERT INTO public.sources VALUES ('shop:late-133/1', 'shop:late-133');
INSERT INTO public.sources VALUES ('shop:late-134/1', 'shop:late-134');
INSERT INTO public.sources VALUES ('shop:late-135/1', 'shop:late-135');
INSERT INTO public.sources VALUES ('shop:late-136/1', 'shop:late-136');
INSERT INTO public.sources VALUES ('shop:late-137/1', 'shop:late-137');
INSERT INTO public.sources VALUES ('shop:late-138/1', 'shop:late-138');
INSERT INTO public.sources VALUES ('shop:late-139/1', 'shop:late-139');
INSERT INTO public.sources VALUES ('shop:late-14/1', 'shop:late-14');
INSERT INTO public.sources VALUES ('shop:late-140/1', 'shop:late-140');
INSERT INTO public.sources VALUES ('shop:late-141/1', 'shop:late-141');
INSERT INTO public.sources VALUES ('shop:late-142/1', 'shop:late-142');
INSERT INTO public.sources VALUES ('shop:late-143/1', 'shop:late-143');
INSERT INTO public.sources VALUES ('shop:late-144/1', 'shop:late-144');
INSERT INTO public.sources VALUES ('shop:late-145/1', 'shop:late-145');
INSERT INTO public.sources VALUES ('shop:late-146/1', 'shop:late-146');
INSERT INTO public.sources VALUES ('shop:late-147/1', 'shop:late-147');
INSERT INTO public.sources VALUES ('shop:late-148/1', 'shop:late-148');
INSERT INTO public.sources VALUES ('shop:late-149/1', 'shop:late-149');
INSERT INTO public.sources VALUES ('shop:late-15/1', 'shop:late-15');
INSERT INTO public.sources VALUES ('shop:late-150/1', 'shop:late-150');
INSERT INTO public.sources VALUES ('shop:late-151/1', 'shop:late-151');
INSERT INTO public.sources VALUES ('shop:late-152/1', 'shop:late-152');
INSERT INTO public.sources VALUES ('shop:late-153/1', 'shop:late-153');
INSERT INTO public.sources VALUES ('shop:late-154/1', 'shop:late-154');
INSERT INTO public.sources VALUES ('shop:late-155/1', 'shop:late-155');
INSERT INTO public.sources VALUES ('shop:late-156/1', 'shop:late-156');
INSERT INTO public.sources VALUES ('shop:late-157/1', 'shop:late-157');
INSERT INTO public.sources VALUES ('shop:late-158/1', 'shop:late-158');
INSERT INTO public.sources VALUES ('shop:late-159/1', 'shop:late-159');
INSERT INTO public.sources VALUES ('shop:late-16/1', 'shop:late-16');
INSERT INTO public.sources VALUES ('shop:late-160/1', 'shop:late-160');
INSERT INTO public.sources VALUES ('shop:late-161/1', 'shop:late-161');
INSERT INTO public.sources VALUES ('shop:late-162/1', 'shop:late-162');
INSERT INTO public.sources VALUES ('shop:late-163/1', 'shop:late-163');
INSERT INTO public.sources VALUES ('shop:late-164/1', 'shop:late-164');
INSERT INTO public.sources VALUES ('shop:late-165/1', 'shop:late-165');
INSERT INTO public.sources VALUES ('shop:late-166/1', 'shop:late-166');
INSERT INTO public.sources VALUES ('shop:late-167/1', 'shop:late-167');
INSERT INTO public.sources VALUES ('shop:late-168/1', 'shop:late-168');
INSERT INTO public.sources VALUES ('shop:late-169/1', 'shop:late-169');
INSERT INTO public.sources VALUES ('shop:late-17/1', 'shop:late-17');
INSERT INTO public.sources VALUES ('shop:late-170/1', 'shop:late-170');
INSERT INTO public.sources VALUES ('shop:late-171/1', 'shop:late-171');
INSERT INTO public.sources VALUES ('shop:late-172/1', 'shop:late-172');
INSERT INTO public.sources VALUES ('shop:late-173/1', 'shop:late-173');
INSERT INTO public.sources VALUES ('shop:late-174/1', 'shop:late-174');
INSERT INTO public.sources VALUES ('shop:late-175/1', 'shop:late-175');
INSERT INTO public.sources VALUES ('shop:late-176/1', 'shop:late-176');
INSERT INTO public.sources VALUES ('shop:late-177/1', 'shop:late-177');
INSERT INTO public.sources VALUES ('shop:late-178/1', 'shop:late-178');
INSERT INTO public.sources VALUES ('shop:late-179/1', 'shop:late-179');
INSERT INTO public.sources VALUES ('shop:late-18/1', 'shop:late-18');
INSERT INTO public.sources VALUES ('shop:late-180/1', 'shop:late-180');
INSERT INTO public.sources VALUES ('shop:late-181/1', 'shop:late-181');
INSERT INTO public.sources VALUES ('shop:late-182/1', 'shop:late-182');
INSERT INTO public.sources VALUES ('shop:late-183/1', 'shop:late-183');
INSERT INTO public.sources VALUES ('shop:late-184/1', 'shop:late-184');
INSERT INTO public.sources VALUES ('shop:late-185/1', 'shop:late-185');
INSERT INTO public.sources VALUES ('shop:late-186/1', 'shop:late-186');
INSERT INTO public.sources VALUES ('shop:late-187/1', 'shop:late-187');
INSERT INTO public.sources VALUES ('shop:late-188/1', 'shop:late-188');
INSERT INTO public.sources VALUES ('shop:late-189/1', 'shop:late-189');
INSERT INTO public.sources VALUES ('shop:late-19/1', 'shop:late-19');
INSERT INTO public.sources VALUES ('shop:late-190/1', 'shop:late-190');
INSERT INTO public.sources VALUES ('shop:late-191/1', 'shop:late-191');
INSERT INTO public.sources VALUES ('shop:late-192/1', 'shop:late-192');
INSERT INTO public.sources VALUES ('shop:late-193/1', 'shop:late-193');
INSERT INTO public.sources VALUES ('shop:late-194/1', 'shop:late-194');
INSERT INTO public.sources VALUES ('shop:late-195/1', 'shop:late-195');
INSERT INTO public.sources VALUES ('shop:late-196/1', 'shop:late-196');
INSERT INTO public.sources VALUES ('shop:late-197/1', 'shop:late-197');
INSERT INTO public.sources VALUES ('shop:late-198/1', 'shop:late-198');
INSERT INTO public.sources VALUES ('shop:late-199/1', 'shop:late-199');
INSERT INTO public.sources VALUES ('shop:late-2/1', 'shop:late-2');
INSERT INTO public.sources VALUES ('shop:late-20/1', 'shop:late-20');
INSERT INTO public.sources VALUES ('shop:late-200/1', 'shop:late-200');
INSERT INTO public.sources VALUES ('shop:late-21/1', 'shop:late-21');
INSERT INTO public.sources VALUES ('shop:late-22/1', 'shop:late-22');
INSERT INTO public.sources VALUES ('shop:late-23/1', 'shop:late-23');
INSERT INTO public.sources VALUES ('shop:late-24/1', 'shop:late-24');
INSERT INTO public.sources VALUES ('shop:late-25/1', 'shop:late-25');
INSERT INTO public.sources VALUES ('shop:late-26/1', 'shop:late-26');
INSERT INTO public.sources VALUES ('shop:late-27/1', 'shop:late-27');
INSERT INTO public.sources VALUES ('shop:late-28/1', 'shop:late-28');
INSERT INTO public.sources VALUES ('shop:late-29/1', 'shop:late-29');
INSERT INTO public.sources VALUES ('shop:late-3/1', 'shop:late-3');
INSERT INTO public.sources VALUES ('shop:late-30/1', 'shop:late-30');
INSERT INTO public.sources VALUES ('shop:late-31/1', 'shop:late-31');
INSERT INTO public.sources VALUES ('shop:late-32/1', 'shop:late-32');
INSERT INTO public.sources VALUES ('shop:late-33/1', 'shop:late-33');
INSERT INTO public.sources VALUES ('shop:late-34/1', 'shop:late-34');
INSERT INTO public.sources VALUES ('shop:late-35/1', 'shop:late-35');
INSERT INTO public.sources VALUES ('shop:late-36/1', 'shop:late-36');
INSERT INTO public.sources VALUES ('shop:late-37/1', 'shop:late-37');
INSERT INTO public.sources VALUES ('shop:late-38/1', 'shop:late-38');
INSERT INTO public.sources VALUES ('shop:late-39/1', 'shop:late-39');
INSERT INTO public.sources VALUES ('shop:late-4/1', 'shop:late-4');
INSERT INTO public.sources VALUES ('shop:late-40/1', 'shop:late-40');
INSERT INTO public.sources VALUES ('shop:late-41/1', 'shop:late-41');
INSERT INTO public.sources VALUES ('shop:late-42/1', 'shop:late-42');
INSERT INTO public.sources VALUES ('shop:late-43/1', 'shop:late-43');
INSERT INTO public.sources VALUES ('shop:late-44/1', 'shop:late-44');
INSERT INTO public.sources VALUES ('shop:late-45/1', 'shop:late-45');
INSERT INTO public.sources VALUES ('shop:late-46/1', 'shop:late-46');
INSERT INTO public.sources VALUES ('shop:late-47/1', 'shop:late-47');
INSERT INTO public.sources VALUES ('shop:late-48/1', 'shop:late-48');
INSERT INTO public.sources VALUES ('shop:late-49/1', 'shop:late-49');
INSERT INTO public.sources VALUES ('shop:late-5/1', 'shop:late-5');
INSERT INTO public.sources VALUES ('shop:late-50/1', 'shop:late-50');
INSERT INTO public.sources VALUES ('shop:late-51/1', 'shop:late-51');
INSERT INTO public.sources VALUES ('shop:late-52/1', 'shop:late-52');
INSERT INTO public.sources VALUES ('shop:late-53/1', 'shop:late-53');
INSERT INTO public.sources VALUES ('shop:late-54/1', 'shop:late-54');
INSERT INTO public.sources VALUES ('shop:late-55/1', 'shop:late-55');
INSERT INTO public.sources VALUES ('shop:late-56/1', 'shop:late-56');
INSERT INTO public.sources VALUES ('shop:late-57/1', 'shop:late-57');
INSERT INTO public.sources VALUES ('shop:late-58/1', 'shop:late-58');
INSERT INTO public.sources VALUES ('shop:late-59/1', 'shop:late-59');
INSERT INTO public.sources VALUES ('shop:late-6/1', 'shop:late-6');
INSERT INTO public.sources VALUES ('shop:late-60/1', 'shop:late-60');
INSERT INTO public.sources VALUES ('shop:late-61/1', 'shop:late-61');
INSERT INTO public.sources VALUES ('shop:late-62/1', 'shop:late-62');
INSERT INTO public.sources VALUES ('shop:late-63/1', 'shop:late-63');
INSERT INTO public.sources VALUES ('shop:late-64/1', 'shop:late-64');
INSERT INTO public.sources VALUES ('shop:late-65/1', 'shop:late-65');
INSERT INTO public.sources VALUES ('shop:late-66/1', 'shop:late-66');
INSERT INTO public.sources VALUES ('shop:late-67/1', 'shop:late-67');
INSERT INTO public.sources VALUES ('shop:late-68/1', 'shop:late-68');
INSERT INTO public.sources VALUES ('shop:late-69/1', 'shop:late-69');
INSERT INTO public.sources VALUES ('shop:late-7/1', 'shop:late-7');
INSERT INTO public.sources VALUES ('shop:late-70/1', 'shop:late-70');
INSERT INTO public.sources VALUES ('shop:late-71/1', 'shop:late-71');
INSERT INTO public.sources VALUES ('shop:late-72/1', 'shop:late-72');
INSERT INTO public.sources VALUES ('shop:late-73/1', 'shop:late-73');
INSERT INTO public.sources VALUES ('shop:late-74/1', 'shop:late-74');
INSERT INTO public.sources VALUES ('shop:late-75/1', 'shop:late-75');
INSERT INTO public.sources VALUES ('shop:late-76/1', 'shop:late-76');
INSERT INTO public.sources VALUES ('shop:late-77/1', 'shop:late-77');
INSERT INTO public.sources VALUES ('shop:late-78/1', 'shop:late-78');
INSERT INTO public.sources VALUES ('shop:late-79/1', 'shop:late-79');
INSERT INTO public.sources VALUES ('shop:late-8/1', 'shop:late-8');
INSERT INTO public.sources VALUES ('shop:late-80/1', 'shop:late-80');
INSERT INTO public.sources VALUES ('shop:late-81/1', 'shop:late-81');
INSERT INTO public.sources VALUES ('shop:late-82/1', 'shop:late-82');
INSERT INTO public.sources VALUES ('shop:late-83/1', 'shop:late-83');
INSERT INTO public.sources VALUES ('shop:late-84/1', 'shop:late-84');
INSERT INTO public.sources VALUES ('shop:late-85/1', 'shop:late-85');
INSERT INTO public.sources VALUES ('shop:late-86/1', 'shop:late-86');
INSERT INTO public.sources VALUES ('shop:late-87/1', 'shop:late-87');
INSERT INTO public.sources VALUES ('shop:late-88/1', 'shop:late-88');
INSERT INTO public.sources VALUES ('shop:late-89/1', 'shop:late-89');
INSERT INTO public.sources VALUES ('shop:late-9/1', 'shop:late-9');
INSERT INTO public.sources VALUES ('shop:late-90/1', 'shop:late-90');
INSERT INTO public.sources VALUES ('shop:late-91/1', 'shop:late-91');
INSERT INTO public.sources VALUES ('shop:late-92/1', 'shop:late-92');
INSERT INTO public.sources VALUES ('shop:late-93/1', 'shop:late-93');
INSERT INTO public.sources VALUES ('shop:late-94/1', 'shop:late-94');
INSERT INTO public.sources VALUES ('shop:late-95/1', 'shop:late-95');
INSERT INTO public.sources VALUES ('shop:late-96/1', 'shop:late-96');
INSERT INTO public.sources VALUES ('shop:late-97/1', 'shop:late-97');
INSERT INTO public.sources VALUES ('shop:late-98/1', 'shop:late-98');
INSERT INTO public.sources VALUES ('shop:late-99/1', 'shop:late-99');
INSERT INTO public.tokens VALUES (1, 'shop', 'process', '12fbf69e6b0a7092c5f46c2285d45f475463b0a3db5767df162005f2c351cf78', 1798132283111007, NULL, NULL);
INSERT INTO public.totals VALUES ('', 'EUR', 'issued', 1772409600000000, 6000, 1);
INSERT INTO public.totals VALUES ('', 'EUR', 'issued', 1798131600000000, 0, 2);
INSERT INTO public.totals VALUES ('', 'EUR', 'redeemed', 1772791200000000, -4500, 1);
INSERT INTO public.totals VALUES ('', 'EUR', 'reported', 1772791200000000, -4500, 1);
INSERT INTO public.totals VALUES ('', 'EUR', 'reported', 1774432800000000, -900, 1);
INSERT INTO public.totals VALUES ('', 'EUR', 'unmatched', 1774432800000000, -900, 1);
INSERT INTO public.totals VALUES ('', 'GBP', 'issued', 1773360000000000, 4000, 1);
INSERT INTO public.totals VALUES ('', 'GBP', 'redeemed', 1773914400000000, -2500, 1);
INSERT INTO public.totals VALUES ('', 'GBP', 'reported', 1773914400000000, -2500, 1);
INSERT INTO public.totals VALUES ('', 'GBP', 'reported', 1774000800000000, 2500, 1);
INSERT INTO public.totals VALUES ('', 'GBP', 'returned', 1774000800000000, 2500, 1);
INSERT INTO public.totals VALUES ('', 'JPY', 'issued', 1772409600000000, 5000, 1);
INSERT INTO public.totals VALUES ('', 'JPY', 'redeemed', 1772877600000000, -2000, 1);
INSERT INTO public.totals VALUES ('', 'JPY', 'reported', 1772877600000000, -2000, 1);
INSERT INTO public.totals VALUES ('', 'JPY', 'reported', 1773482400000000, 2000, 1);
INSERT INTO public.totals VALUES ('', 'JPY', 'returned', 1773482400000000, 2000, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'adjusted', 1798131600000000, -700, 4);
INSERT INTO public.totals VALUES ('', 'USD', 'expired', 1773618300000000, -1000, 2);
INSERT INTO public.totals VALUES ('', 'USD', 'expired', 1798131600000000, -400, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'issued', 1772323200000000, 12500, 2);
INSERT INTO public.totals VALUES ('', 'USD', 'issued', 1772409600000000, 1000, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'issued', 1772582400000000, 2000, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'issued', 1775001600000000, 525000, 100);
INSERT INTO public.totals VALUES ('', 'USD', 'issued', 1798131600000000, 3400, 2);
INSERT INTO public.totals VALUES ('', 'USD', 'redeemed', 1772532000000000, -3000, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'redeemed', 1772704800000000, -1500, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'redeemed', 1774260000000000, -3200, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'redeemed', 1775120400000000, -100, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'redeemed', 1798131600000000, -200, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'reported', 1772532000000000, -3000, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'reported', 1772704800000000, -1500, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'reported', 1773828000000000, 800, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'reported', 1774260000000000, -3200, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'reported', 1774346400000000, -1250, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'reported', 1775120400000000, -100, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'reported', 1775206800000000, -20000, 200);
INSERT INTO public.totals VALUES ('', 'USD', 'reservations', 1798131600000000, -200, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'returned', 1773828000000000, 800, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'unmatched', 1774346400000000, -1250, 1);
INSERT INTO public.totals VALUES ('', 'USD', 'unmatched', 1775206800000000, -20000, 200);
INSERT INTO public.totals VALUES ('shop', 'USD', 'redeemed', 1775120400000000, -100, 1);
INSERT INTO public.totals VALUES ('shop', 'USD', 'reported', 1775120400000000, -100, 1);
INSERT INTO public.totals VALUES ('shop', 'USD', 'reported', 1775206800000000, -20000, 200);
INSERT INTO public.totals VALUES ('shop', 'USD', 'unmatched', 1775206800000000, -20000, 200);
INSERT INTO public.undos VALUES (16, 17, 1);
INSERT INTO public.users VALUES ('ada', 'admin', '$argon2id$v=19$m=19456,t=2,p=1$SbWwv3FIkNfnTFRM4oEySg$mW1ZzsfoMMAQQtJ8Lnmf8q4XohmrpjCDUpnVeRoBjYQ', 1798132283083297, NULL, NULL, NULL, NULL);
INSERT INTO public.word_endings VALUES ('afor', 'okafor');
INSERT INTO public.word_endings VALUES ('alvarez', 'alvarez');
INSERT INTO public.word_endings VALUES ('am', 'sam');
INSERT INTO public.word_endings VALUES ('ample', 'sample');
INSERT INTO public.word_endings VALUES ('ao', 'conceicao');
INSERT INTO public.word_endings VALUES ('arez', 'alvarez');
INSERT INTO public.word_endings VALUES ('as', 'jonas');
INSERT INTO public.word_endings VALUES ('aya', 'maya');
INSERT INTO public.word_endings VALUES ('bruckner', 'bruckner');
INSERT INTO public.word_endings VALUES ('cao', 'conceicao');
INSERT INTO public.word_endings VALUES ('ce', 'pryce');
INSERT INTO public.word_endings VALUES ('ceicao', 'conceicao');
INSERT INTO public.word_endings VALUES ('ck', 'whitlock');
INSERT INTO public.word_endings VALUES ('ckner', 'bruckner');
INSERT INTO public.word_endings VALUES ('conceicao', 'conceicao');
INSERT INTO public.word_endings VALUES ('dqvist', 'lindqvist');
INSERT INTO public.word_endings VALUES ('eicao', 'conceicao');
INSERT INTO public.word_endings VALUES ('en', 'owen');
INSERT INTO public.word_endings VALUES ('eo', 'theo');
INSERT INTO public.word_endings VALUES ('er', 'bruckner');
INSERT INTO public.word_endings VALUES ('ez', 'alvarez');
INSERT INTO public.word_endings VALUES ('for', 'okafor');
INSERT INTO public.word_endings VALUES ('heo', 'theo');
INSERT INTO public.word_endings VALUES ('hitlock', 'whitlock');
INSERT INTO public.word_endings VALUES ('icao', 'conceicao');
INSERT INTO public.word_endings VALUES ('indqvist', 'lindqvist');
INSERT INTO public.word_endings VALUES ('isa', 'luisa');
INSERT INTO public.word_endings VALUES ('ist', 'lindqvist');
INSERT INTO public.word_endings VALUES ('itlock', 'whitlock');
INSERT INTO public.word_endings VALUES ('jonas', 'jonas');
INSERT INTO public.word_endings VALUES ('kafor', 'okafor');
INSERT INTO public.word_endings VALUES ('kner', 'bruckner');
INSERT INTO public.word_endings VALUES ('le', 'sample');
INSERT INTO public.word_endings VALUES ('lindqvist', 'lindqvist');
INSERT INTO public.word_endings VALUES ('lock', 'whitlock');
INSERT INTO public.word_endings VALUES ('luisa', 'luisa');
INSERT INTO public.word_endings VALUES ('lvarez', 'alvarez');
INSERT INTO public.word_endings VALUES ('maya', 'maya');
INSERT INTO public.word_endings VALUES ('mple', 'sample');
INSERT INTO public.word_endings VALUES ('nas', 'jonas');
INSERT INTO public.word_endings VALUES ('nceicao', 'conceicao');
INSERT INTO public.word_endings VALUES ('ndqvist', 'lindqvist');
INSERT INTO public.word_endings VALUES ('ner', 'bruckner');
INSERT INTO public.word_endings VALUES ('ock', 'whitlock');
INSERT INTO public.word_endings VALUES ('oe', 'zoe');
INSERT INTO public.word_endings VALUES ('okafor', 'okafor');
INSERT INTO public.word_endings VALUES ('onas', 'jonas');
INSERT INTO public.word_endings VALUES ('onceicao', 'conceicao');
INSERT INTO public.word_endings VALUES ('or', 'okafor');
INSERT INTO public.word_endings VALUES ('owen', 'owen');
INSERT INTO public.word_endings VALUES ('ple', 'sample');
INSERT INTO public.word_endings VALUES ('pryce', 'pryce');
INSERT INTO public.word_endings VALUES ('qvist', 'lindqvist');
INSERT INTO public.word_endings VALUES ('rez', 'alvarez');
INSERT INTO public.word_endings VALUES ('ruckner', 'bruckner');
INSERT INTO public.word_endings VALUES ('ruth', 'ruth');
INSERT INTO public.word_endings VALUES ('ryce', 'pryce');
INSERT INTO public.word_endings VALUES ('sa', 'luisa');
INSERT INTO public.word_endings VALUES ('sam', 'sam');
INSERT INTO public.word_endings VALUES ('sample', 'sample');
INSERT INTO public.word_endings VALUES ('st', 'lindqvist');
INSERT INTO public.word_endings VALUES ('th', 'ruth');
INSERT INTO public.word_endings VALUES ('theo', 'theo');
INSERT INTO public.word_endings VALUES ('tlock', 'whitlock');
INSERT INTO public.word_endings VALUES ('uckner', 'bruckner');
INSERT INTO public.word_endings VALUES ('uisa', 'luisa');
INSERT INTO public.word_endings VALUES ('uth', 'ruth');
INSERT INTO public.word_endings VALUES ('varez', 'alvarez');
INSERT INTO public.word_endings VALUES ('vist', 'lindqvist');
INSERT INTO public.word_endings VALUES ('wen', 'owen');
INSERT INTO public.word_endings VALUES ('whitlock', 'whitlock');
INSERT INTO public.word_endings VALUES ('ya', 'maya');
INSERT INTO public.word_endings VALUES ('yce', 'pryce');
INSERT INTO public.word_endings VALUES ('zoe', 'zoe');
ALTER TABLE ONLY public.__diesel_schema_migrations
    ADD CONSTRAINT __diesel_schema_migrations_pkey PRIMARY KEY (version);
ALTER TABLE ONLY public.account_names
    ADD CONSTRAINT account_names_pkey PRIMARY KEY (format, account);
ALTER TABLE ONLY public.actions
    ADD CONSTRAINT actions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.approvals
    ADD CONSTRAINT approvals_pkey PRIMARY KEY (line_id, session);
ALTER TABLE ONLY public.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.backlog
    ADD CONSTRAINT backlog_pkey PRIMARY KEY (line_id);
ALTER TABLE ONLY public.bodies
    ADD CONSTRAINT bodies_pkey PRIMARY KEY (event);
ALTER TABLE ONLY public.closings
    ADD CONSTRAINT closings_first_open_key UNIQUE (first_open);
ALTER TABLE ONLY public.closings
    ADD CONSTRAINT closings_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.customer_notes
    ADD CONSTRAINT customer_notes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.debits
    ADD CONSTRAINT debits_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.discrepancies
    ADD CONSTRAINT discrepancies_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.effects
    ADD CONSTRAINT effects_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.entries
    ADD CONSTRAINT entries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.former_lines
    ADD CONSTRAINT former_lines_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_import_key_key UNIQUE (import_key);
ALTER TABLE ONLY public.grants
    ADD CONSTRAINT grants_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.import_chunks
    ADD CONSTRAINT import_chunks_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.ledger
    ADD CONSTRAINT ledger_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.limits
    ADD CONSTRAINT limits_pkey PRIMARY KEY (currency);
ALTER TABLE ONLY public.lines
    ADD CONSTRAINT lines_number_key UNIQUE (number);
ALTER TABLE ONLY public.lines
    ADD CONSTRAINT lines_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.memos
    ADD CONSTRAINT memos_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.mentions
    ADD CONSTRAINT mentions_pkey PRIMARY KEY (reservation, order_id);
ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.name_words
    ADD CONSTRAINT name_words_pkey PRIMARY KEY (word, folded, holder);
ALTER TABLE ONLY public.names
    ADD CONSTRAINT names_pkey PRIMARY KEY (holder, folded);
ALTER TABLE ONLY public.notices
    ADD CONSTRAINT notices_pkey PRIMARY KEY (order_id);
ALTER TABLE ONLY public.orders
    ADD CONSTRAINT orders_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.previews
    ADD CONSTRAINT previews_pkey PRIMARY KEY (user_name);
ALTER TABLE ONLY public.refusals
    ADD CONSTRAINT refusals_pkey PRIMARY KEY (door, cause, hour);
ALTER TABLE ONLY public.replies
    ADD CONSTRAINT replies_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.reservations
    ADD CONSTRAINT reservations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sources
    ADD CONSTRAINT sources_pkey PRIMARY KEY (id, order_id);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_hash_key UNIQUE (hash);
ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.totals
    ADD CONSTRAINT totals_by_provider_pkey PRIMARY KEY (provider, currency, measure, quarter);
ALTER TABLE ONLY public.undos
    ADD CONSTRAINT undos_pkey PRIMARY KEY (action);
ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (name);
ALTER TABLE ONLY public.word_endings
    ADD CONSTRAINT word_endings_pkey PRIMARY KEY (ending, word);
CREATE INDEX actions_by_author ON public.actions USING btree (author, id);
CREATE INDEX actions_by_kind ON public.actions USING btree (action, id);
CREATE INDEX actions_by_line ON public.actions USING btree (line_id);
CREATE INDEX actions_by_order ON public.actions USING btree (order_id);
CREATE INDEX customer_notes_by_customer ON public.customer_notes USING btree (customer_id, id);
CREATE INDEX customers_by_email ON public.customers USING btree (email) WHERE (email IS NOT NULL);
CREATE UNIQUE INDEX debits_by_import_key ON public.debits USING btree (import_key);
CREATE INDEX debits_by_line ON public.debits USING btree (line_id);
CREATE INDEX discrepancies_by_kind ON public.discrepancies USING btree (kind, id);
CREATE INDEX discrepancies_by_order ON public.discrepancies USING btree (order_id);
CREATE INDEX discrepancies_contested ON public.discrepancies USING btree (line_id) WHERE (kind = 'currency_mismatch'::text);
CREATE INDEX effects_by_action ON public.effects USING btree (action, line_id);
CREATE INDEX effects_by_line ON public.effects USING btree (line_id);
CREATE INDEX entries_by_kind ON public.entries USING btree (kind, effective_at, id) WHERE (kind <> 'redemption'::text);
CREATE INDEX entries_by_line ON public.entries USING btree (line_id, id);
CREATE INDEX entries_by_order ON public.entries USING btree (order_id) WHERE (order_id IS NOT NULL);
CREATE INDEX entries_by_time ON public.entries USING btree (effective_at, id);
CREATE INDEX entries_late ON public.entries USING btree (effective_at, id) WHERE (effective_at <> happened_at);
CREATE INDEX entries_own ON public.entries USING btree (line_id) WHERE (origin <> ALL (ARRAY['order'::text, 'cancel'::text, 'refund'::text]));
CREATE INDEX events_by_order ON public.events USING btree (order_id, fingerprint);
CREATE INDEX events_by_provider ON public.events USING btree (provider, id);
CREATE INDEX former_lines_by_number ON public.former_lines USING btree (number);
CREATE INDEX grants_by_line ON public.grants USING btree (line_id);
CREATE INDEX grants_by_status ON public.grants USING btree (status, id);
CREATE INDEX holds_by_line ON public.holds USING btree (line_id);
CREATE INDEX holds_by_session ON public.holds USING btree (session);
CREATE INDEX lines_by_customer ON public.lines USING btree (customer_id);
CREATE INDEX lines_by_due ON public.lines USING btree (next_due) WHERE (next_due IS NOT NULL);
CREATE INDEX memos_by_order ON public.memos USING btree (order_id);
CREATE INDEX memos_by_time ON public.memos USING btree (effective_at, id);
CREATE INDEX memos_unposted ON public.memos USING btree (line_id, id) WHERE (placement <> 'posted'::text);
CREATE INDEX messages_by_due ON public.messages USING btree (due_at) WHERE (due_at IS NOT NULL);
CREATE UNIQUE INDEX messages_by_grant ON public.messages USING btree (grant_id);
CREATE UNIQUE INDEX messages_by_order ON public.messages USING btree (order_id, topic, COALESCE(follows, (0)::bigint));
CREATE INDEX messages_by_status ON public.messages USING btree (status, id);
CREATE INDEX notices_by_deadline ON public.notices USING btree (due_at, order_id);
CREATE INDEX notices_by_status ON public.notices USING btree (status, due_at, order_id);
CREATE INDEX orders_by_email ON public.orders USING btree (email) WHERE (email IS NOT NULL);
CREATE INDEX replies_by_time ON public.replies USING btree (at);
CREATE INDEX reservations_by_charge ON public.reservations USING btree (charge_id);
CREATE INDEX reservations_by_line ON public.reservations USING btree (line_id);
CREATE INDEX reservations_by_order ON public.reservations USING btree (order_id);
CREATE INDEX reservations_by_replacement ON public.reservations USING btree (replaced_by) WHERE (replaced_by IS NOT NULL);
CREATE INDEX undos_unfinished ON public.undos USING btree (is_done, action);
CREATE UNIQUE INDEX users_by_account ON public.users USING btree (account);
CREATE UNIQUE INDEX users_by_subject ON public.users USING btree (subject);
CREATE TRIGGER actions_no_change BEFORE DELETE OR UPDATE OF id, at, author, action, line_id, order_id, detail OR TRUNCATE ON public.actions FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER closings_no_change BEFORE DELETE OR UPDATE OR TRUNCATE ON public.closings FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER entries_no_change BEFORE DELETE OR UPDATE OR TRUNCATE ON public.entries FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
CREATE TRIGGER memos_no_change BEFORE DELETE OR UPDATE OR TRUNCATE ON public.memos FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();
