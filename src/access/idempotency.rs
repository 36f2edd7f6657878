//! Idempotency keys: a repeated request gets the first one's reply, and does nothing.

use diesel::prelude::*;

use crate::app::{Action, Actor, App, Task, WithActionId};
use crate::error::{Error, Result};
use crate::ledger::hash_of;
use crate::store::{Connection, StoredReply, WriteTx, schema::replies};

pub struct Key {
    id: String,
    request: Vec<u8>,
}

impl Key {
    /// Each caller has keys of their own. `request` is whatever tells one request from another.
    pub fn new(actor: &Actor, key: &[u8], request: &[&[u8]]) -> Self {
        Self { id: hex::encode(hash_of([actor.name.as_bytes(), key])), request: hash_of(request.iter().copied()) }
    }

    fn earlier_reply(&self, conn: &mut Connection) -> Result<Option<String>> {
        match replies::table.find(&self.id).first::<StoredReply>(conn).optional()? {
            Some(reply) if reply.request != self.request => {
                Err(Error::conflict("this Idempotency-Key was used for a different request").coded("key_reused"))
            }
            reply => Ok(reply.map(|reply| reply.body)),
        }
    }

    fn store_reply(self, tx: &mut WriteTx<'_>, body: String) -> Result<String> {
        let reply = StoredReply { id: self.id, request: self.request, body, at: tx.now() };
        tx.insert([&reply])?;
        Ok(reply.body)
    }
}

impl App {
    /// Gives the reply as JSON. The key, the work and the reply are one commit; a refusal keeps none of them.
    pub fn act_once<A: Action>(&self, actor: &Actor, action: A, key: Option<Key>) -> Result<String> {
        actor.require(A::ROLE)?;
        self.write_as(actor, |cx| {
            if let Some(key) = &key
                && let Some(body) = key.earlier_reply(cx.tx.db()?)?
            {
                return Ok(body);
            }
            let result = &cx.act(action)?;
            let body = serde_json::to_string(&WithActionId {
                result,
                action_id: cx.tx.last_action().filter(|_| A::NAMES_ITSELF),
            })?;
            let Some(key) = key else { return Ok(body) };
            key.store_reply(cx.tx, body)
        })
    }

    /// A task is safe to repeat, so its reply can be kept after its work.
    pub fn perform_once<T: Task>(&self, actor: &Actor, task: T, input: T::Input, key: Option<Key>) -> Result<String> {
        actor.require(T::ROLE)?;
        if let Some(key) = &key
            && let Some(body) = self.store.read(|conn| key.earlier_reply(conn))?
        {
            return Ok(body);
        }
        let body = serde_json::to_string(&self.perform(actor, task, input)?)?;
        let Some(key) = key else { return Ok(body) };
        self.store.write(|tx| match key.earlier_reply(tx.db()?)? {
            Some(first) => Ok(first),
            None => key.store_reply(tx, body),
        })
    }
}
