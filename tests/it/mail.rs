//! Messages to customers: their text, what queues them, and their way to a real mail server.

use std::net::TcpListener;

use serde_json::{Value, json};

use crate::support::events::{delayed, order};
use crate::support::smtp::MailServer;
use crate::support::{FIXTURES, Ledger, SECRET, database, eventually, row, rows};

const FAR: &str = "2099-01-15T12:00:00Z";

fn reminder(order_id: &str) -> Value {
    delayed("reminder", order_id, FAR)
}

fn payer(mut event: Value, field: &str, value: &str) -> Value {
    event["data"]["object"]["billToAddress"][field] = value.into();
    event
}

/// Turns sending on, towards a server that hangs up on everyone.
fn with_dead_server() -> Ledger {
    let (mut ledger, listener) = (Ledger::new(), TcpListener::bind("127.0.0.1:0").unwrap());
    ledger.set("SMTP_URL", &format!("smtp://{}", listener.local_addr().unwrap()));
    ledger.set("MAIL_FROM", "help@example.com");
    std::thread::spawn(move || listener.incoming().for_each(drop));
    ledger
}

/// Oldest first.
fn outbox(ledger: &Ledger, fields: &str) -> Vec<String> {
    ledger.rows(&["messages"], fields).into_iter().rev().collect()
}

fn drained(ledger: &Ledger) {
    eventually("the outbox is empty", || ledger.rows(&["messages", "--status", "queued"], "id").is_empty());
}

fn has_tried(ledger: &Ledger) {
    eventually("each message was tried", || !outbox(ledger, "problem").contains(&"null".to_owned()));
}

fn add_credit<'a>(verb: &'a str, to: &'a str) -> Vec<&'a str> {
    vec!["credit", verb, "12.5", "--line", "A", "--currency", "USD", "--reason", "a private note", "--notify", to]
}

#[test]
fn each_method_has_its_text_in_the_shoppers_language() {
    let ledger = Ledger::with_fixtures();
    let boleto = ledger.ok(&["notices", "message", "7010"]);
    for part in [
        "To: customer107@example.com\nSubject: Seu pedido 7010 aguarda pagamento\n\nOlá, Luísa Conceição!\n",
        "Valor a pagar: R$ 87,40\nVenceu em: 03/04/2026 às 07:00 (horário de Brasília)\n",
        "\n34191.09008 07010.305527 10678.340000 6 14050000008740\n",
        "https://pay.example.com/boleto/7010\n",
    ] {
        assert!(boleto.contains(part), "{part:?} is not in\n{boleto}");
    }
    let expired = ledger.json(&["notices", "message", "7004"]);
    assert_eq!(row(&expired, "topic language subject"), "expiry ja ご注文 7004 のお支払い期限切れのお知らせ");
    assert!(row(&expired, "obstacle").contains("sending is off"));
    ledger.refuses(&["notices", "message", "7003"], "is paid");

    let awaited = Ledger::new();
    awaited.ok(&["replay", &format!("{FIXTURES}/events/06-order-awaits-konbini.json")]);
    let receipt = row(&awaited.json(&["notices", "show", "7004"])["instructions"], "receiptNumber");
    assert!(awaited.ok(&["notices", "message", "7004"]).contains(&format!("受付番号：{receipt}\n")));
    awaited.replay(&[reminder("1")]);
    let wire = awaited.ok(&["notices", "message", "1"]);
    assert!(wire.contains("Pay by: 15 January 2099, 12:00 UTC\n\nTransfer reference: 441100\n"), "{wire}");
    assert!(awaited.ok(&["notices", "message", "1", "--locale", "pt-BR"]).contains("transferência: 441100"));
}

#[test]
fn a_slip_is_linked_only_on_the_web_and_an_unknown_method_keeps_its_details() {
    let (ledger, mut slip, mut bpay) = (Ledger::new(), reminder("1"), reminder("2"));
    slip["data"]["object"]["paymentSourceType"] = "konbini".into();
    slip["data"]["object"]["konbini"] = json!({ "receiptNumber": "77", "printableInvoiceUrl": "javascript:alert(1)" });
    bpay["data"]["object"]["paymentSourceType"] = "bPay".into();
    bpay["data"]["object"]["bPay"] = json!({ "billerCode": 4410, "clientSecret": "hush" });
    ledger.replay(&[slip, bpay]);
    let [slip, bpay] = ["1", "2"].map(|id| ledger.ok(&["notices", "message", id]));
    assert!(slip.contains("Receipt number: 77") && !slip.contains("javascript"), "{slip}");
    assert!(bpay.contains("billerCode: 4410") && !bpay.contains("hush"), "{bpay}");
}

