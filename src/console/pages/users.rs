//! Users, for admins, and one's own password.

use maud::html;

use crate::access::sign_in::SignIn;
use crate::access::users::{
    AddUser, DisableUser, EnableUser, LinkUser, SHORTEST_PASSWORD, SetPassword, SetRole, UserRow, Users,
};
use crate::app::Listing;
use crate::console::parts::{Control, Page, badge, beside, card, empty, facts, table, words};
use crate::console::submit::ChangePassword;
use crate::console::{links, visit::Visit};
use crate::error::{Error, Result};

pub const ROLES: [(&str, &str); 4] = [
    ("view", "View: reads everything"),
    ("request", "Request: also asks for credit"),
    ("process", "Process: changes the books"),
    ("admin", "Admin: also manages users"),
];
const NEW_PASSWORD: Control = Control::Password("new-password");

const ACCOUNT: &str = "Company account";
const ACCOUNT_HINT: &str = "As the company's sign-in names it, such as ann@example.com.";

fn role(user: &UserRow) -> maud::Markup {
    html! { (words(user.role.as_str())) @if user.role_is_claimed { small { "From the company's sign-in" } } }
}

fn rule() -> String {
    format!("At least {SHORTEST_PASSWORD} characters.")
}

fn status(user: &UserRow) -> maud::Markup {
    if user.disabled_at.is_some() { badge("plain", "Disabled") } else { badge("good", "Active") }
}

pub fn page(visit: &Visit<'_>) -> Result<Page> {
    let users = visit.rows(&Users {})?;
    let table = table!(visit, users.data, "There are no more users.", |user| {
        "Name" => html! { a.id href=(links::to("user", &[("name", &user.name)])) { (user.name) } },
        "Role" => role(user),
        "Company account" => user.account,
        "Added" => user.created_at,
        "Status" => status(user),
    });
    let main = visit.paged(&users, table);
    let add = visit.form::<AddUser>("Add the user").required("name", "Name", Control::Text);
    let add = add.required("role", "Role", Control::choice(&ROLES));
    let add = match visit.methods {
        SignIn { company: None, .. } => add.required("password", "Password", NEW_PASSWORD).hint(rule()),
        SignIn { refuses_passwords: true, .. } => add.required("account", ACCOUNT, Control::Text).hint(ACCOUNT_HINT),
        _ => {
            let add = add.optional("account", ACCOUNT, Control::Text).hint(ACCOUNT_HINT);
            add.optional("password", "Password", NEW_PASSWORD)
                .hint(format!("{} Needed only without an account.", rule()))
        }
    };
    Ok(Page::new("Users", "Each role can do all that the one before it can.", beside(main, "New user", add.open())))
}

fn named(visit: &Visit<'_>, name: &str) -> Result<UserRow> {
    let found = visit.app.view(|view| Users {}.all(view))?.into_iter().find(|user| user.name == name);
    found.ok_or_else(|| Error::not_found(format!("user {name:?}")))
}

pub fn one(visit: &Visit<'_>) -> Result<Page> {
    let name = visit.param("name").unwrap_or_default();
    let user = named(visit, name)?;
    let forms = [
        visit.form::<SetRole>("Change the role").required("role", "Role", Control::choice(&ROLES)).value(user.role),
        visit
            .form::<LinkUser>("Link a company account")
            .only_if(visit.methods.company.is_some())
            .note("They keep their name, and are signed out. Left empty, the link is removed.")
            .optional("account", ACCOUNT, Control::Text)
            .hint(ACCOUNT_HINT)
            .value(user.account.as_deref().unwrap_or_default()),
        visit
            .form::<SetPassword>("Set a new password")
            .only_if(!visit.methods.refuses_passwords)
            .required("password", "Password", NEW_PASSWORD)
            .hint(rule()),
        visit.form::<DisableUser>("Disable").only_if(user.disabled_at.is_none()).note("They are signed out at once."),
        visit.form::<EnableUser>("Enable").only_if(user.disabled_at.is_some()),
    ];
    let body = html! {
        section.card.narrow {
            (facts!(visit, { "Role" => role(&user), ACCOUNT => user.account, "Added" => user.created_at, "Status" => status(&user) }))
            // So that the last admin does not lock everyone out by mistake.
            @if name == visit.actor.name { p.note { "Another admin can change your role or disable you." } } @else {
                @for form in forms { (form.hidden("name", name).folded()) }
            }
        }
    };
    let lead = html! { a href=(links::to("activity", &[("author", name)])) { "What they did" } };
    Ok(Page::new(format!("User {name}"), lead, body))
}

pub fn account(visit: &Visit<'_>) -> Result<Page> {
    let change = visit
        .form::<ChangePassword>("Change my password")
        .note("You are then signed out everywhere.")
        .required("current", "Current password", Control::Password("current-password"))
        .required("password", "New password", NEW_PASSWORD)
        .hint(rule())
        .required("again", "New password again", NEW_PASSWORD);
    let lead = format!("You are signed in as {}, with the {} role.", visit.actor.name, visit.actor.role);
    let has_password = named(visit, &visit.actor.name)?.has_password && !visit.methods.refuses_passwords;
    let none = "You sign in with your company account, and have no password here.";
    let body = if has_password { change.open() } else { empty(none) };
    Ok(Page::new("Your account", lead, html! { div.narrow { (card("Password", body)) } }))
}
