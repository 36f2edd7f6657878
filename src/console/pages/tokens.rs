//! API tokens, for admins.

use maud::html;

use super::users::ROLES;
use crate::access::tokens::{CreateToken, RevokeToken, Tokens};
use crate::console::parts::{Control, Page, badge, beside, card, copyable, table, words};
use crate::console::{links, visit::Visit};
use crate::error::Result;

pub fn page(visit: &Visit<'_>) -> Result<Page> {
    let tokens = visit.rows(&Tokens {})?;
    let table = table!(visit, tokens.data, "There is no token yet.", |token| {
        "Name" => html! { a href=(links::to("activity", &[("author", &token.name)])) { (token.name) } },
        "Role" => words(token.role.as_str()),
        "Made" => token.created_at,
        "Status" => if token.revoked_at.is_some() { badge("plain", "Revoked") } else { badge("good", "Active") },
        "Action" => visit.form::<RevokeToken>("Revoke").only_if(token.revoked_at.is_none())
            .note("It stops working at once, for good.").hidden("id", token.id).folded(),
    });
    let main = visit.paged(&tokens, table);
    let create = visit
        .form::<CreateToken>("Make the token")
        .required("name", "Name", Control::Text)
        .hint("The author of what it does. For a person, use their user name.")
        .required("role", "Role", Control::choice(&ROLES));
    Ok(Page::new("API tokens", "Programs use these to call the API.", beside(main, "New token", create.open())))
}

pub fn made(secret: &str) -> Page {
    let back = html! { a.button href=(links::to("tokens", &[])) { "All tokens" } };
    let body = card("Copy it now", copyable("Token", secret));
    Page::new("The new token", "Only a hash of it is stored, so it cannot be shown again.", body).with_tools(back)
}