#[test]
fn templates_are_overridden_from_a_folder_and_checked_at_the_start() {
    let mut ledger = Ledger::new();
    ledger.replay(&[reminder("1")]);
    std::fs::create_dir(ledger.path("words")).unwrap();
    ledger.set("MAIL_TEMPLATES", "words");
    ledger.file("words/reminder.en.txt", "\u{feff}About {{ order_id }}\r\n\r\nPlease pay {{ order_total }}.\r\n");
    assert_eq!(row(&ledger.json(&["notices", "message", "1"]), "subject body"), "About 1 Please pay 500.00 USD.\n");
    assert!(ledger.ok(&["notices", "message", "1", "--locale", "ja"]).contains("お支払いのお願い"));

    for (name, source, fault) in
        [("expiry.ja.txt", "S\n{{ amont }}", "amont"), ("reminder.txt", "S\nB", "TOPIC.LANGUAGE")]
    {
        let path = format!("words/{name}");
        ledger.file(&path, source);
        let run = ledger.run(&["serve", "--listen", "127.0.0.1:0", "--webhook-secrets", SECRET]);
        assert!(run.code == 2 && run.err.contains(name) && run.err.contains(fault), "{run:?}");
        std::fs::remove_file(ledger.path(&path)).unwrap();
    }
}

#[test]
fn nothing_is_queued_while_sending_is_off() {
    let ledger = Ledger::new();
    ledger.serve().deliver(&reminder("1")).ok();
    ledger.refuses(&["notices", "send", "1"], "sending is off");
    ledger.refuses(&add_credit("add", "ana@example.com"), "sending is off");
    assert_eq!((outbox(&ledger, "id"), ledger.balances()), (vec![], vec![]));
}

#[test]
fn a_faulty_mail_setting_is_named_and_its_password_is_never_shown() {
    let mut ledger = Ledger::new();
    ledger.should_hold = false;
    ledger.set("SMTP_URL", "smtp://shop:hush@127.0.0.1:port");
    for (from, fault) in [("", "needs a sender"), ("help@example.com", "RIVERLEDGER_SMTP_URL: it must be such as")] {
        ledger.set("MAIL_FROM", from);
        let run = ledger.run(&["balances"]);
        assert!(run.code == 2 && run.err.contains(fault) && !run.err.contains("hush"), "{run:?}");
    }
    let help = ledger.ok(&["serve", "--help"]);
    assert!(help.contains("RIVERLEDGER_SMTP_URL") && !help.contains("hush"));
}

#[test]
fn a_webhook_queues_each_stage_once_and_only_while_the_order_is_at_it() {
    let ledger = with_dead_server();
    let server = ledger.serve();
    for event in [
        reminder("twice"),
        reminder("twice"),
        delayed("reminder", "twice", "2099-02-01T00:00:00Z"),
        delayed("expired", "twice", FAR),
        order("paid").created(),
        reminder("paid"),
        delayed("expired", "paid", FAR),
        delayed("expired", "reversed", FAR),
        reminder("reversed"),
        payer(reminder("no-address"), "emailAddress", ""),
    ] {
        server.deliver(&event).ok();
    }
    assert_eq!(outbox(&ledger, "orderId topic"), ["twice reminder", "twice expiry", "reversed expiry"]);
}

#[test]
fn a_replay_queues_nothing_even_through_a_running_receiver() {
    let ledger = with_dead_server();
    let server = ledger.serve();
    ledger.replay(&[reminder("1")]);
    ledger.ok(&["replay", "--to", &server.url(""), "--webhook-secrets", SECRET, ledger.events_file(&[reminder("2")])]);
    assert_eq!((ledger.rows(&["notices"], "orderId").len(), outbox(&ledger, "id")), (2, vec![]));
    // The provider's own delivery still tells the customer, though the ledger has heard it before.
    assert_eq!(server.deliver(&reminder("1")).ok()["outcome"], "duplicate");
    assert_eq!(outbox(&ledger, "orderId"), ["1"]);
}

#[test]
fn staff_queue_a_message_once_through_the_api() {
    let ledger = with_dead_server();
    ledger.replay(&[reminder("1"), payer(reminder("2"), "emailAddress", "not an address")]);
    let (server, token) = (ledger.serve(), ledger.token("sam", "request"));
    let call = |route: &str| server.api(&token, route, Value::Null);
    assert_eq!(row(&call("GET /api/v1/notices/1/message").ok(), "to obstacle"), "shopper@example.com null");
    assert_eq!(row(&call("POST /api/v1/notices/1/message").ok(), "id topic status queuedBy"), "1 reminder queued sam");
    call("POST /api/v1/notices/1/message").refused(409, "already queued");
    call("POST /api/v1/notices/2/message").refused(409, "address is not valid");
    call("POST /api/v1/notices/3/message").refused(404, "no delayed payment");
    call("POST /api/v1/messages/1/retry").refused(409, "queued, not failed");
    assert_eq!(rows(&call("GET /api/v1/messages").ok()["data"], "orderId"), ["1"]);
    assert_eq!(ledger.rows(&["actions", "--order", "1"], "author action"), ["sam send_message"]);
}

