//! The OpenAPI 3.1 file, from the table of routes.
//!
//! `utoipa` and `apistos` describe handlers, and here one generic handler serves every route. `schemars` makes the schemas.

use serde_json::{Value, json};

use crate::error::Result;
use crate::http::compat;
use crate::http::error::ErrorReply;
use crate::http::routes::{Endpoint, Routes};
use crate::ledger::LONGEST_ID;
use crate::providers::PROVIDERS;

pub fn document(routes: &mut Routes) -> Result<Value> {
    let error = json!({ "application/json": { "schema": routes.schemas.subschema_for::<ErrorReply>() } });
    let mut paths = serde_json::Map::new();
    for provider in PROVIDERS {
        paths.append(&mut serde_json::from_str(provider.paths)?);
    }
    let mut paths = Value::Object(paths);
    for endpoint in &routes.endpoints {
        paths[endpoint.path][endpoint.method.as_str().to_lowercase()] = operation(endpoint);
    }
    let methods = paths.as_object_mut().into_iter().flat_map(|all| all.values_mut()).filter_map(Value::as_object_mut);
    for operation in methods.flat_map(|methods| methods.values_mut()) {
        operation["responses"]["4XX"] = json!({ "$ref": "#/components/responses/Refused" });
        operation["responses"]["503"] = json!({ "$ref": "#/components/responses/Unavailable" });
    }
    let mut schemas = routes.schemas.take_definitions(true);
    let mut security_schemes = json!({
        "token": { "type": "http", "scheme": "bearer" },
        "oauth1": { "type": "http", "scheme": "OAuth", "description": "OAuth 1.0a, with credentials from `token oauth`." },
        "basic": { "type": "http", "scheme": "basic" },
    });
    for provider in PROVIDERS {
        let header = provider.scheme.header();
        security_schemes[provider.security_scheme] = json!({ "type": "apiKey", "in": "header", "name": header });
        for &(name, schema) in provider.schemas {
            schemas.insert(name.to_owned(), serde_json::from_str(schema)?);
        }
    }
    Ok(json!({
        "openapi": "3.1.0",
        "info": {
            "title": "riverledger",
            "version": "1",
            "description": "Store credit: lines, grants, reservations, reports. Amounts are exact decimals in major units.",
        },
        "security": [{ "token": [] }],
        "paths": paths,
        "components": {
            "schemas": schemas,
            "securitySchemes": security_schemes,
            "responses": {
                "Refused": { "description": "Nothing was done; the message says why.", "content": error },
                "Unavailable": { "description": "Try again after `Retry-After` seconds.", "content": error },
            },
        },
    }))
}

fn operation(endpoint: &Endpoint) -> Value {
    let mut request = endpoint.request.as_object().cloned().unwrap_or_default();
    let mut take = |key: &str| request.remove(key).unwrap_or_default();
    let (name, summary, properties, required) =
        (take("title"), take("description"), take("properties"), take("required"));
    let is_required = |name: &str| required.as_array().is_some_and(|all| all.iter().any(|one| one == name));
    let has_json_body = endpoint.body.is_some() && !endpoint.takes_file;

    let (mut parameters, mut fields) = (Vec::new(), serde_json::Map::new());
    for (name, schema) in properties.as_object().into_iter().flatten() {
        if endpoint.path.contains(&format!("{{{name}}}")) {
            parameters.push(json!({ "name": name, "in": "path", "required": true, "schema": in_url(schema) }));
        } else if has_json_body {
            fields.insert(name.clone(), schema.clone());
        } else {
            parameters
                .push(json!({ "name": name, "in": "query", "required": is_required(name), "schema": in_url(schema) }));
        }
    }
    if endpoint.body.is_some() {
        let schema = json!({ "type": "string", "minLength": 1, "maxLength": LONGEST_ID });
        let description = "A repeat with the same key and request gets the first reply; another request gets 409.";
        parameters
            .push(json!({ "name": "Idempotency-Key", "in": "header", "schema": schema, "description": description }));
    }
    let mut operation = json!({
        "operationId": name,
        "summary": summary,
        "description": format!("Needs the `{}` role.", endpoint.role),
        "x-role": endpoint.role,
        "parameters": parameters,
        "responses": { "200": { "description": "Done.", "content": endpoint.response } },
    });
    if compat::is_magentos(endpoint.path) {
        let (role, prefix) = (endpoint.role, compat::MAGENTO_PREFIX);
        operation["description"] = format!("Needs the `{role}` role. It is also served under `{prefix}`.").into();
        operation["security"] = json!([{ "token": [] }, { "oauth1": [] }]);
    }
    if endpoint.takes_file {
        let file = json!({ "schema": { "type": "string", "format": "binary" } });
        operation["requestBody"] = json!({ "required": true, "content": { "application/octet-stream": file } });
    } else if !fields.is_empty() {
        let required: Vec<String> = fields.keys().filter(|name| is_required(name)).cloned().collect();
        request.extend([("required".to_owned(), json!(required)), ("properties".to_owned(), fields.into())]);
        operation["requestBody"] =
            json!({ "required": !required.is_empty(), "content": { "application/json": { "schema": request } } });
    }
    operation
}

/// In a URL a value has one type, and is left out rather than null.
fn in_url(schema: &Value) -> Value {
    let mut schema = schema.as_object().cloned().unwrap_or_default();
    if let Some(first) = schema.get("type").and_then(|types| types.get(0)).cloned() {
        schema.insert("type".to_owned(), first);
    }
    for (key, null) in [("enum", Value::Null), ("anyOf", json!({ "type": "null" }))] {
        schema.get_mut(key).and_then(Value::as_array_mut).into_iter().for_each(|all| all.retain(|one| *one != null));
    }
    schema.retain(|_, value| !value.is_null());
    schema.into()
}
