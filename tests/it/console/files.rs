//! Files in and out: the import's columns and questions, and the exports.

use serde_json::json;

use super::{balance, shop};
use crate::support::{Ledger, Reply};

/// The address behind the link whose words begin so.
#[track_caller]
fn link(page: &Reply, words: &str) -> String {
    page.find(&format!(r#"href="([^"]*)"[^>]*>{words}"#)).pop().unwrap_or_else(|| panic!("no {words}: {}", page.text()))
}

#[test]
fn a_drop_down_moves_a_field_and_a_choice_can_be_taken_back() {
    let (ledger, server) = shop(&["process"]);
    let staff = server.staff("process");
    let first = staff.upload("import", "upstream_id,currency,amount,Bonus,note\nSC-1001,USD,5,7,Hello\n");
    staff.get(&first).says(200, "SC-1001 USD 5 7 Hello").says(200, "5.00 USD 78.00 83.00");
    let moved =
        staff.get(&format!("{first}&_column=&_column=amount%3DBonus&_column=%3Dnote")).header("location").to_owned();
    assert_eq!(moved, format!("{first}&columns=amount%3DBonus&ignore=note"));
    let page = staff.get(&moved);
    assert_eq!(page.find("selected>([^<]*)")[..5], ["Line", "Currency", "Not used", "Amount", "Not used"]);
    assert_eq!(link(page.says(200, "“note” is not used"), "Take back"), format!("{first}&columns=amount%3DBonus"));
    staff.submit(&moved, "Import", &[]).says(200, "Imported 1 row").says(200, "Latest imports");
    assert_eq!(balance(&ledger, "SC-1001"), "85.00");
}

#[test]
fn a_question_is_a_choice_and_nothing_is_offered_until_it_is_answered() {
    let (ledger, server) = shop(&["process"]);
    let staff = server.staff("process");
    let unclear = staff.upload("import", "upstream_id,currency,balance\nSC-1001,USD,50\n");
    let asked = staff.get(&unclear);
    assert!(staff.actions(&unclear).is_empty() && !asked.says(200, "more than one way").text().contains("--mode"));
    staff.get(&format!("{unclear}&currency=dollars")).says(200, "dollars").says(200, "How to read it");
    let set = link(&asked, "Each line is to have");
    staff.get(&set).says(200, "−28.00 USD 78.00 50.00");
    staff.submit(&set, "Import", &[]);
    assert_eq!(balance(&ledger, "SC-1001"), "50.00");
}

#[test]
fn an_import_warns_of_new_customers_and_unusual_rows_and_keeps_to_the_limit() {
    let (ledger, server) = shop(&["process"]);
    let staff = server.staff("process");
    let table = "upstream_id,customer_id,currency,amount\nA,C-101,USD,5\nB,C-1O2,USD,4000\nB,C-1O2,USD,2000\n";
    let page = staff.upload("import", table);
    staff
        .get(&page)
        .says(200, "Row 3: 4,000.00 USD is an unusually large")
        .says(200, "C-101 5.00")
        .says(200, "C-1O2 New customer");
    let confirm = staff.form(&page, "Import");
    ledger.ok(&["limit", "set", "USD", "5000"]);
    staff.send(&confirm).says(400, "6000.00 USD for line \"B\" is above the 5000.00 USD");
    ledger.refuses(&["import", ledger.file("large.csv", table)], "row 3");
    assert_eq!(balance(&ledger, "A"), "");
}

#[test]
fn accounts_are_named_once_and_every_interface_exports_with_them() {
    let (ledger, server) = shop(&["process", "view"]);
    let (staff, viewer, token) = (server.staff("process"), server.staff("view"), ledger.token("books", "process"));
    let (page, file) = ("exports?format=datev", "exports?format=datev&currency=EUR&summary=month&_file=journal");
    viewer.get(page).says(200, "1 Mar 2026 to 31 Mar 2026").says(200, "None is remembered yet");
    viewer.get(file).says(200, "give that with “Liability”, “Issued”");
    let accounts =
        [("liabilityAccount", "3500"), ("issuedAccount", "6600"), ("clearingAccount", "1460"), ("client", "77")];
    staff.submit(page, "NameAccounts", &accounts).says(200, "remembered");
    viewer.get(file).says(200, "give “Consultant” and “Client”");
    server.api(&token, "PATCH /api/v1/accounts/datev", json!({ "expiredAccount": "4830", "consultant": 5005 })).ok();
    assert_eq!(ledger.rows(&["accounts", "show", "datev"], "value"), ["1460", "77", "5005", "4830", "6600", "3500"]);
    viewer.get(page).says(200, "Issued account 6600");

    let saved = viewer.get(file);
    assert!(
        saved.header("content-disposition").contains("EXTF_") && String::from_utf8_lossy(&saved.bytes).contains(";77;")
    );
    let dollars = viewer.get(&file.replace("EUR", "USD"));
    let anyway = viewer.get(&link(dollars.says(200, "no exchange rates"), "Download it anyway"));
    assert!(String::from_utf8_lossy(&anyway.bytes).contains(";4830;"));

    ledger.ok(&["accounts", "set", "hledger", "--liability-account", "owed", "--issued-account", "gifts"]);
    let journal = ledger.ok(&["export", "journal", "--issued-account", "promotions"]);
    assert!(journal.contains("owed") && journal.contains("promotions") && !journal.contains("gifts"), "{journal}");
    ledger.ok(&["accounts", "set", "hledger", "--clear"]);
    assert!(ledger.ok(&["export", "journal"]).contains("liabilities:store credit"));
}

#[test]
fn each_file_on_the_exports_page_is_one() {
    let ledger = Ledger::with_fixtures();
    ledger.user("ana", "view");
    let server = ledger.serve();
    let staff = server.staff("ana");
    let links = staff.get("exports").find(r#"href="([^"]*)"[^>]*>(?:Excel|CSV|JSON Lines)<"#);
    assert_eq!(links.len(), 17);
    for address in links {
        assert!(staff.get(&address).header("content-disposition").starts_with("attachment"), "{address}");
    }
}