#[test]
fn a_message_is_given_up_visibly_after_its_last_attempt() {
    let ledger = with_dead_server();
    ledger.replay(&[reminder("1")]);
    ledger.ok(&["notices", "send", "1"]);
    database::execute(&ledger.url, "UPDATE messages SET attempts = 59").unwrap();
    let server = ledger.serve();
    eventually("the log tells", || server.log().contains("gave up on a message"));
    assert_eq!(outbox(&ledger, "status attempts"), ["failed 60"]);
}

#[test]
#[ignore = "needs python3-aiosmtpd"]
fn messages_outlive_an_outage_and_a_restart_unless_the_order_is_paid_meanwhile() {
    let mut ledger = Ledger::new();
    let mail = MailServer::of(&mut ledger);
    ledger.set("LOG", "riverledger=trace");
    mail.switch("down", true);
    let (mut first, mut japanese) = (ledger.serve(), reminder("1"));
    japanese["data"]["object"]["locale"] = "ja_JP".into();
    first.deliver(&japanese).ok();
    first.deliver(&reminder("2")).ok();
    has_tried(&ledger);
    first.signal("TERM");
    assert!(first.wait().success());
    assert_eq!(outbox(&ledger, "status"), ["queued", "queued"]);

    ledger.replay(&[order("2").created()]);
    mail.switch("down", false);
    let second = ledger.serve();
    drained(&ledger);
    assert_eq!(outbox(&ledger, "status problem"), ["sent null", "skipped the order is paid"]);
    assert_eq!(rows(&mail.inbox(), "recipients subject"), ["shopper@example.com ご注文 1 のお支払いのお願い"]);
    let body = row(&mail.inbox()[0], "body");
    assert_eq!(body.trim_end(), row(&ledger.json(&["notices", "message", "1"]), "body").trim_end());
    assert!(body.trim_end().ends_with("\nTea Shop"), "{body}");
    let logs = first.log() + &second.log();
    assert!(logs.contains("tried again") && !logs.contains("ss-of-mail") && !logs.contains("shopper@"), "{logs}");
}

#[test]
#[ignore = "needs python3-aiosmtpd"]
fn a_claim_of_an_instance_that_died_is_taken_over_when_its_lease_ends() {
    let mut ledger = Ledger::new();
    let mail = MailServer::of(&mut ledger);
    ledger.replay(&[reminder("1"), reminder("2")]);
    for id in ["1", "2"] {
        ledger.ok(&["notices", "send", id]);
    }
    let lease = "UPDATE messages SET attempts = 1, due_at = due_at + 360000000 WHERE id = 1";
    database::execute(&ledger.url, lease).unwrap();
    let _server = ledger.serve();
    eventually("the other is sent", || outbox(&ledger, "status") == ["queued", "sent"]);
    database::execute(&ledger.url, "UPDATE messages SET due_at = queued_at WHERE id = 1").unwrap();
    drained(&ledger);
    assert_eq!(
        (outbox(&ledger, "status attempts"), rows(&mail.inbox(), "to").len()),
        (vec!["sent 2".into(), "sent 1".into()], 2)
    );
}

#[test]
#[ignore = "needs python3-aiosmtpd"]
fn a_refused_address_fails_at_once_and_a_refused_login_does_not() {
    let mut ledger = Ledger::new();
    let mail = MailServer::of(&mut ledger);
    mail.switch("strict", true);
    ledger.set("SMTP_URL", &mail.url.replace("ss-of-mail", "ss-of-old"));
    let mut server = ledger.serve();
    server.deliver(&payer(reminder("1"), "emailAddress", "nobody@example.com")).ok();
    has_tried(&ledger);
    assert!(outbox(&ledger, "status problem")[0].starts_with("queued permanent error (535)"));
    server.signal("TERM");
    server.wait();

    ledger.set("SMTP_URL", &mail.url);
    let _server = ledger.serve();
    drained(&ledger);
    assert_eq!(outbox(&ledger, "status problem"), ["failed permanent error (550): [address] no such user"]);
    mail.switch("strict", false);
    ledger.ok(&["messages", "retry", "1"]);
    drained(&ledger);
    assert_eq!(rows(&mail.inbox(), "recipients"), ["nobody@example.com"]);
    ledger.refuses(&["messages", "retry", "1"], "sent, not failed");
}

