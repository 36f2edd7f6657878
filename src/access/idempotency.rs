//! Idempotency keys: a repeated request gets the first one's reply, and does nothing.

use diesel::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::app::{ActionContext, Actor, App, Task};
use crate::error::{Error, Result};
use crate::ledger::hash_of;
use crate::store::{Connection, StoredReply, WriteTx, schema::replies};

/// Another request with the same key was accepted first.
const OVERTAKEN: &str = "overtaken";

pub struct Key {
    id: String,
    request: Vec<u8>,
}

impl Key {
    /// Each caller has keys of their own. `request` is whatever tells one request from another.
    pub fn new(actor: &Actor, key: &[u8], request: &[&[u8]]) -> Self {
        Self { id: hex::encode(hash_of([actor.name.as_bytes(), key])), request: hash_of(request.iter().copied()) }
    }

    fn store(&self, tx: &mut WriteTx, reply: &impl Serialize) -> Result<()> {
        let (id, request, body) = (self.id.clone(), self.request.clone(), serde_json::to_string(reply)?);
        tx.insert([&StoredReply { id, request, body, at: tx.now() }])
    }

    fn earlier_reply<R: DeserializeOwned>(&self, conn: &mut Connection) -> Result<Option<R>> {
        let Some(reply) = replies::table.find(&self.id).first::<StoredReply>(conn).optional()? else { return Ok(None) };
        if reply.request != self.request {
            return Err(Error::conflict("this Idempotency-Key was used for a different request").coded("key_reused"));
        }
        // An earlier version may have stored a form's reply in another shape.
        serde_json::from_str(&reply.body).map(Some).map_err(|_| Error::conflict("this was done already"))
    }
}

impl App {
    /// The key, the work and its reply are one commit; a refusal keeps none of them.
    pub fn write_once<R: Serialize + DeserializeOwned>(
        &self,
        actor: &Actor,
        key: Option<Key>,
        work: impl FnOnce(&mut ActionContext<'_, '_>) -> Result<R>,
    ) -> Result<R> {
        self.write_as(actor, |cx| {
            let Some(key) = key else { return work(cx) };
            if let Some(reply) = key.earlier_reply(cx.tx.db()?)? {
                return Ok(reply);
            }
            let reply = work(cx)?;
            key.store(cx.tx, &reply).map(|()| reply)
        })
    }

    /// An import stores its reply in the write that accepts it. Other tasks are safe to repeat, and store theirs last.
    pub fn perform_once<T: Task, R: Serialize + DeserializeOwned>(
        &self,
        actor: &Actor,
        key: Option<Key>,
        (task, input): (T, T::Input),
        reply: impl Fn(T::Output) -> Result<R>,
    ) -> Result<R> {
        actor.require(T::ROLE)?;
        let Some(key) = key else { return reply(self.perform(actor, task, input)?) };
        let earlier = || self.view_after_jobs(|view| key.earlier_reply(view.conn));
        // The first request's job may still be running.
        if let Some(reply) = self.store.read(|conn| key.earlier_reply(conn))? {
            return self.view_after_jobs(|_| Ok(reply));
        }
        let on_accept = |tx: &mut WriteTx, output| match key.earlier_reply::<R>(tx.db()?)? {
            Some(_) => Err(Error::conflict("this was done already").coded(OVERTAKEN)),
            None => key.store(tx, &reply(output)?),
        };
        let reply = match task.run_with(self, actor, input, &on_accept) {
            Err(error) if error.code == OVERTAKEN => return earlier()?.ok_or(error),
            output => reply(output?)?,
        };
        self.write_once(actor, Some(key), |_| Ok(reply))
    }
}
