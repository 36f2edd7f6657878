//! People's names in a transaction, with the index that searches them.

use super::write_tx::WriteTx;
use crate::error::Result;
use crate::store::names;
use crate::store::people::{Customer, Holder, Name};
use crate::store::prefetch::Prefetch;
use crate::store::record::Writes;

impl WriteTx<'_> {
    /// A caller need not add an order's payer: the transaction does.
    pub fn add_names(&mut self, given: Vec<Name>) -> Result<()> {
        let mut writes = Writes::default();
        names::add(self.db()?, &Prefetch::default(), &mut writes, given)?;
        self.append(writes)?;
        self.db().map(drop)
    }

    /// Replaces what staff said of these customers, each of whom is there once.
    pub fn save_customers(&mut self, customers: &[Customer]) -> Result<()> {
        let holders: Vec<String> = customers.iter().map(|customer| Holder::Staff(&customer.id).key()).collect();
        names::of_holders(self.db()?, &holders)?.iter().try_for_each(|name| names::remove(self.conn, name))?;
        self.add_names(customers.iter().filter_map(Name::of_customer).collect())?;
        self.buffer.save(customers)
    }

    /// The `heir` is the same name from another order, which takes its place.
    pub fn remove_name(&mut self, name: &Name, heir: Option<&Name>) -> Result<()> {
        self.db()?;
        match heir {
            Some(heir) => self.buffer.save([heir]),
            None => names::remove(self.conn, name),
        }
    }
}