#[test]
#[ignore = "needs python3-aiosmtpd"]
fn a_line_break_in_an_address_and_markup_in_a_name_stay_harmless() {
    let mut ledger = Ledger::new();
    let mail = MailServer::of(&mut ledger);
    let server = ledger.serve();
    let broken = "ana@example.com\r\nBcc: other@example.com";
    server.deliver(&payer(reminder("1"), "emailAddress", broken)).ok();
    server.deliver(&payer(reminder("2"), "firstName", "<b>{{ 6 * 7 }}</b>\r\n.\r\nBcc: other@example.com")).ok();
    drained(&ledger);
    assert_eq!(outbox(&ledger, "status problem"), ["failed the customer's e-mail address is not valid", "sent null"]);
    let inbox = mail.inbox();
    assert_eq!(rows(&inbox, "recipients content-type"), ["shopper@example.com text/plain; charset=\"utf-8\""]);
    let greeting = row(&inbox[0], "body").lines().next().unwrap().to_owned();
    assert!(greeting.starts_with("Hello <b>{{ 6 * 7 }}</b>") && greeting.ends_with("Sample,"), "{greeting}");
    assert_eq!(inbox[0].get("bcc"), None);
    assert_eq!(ledger.run(&add_credit("add", broken)).code, 2);
}

#[test]
#[ignore = "needs python3-aiosmtpd"]
fn of_three_instances_only_one_sends_each_message() {
    let mut ledger = Ledger::new();
    let mail = MailServer::of(&mut ledger);
    let servers = [ledger.serve(), ledger.serve(), ledger.serve()];
    let ids: Vec<String> = (10..40).map(|id| id.to_string()).collect();
    std::thread::scope(|scope| {
        for server in &servers {
            let is_taken = move |id: &String| server.deliver(&reminder(id)).status == 200;
            let ids = &ids;
            scope.spawn(move || ids.iter().for_each(|id| eventually("it is taken", || is_taken(id))));
        }
    });
    drained(&ledger);
    let mut subjects = rows(&mail.inbox(), "subject");
    subjects.sort();
    assert_eq!(subjects, ids.iter().map(|id| format!("Your order {id} is waiting for payment")).collect::<Vec<_>>());
    assert!(servers.iter().filter(|server| server.log().contains("message sent")).count() > 1, "they never raced");
}

#[test]
#[ignore = "needs python3-aiosmtpd"]
fn a_customer_hears_of_new_credit_once_it_counts() {
    let mut ledger = Ledger::with(&["A,C,USD,1"]);
    let mail = MailServer::of(&mut ledger);
    let server = ledger.serve();
    ledger.ok(&[&add_credit("request", "approved@example.com")[..], &["--locale", "pt_BR"]].concat());
    ledger.ok(&add_credit("request", "cancelled@example.com"));
    ledger.ok(&[&add_credit("add", "at-once@example.com")[..], &["--expires", "2099-12-31"]].concat());
    drained(&ledger);
    assert_eq!(outbox(&ledger, "grantId status"), ["2 held", "3 held", "4 sent"]);

    ledger.ok(&["credit", "approve", "2", "--by", "kim"]);
    ledger.ok(&["credit", "cancel", "3", "--by", "kim"]);
    drained(&ledger);
    assert_eq!(outbox(&ledger, "status"), ["sent", "skipped", "sent"]);
    let wanted = [
        "at-once@example.com You have 12.50 USD of new store credit",
        "approved@example.com Você recebeu 12,50 USD em créditos na loja",
    ];
    assert_eq!(rows(&mail.inbox(), "recipients subject"), wanted);
    let body = row(&mail.inbox()[0], "body");
    assert!(body.contains("valid until 31 December 2099, 23:59 UTC") && !body.contains("private"), "{body}");

    ledger.ok(&["credit", "edit", "4", "--amount", "20", "--reason", "more"]);
    let history = server.api(&ledger.token("shop", "view"), "GET /customer/C/store_credit/history", Value::Null).ok();
    assert_eq!(
        rows(&history, "balance_delta is_customer_notified"),
        ["7.5000 0", "12.5000 1", "12.5000 1", "1.0000 0"]
    );
    let no_address_is_left =
        "CREATE TABLE kept (email TEXT CHECK (email IS NULL)); INSERT INTO kept SELECT email FROM messages";
    database::execute(&ledger.url, no_address_is_left).unwrap();
}

#[test]
fn a_reminder_asks_for_an_amount_only_once_the_credit_in_its_order_is_known() {
    let ledger = Ledger::with(&["A,,USD,100,2026-01-01"]);
    ledger.replay(&[delayed("reminder", "1", "2099-01-01T00:00:00Z")]);
    let text = ledger.ok(&["notices", "message", "1"]);
    assert!(text.contains("Order total, before any store credit: 500.00 USD") && !text.contains("to pay:"), "{text}");
    let placed = order("1").with("state", "pending_payment").credit("A", "45").source("wireTransfer", "455", json!({}));
    ledger.replay(&[placed.created()]);
    assert!(ledger.ok(&["notices", "message", "1"]).contains("Amount to pay: 455.00 USD"));
}
