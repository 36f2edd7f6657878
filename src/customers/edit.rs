//! What staff say of a customer. The record of actions cannot be erased, so it holds none of the text.

use diesel::prelude::*;

use crate::app::{About, Action, ActionContext};
use crate::error::{Error, Result};
use crate::input::{Email, Id, Note, request};
use crate::ledger::{Line, Time};
use crate::render::row;
use crate::store::people::{Customer, CustomerNote};
use crate::store::{ActionKind, Role, load, schema::customers};

request! {
    /// Gives a customer a name or an e-mail address, which then go before those of their orders.
    EditCustomer {
        customer_id: Id;
        /// Their full name.
        name: Option<Id>,
        /// To find them by. No message is sent to it.
        #[arg(value_name = "ADDRESS")]
        email: Option<Email>,
        /// First forgets the name and the address that staff gave.
        #[serde(default)]
        clear: bool,
    }
}

row! {
    /// What staff gave.
    CustomerRow { customer_id: String, name: Option<String>, email: Option<String> }
}

impl Action for EditCustomer {
    const ROLE: Role = Role::Request;
    type Output = CustomerRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<CustomerRow> {
        let (line, id) = (first_line(cx, &self.customer_id)?, String::from(self.customer_id));
        if self.name.is_none() && self.email.is_none() && !self.clear {
            return Err(Error::invalid("name", "give a name or an e-mail address"));
        }
        let before: Option<Customer> = customers::table.find(&id).first(cx.tx.db()?).optional()?;
        let before = before.filter(|_| !self.clear).unwrap_or_default();
        let name = self.name.map(|name| name.trim().to_owned()).or(before.name);
        let customer =
            Customer { id, name, email: self.email.map(|email| email.to_string().to_lowercase()).or(before.email) };
        cx.tx.save_customers(std::slice::from_ref(&customer))?;
        cx.record(ActionKind::EditCustomer, About::line(&line.id), format!("customer {}", customer.id), None)?;
        Ok(CustomerRow { customer_id: customer.id, name: customer.name, email: customer.email })
    }
}

request! {
    /// Records a note on a customer.
    NoteCustomer {
        customer_id: Id,
        /// What the next person should know.
        note: Note;
    }
}

row! {
    NoteRow { at: Time, author: String, note: String; customer_id: String }
}

impl From<CustomerNote> for NoteRow {
    fn from(CustomerNote { customer_id, at, author, note, .. }: CustomerNote) -> Self {
        Self { at, author, note, customer_id }
    }
}

impl Action for NoteCustomer {
    const ROLE: Role = Role::Request;
    type Output = NoteRow;

    fn apply(self, cx: &mut ActionContext<'_, '_>) -> Result<NoteRow> {
        let (line, customer_id) = (first_line(cx, &self.customer_id)?, String::from(self.customer_id));
        let record =
            cx.record(ActionKind::NoteCustomer, About::line(&line.id), format!("customer {customer_id}"), None)?;
        let note =
            CustomerNote { id: record.id, customer_id, at: record.at, author: record.author, note: self.note.into() };
        cx.tx.insert([&note])?;
        Ok(note.into())
    }
}

/// Only a line makes a customer, so a mistyped id makes none here.
fn first_line(cx: &mut ActionContext<'_, '_>, customer_id: &str) -> Result<Line> {
    let lines = load::lines_of_customers(cx.tx.db()?, &[customer_id.to_owned()])?;
    lines.into_iter().next().ok_or_else(|| Error::not_found(format!("line of customer {customer_id:?}")))
}
