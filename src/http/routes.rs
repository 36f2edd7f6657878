//! Turning an operation into a route of the API. Webhooks and callouts are mounted in `serve`.

use actix_web::http::Method;
use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, SchemaGenerator};
use serde::Serialize;
use serde_json::value::{RawValue, to_raw_value};
use serde_json::{Map, Value, json};

use super::body::Limit;
use super::download::Download;
use super::input::{self, Pairs, Request};
use super::server::Lane;
use crate::access::idempotency::Key;
use crate::app::{Action, Actor, App, Export, Listing, Page, Query, Slice, Task, Upload, WithActionId};
use crate::error::{Error, Result};
use crate::files::Source;
use crate::input::Note;
use crate::render::FileKind;
use crate::store::Role;

const USUAL_PAGE: i64 = 100;
const LARGEST_PAGE: i64 = 1000;

pub struct Call {
    pub actor: Actor,
    /// From the path and the query string.
    pub pairs: Pairs,
    pub body: Vec<u8>,
    pub key: Option<Key>,
}

pub enum Reply {
    Json(Box<RawValue>),
    File(Download),
}

pub struct Endpoint {
    pub method: Method,
    pub path: &'static str,
    pub role: Role,
    pub lane: Lane,
    pub body: Option<Limit>,
    /// The schema of its parameters, wherever they are sent.
    pub request: Value,
    /// Whether its body is a file, which leaves the query string to carry its parameters.
    pub takes_file: bool,
    /// OpenAPI's `content` of a 200.
    pub response: Value,
    pub run: fn(&App, Call) -> Result<Reply>,
}

pub struct Routes {
    pub endpoints: Vec<Endpoint>,
    pub schemas: SchemaGenerator,
}

impl Routes {
    pub fn new() -> Self {
        let settings = SchemaSettings::draft2020_12().for_serialize();
        let schemas =
            settings.with(|settings| settings.definitions_path = "/components/schemas".into()).into_generator();
        Self { endpoints: Vec::new(), schemas }
    }

    /// For the routes that a shopper waits on.
    pub fn for_checkouts(&mut self, add: impl FnOnce(&mut Self)) {
        let first = self.endpoints.len();
        add(self);
        self.endpoints[first..].iter_mut().for_each(|endpoint| endpoint.lane = Lane::Checkout);
    }

    pub fn get<Q: Query<Output: JsonSchema> + Request>(&mut self, path: &'static str) {
        self.add::<Q, Q::Output>(path, Q::ROLE, |app, call| {
            json(app.ask(input::read::<Q>(call.pairs, Map::new())?)?).map(Reply::Json)
        });
    }

    pub fn list<L: Listing<Row: JsonSchema> + Request>(&mut self, path: &'static str) {
        let endpoint = self.add::<L, Page<L::Row>>(path, L::ROLE, |app, mut call| {
            let (cursor, limit) = paging(&mut call.pairs)?;
            let listing: L = input::read(call.pairs, Map::new())?;
            let page = app.view(|view| listing.page(view, Slice { after: cursor.as_deref(), limit }))?;
            json(page).map(Reply::Json)
        });
        let properties = &mut endpoint.request["properties"];
        properties["cursor"] = json!({ "type": "string", "description": "The `nextCursor` of the page before." });
        properties["limit"] =
            json!({ "type": "integer", "minimum": 1, "maximum": LARGEST_PAGE, "default": USUAL_PAGE });
    }

    pub fn action<A: Action<Output: JsonSchema> + Request>(&mut self, method: Method, path: &'static str) {
        let endpoint = self.add::<A, A::Output>(path, A::ROLE, |app, call| {
            let action: A = input::read(call.pairs, input::object(&call.body)?)?;
            let reply = app.write_once(&call.actor, call.key, |cx| {
                let result = &cx.act(action)?;
                json(WithActionId { result, action_id: cx.tx.last_action().filter(|_| A::NAMES_ITSELF) })
            });
            reply.map(Reply::Json)
        });
        (endpoint.method, endpoint.body) = (method, Some(Limit::REQUEST));
        let schema = &mut endpoint.response["application/json"]["schema"];
        if A::NAMES_ITSELF && schema.get("$ref").is_some() {
            schema["properties"]["actionId"] = json!({ "type": "integer", "description": "What `undo` takes." });
        }
    }

    pub fn post<A: Action<Output: JsonSchema> + Request>(&mut self, path: &'static str) {
        self.action::<A>(Method::POST, path);
    }

    pub fn upload<U: Upload<Output: JsonSchema> + Request>(&mut self, path: &'static str) {
        let endpoint = self.add::<U, U::Output>(path, U::ROLE, |app, call| {
            let task: U = input::read(call.pairs, Map::new())?;
            let source = Source::bytes("the upload", call.body);
            app.perform_once(&call.actor, call.key, (task, source), json).map(Reply::Json)
        });
        (endpoint.method, endpoint.body, endpoint.takes_file) = (Method::POST, Some(Limit::UPLOAD), true);
    }

    pub fn task<T: Task<Input = (), Output: JsonSchema> + Request>(&mut self, path: &'static str) {
        let endpoint = self.add::<T, T::Output>(path, T::ROLE, |app, call| {
            let task: T = input::read(call.pairs, input::object(&call.body)?)?;
            app.perform_once(&call.actor, call.key, (task, ()), json).map(Reply::Json)
        });
        (endpoint.method, endpoint.body) = (Method::POST, Some(Limit::REQUEST));
    }

    pub fn download<E: Export + Request>(&mut self, path: &'static str) {
        let endpoint = self.add::<E, ()>(path, E::ROLE, |app, call| {
            Download::of(app, &input::read::<E>(call.pairs, Map::new())?).map(Reply::File)
        });
        let content = |kind: &FileKind| (kind.media_type, json!({}));
        endpoint.response = E::KINDS.iter().map(content).collect();
    }

    fn add<I: JsonSchema, O: JsonSchema>(
        &mut self,
        path: &'static str,
        role: Role,
        run: fn(&App, Call) -> Result<Reply>,
    ) -> &mut Endpoint {
        let response = json!({ "application/json": { "schema": self.schemas.subschema_for::<O>() } });
        let request = input::schema_of::<I>();
        self.endpoints.push_mut(Endpoint {
            method: Method::GET,
            path,
            role,
            lane: Lane::General,
            body: None,
            request,
            takes_file: false,
            response,
            run,
        })
    }
}

fn json(reply: impl Serialize) -> Result<Box<RawValue>> {
    Ok(to_raw_value(&reply)?)
}

fn paging(pairs: &mut Pairs) -> Result<(Option<Note>, i64)> {
    let mut take = |wanted: &str| pairs.extract_if(.., |(name, _)| name == wanted).last().map(|(_, value)| value);
    let cursor =
        take("cursor").map(|text| text.parse()).transpose().map_err(|error| Error::invalid("cursor", error))?;
    let limit = take("limit").map_or(Some(USUAL_PAGE), |text| text.parse().ok());
    let limit = limit.filter(|limit| (1..=LARGEST_PAGE).contains(limit));
    Ok((cursor, limit.ok_or_else(|| Error::invalid("limit", format!("it must be from 1 to {LARGEST_PAGE}")))?))
}
