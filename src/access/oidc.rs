//! Asking the company's OpenID Connect provider who someone is: the code flow, with PKCE, a state and a nonce.

use std::io;
use std::time::Duration;

use openidconnect::core::{
    CoreAuthenticationFlow, CoreClient, CoreClientAuthMethod, CoreGenderClaim, CoreJweContentEncryptionAlgorithm,
    CoreJwsSigningAlgorithm, CoreProviderMetadata,
};
use openidconnect::{
    AdditionalClaims, AuthType, AuthorizationCode, ClientId, ClientSecret, CsrfToken, EndpointMaybeSet, EndpointNotSet,
    EndpointSet, HttpRequest, HttpResponse, IdToken, IssuerUrl, Nonce, OAuth2TokenResponse, PkceCodeChallenge,
    PkceCodeVerifier, RedirectUrl, Scope, TokenResponse, UserInfoClaims,
};
use secrecy::ExposeSecret;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use url::Url;

use super::sign_in::Company;
use crate::error::{Error, ErrorKind, Result};
use crate::providers::agent;

const TIMEOUT: Duration = Duration::from_secs(10);
const LARGEST_REPLY: u64 = 1024 * 1024;

type Client =
    CoreClient<EndpointSet, EndpointNotSet, EndpointNotSet, EndpointNotSet, EndpointMaybeSet, EndpointMaybeSet>;

/// The claims beyond the standard ones, where roles are.
#[derive(Debug, Clone, Serialize, Deserialize)]
struct ExtraClaims {
    #[serde(flatten)]
    claims: Map<String, Value>,
}

impl AdditionalClaims for ExtraClaims {}

/// The secrets of one sign-in. The browser keeps them, so starting needs no write and any instance can finish.
#[derive(Serialize, Deserialize)]
pub struct Attempt {
    pub state: String,
    nonce: String,
    verifier: String,
}

/// What the provider vouches for.
pub struct Claims {
    /// The issuer, and its lasting id for the person.
    pub subject: String,
    /// From the ID token, and then from the user info if that was needed.
    pub sources: Vec<Value>,
}

impl Claims {
    /// By its name, which may have dots of its own, or by a path such as `realm_access.roles`.
    pub fn get(&self, name: &str) -> Option<&Value> {
        let nested = |claims| name.split('.').try_fold(claims, Value::get);
        self.sources.iter().find_map(|claims| claims.get(name).or_else(|| nested(claims)))
    }
}

/// Where a code or a secret may be sent.
pub fn safe_address(text: &str) -> Result<Url, String> {
    let is_safe = |url: &Url| url.scheme() == "https" || (url.scheme() == "http" && agent::is_loopback(url));
    Url::parse(text).ok().filter(is_safe).ok_or_else(|| format!("{text:?} is not an https:// address"))
}

fn call(request: HttpRequest) -> io::Result<HttpResponse> {
    let agent = agent::towards(&safe_address(&request.uri().to_string()).map_err(io::Error::other)?);
    let (head, body) = request.into_parts();
    let response = if body.is_empty() {
        agent.run(
            agent.configure_request(ureq::http::Request::from_parts(head, ())).timeout_global(Some(TIMEOUT)).build(),
        )
    } else {
        agent.run(agent.configure_request(HttpRequest::from_parts(head, body)).timeout_global(Some(TIMEOUT)).build())
    };
    let (head, mut body) = response.map_err(io::Error::other)?.into_parts();
    let bytes = body.with_config().limit(LARGEST_REPLY).read_to_vec().map_err(io::Error::other)?;
    Ok(HttpResponse::from_parts(head, bytes))
}

/// The cause goes to the log, since whoever asks is not signed in.
fn failed(step: &'static str, error: &dyn std::error::Error) -> Error {
    let causes: Vec<String> =
        std::iter::successors(Some(error), |error| error.source()).map(|why| why.to_string()).collect();
    tracing::warn!(step, cause = causes.join(": "), "the company's sign-in failed");
    Error::new(ErrorKind::Unauthorized, format!("the company's sign-in failed while {step}; the server's log says why"))
}

impl Company {
    /// Discovered each time, so that new keys are known at once and the server starts while the provider is down.
    fn client(&self, callback: &str) -> Result<(Client, Vec<CoreJwsSigningAlgorithm>)> {
        let issuer = IssuerUrl::new(self.issuer.clone()).map_err(Error::internal)?;
        let provider =
            CoreProviderMetadata::discover(&issuer, &call).map_err(|error| failed("reaching the provider", &error))?;
        let mut algorithms = provider.id_token_signing_alg_values_supported().clone();
        algorithms.retain(|algorithm| *algorithm != CoreJwsSigningAlgorithm::None);
        let methods = provider.token_endpoint_auth_methods_supported();
        let is_basic = methods.is_none_or(|methods| methods.contains(&CoreClientAuthMethod::ClientSecretBasic));
        let secret = self.client_secret.as_ref().map(|secret| ClientSecret::new(secret.expose_secret().to_owned()));
        let client = CoreClient::from_provider_metadata(provider, ClientId::new(self.client_id.clone()), secret)
            .set_auth_type(if is_basic { AuthType::BasicAuth } else { AuthType::RequestBody })
            .set_redirect_uri(RedirectUrl::new(callback.to_owned()).map_err(Error::bad_request)?);
        Ok((client, algorithms))
    }

    /// Where to send the browser.
    pub fn begin(&self, callback: &str) -> Result<(Url, Attempt)> {
        let ((client, _), (challenge, verifier)) = (self.client(callback)?, PkceCodeChallenge::new_random_sha256());
        let (address, state, nonce) = client
            .authorize_url(CoreAuthenticationFlow::AuthorizationCode, CsrfToken::new_random, Nonce::new_random)
            .add_scopes(self.scopes.iter().filter(|scope| *scope != "openid").cloned().map(Scope::new))
            .set_pkce_challenge(challenge)
            .url();
        let (state, nonce, verifier) = (state.into_secret(), nonce.secret().clone(), verifier.into_secret());
        Ok((address, Attempt { state, nonce, verifier }))
    }

    /// Exchanges the code for an ID token, and checks its signature, issuer, audience, expiry and nonce.
    pub fn finish(&self, callback: &str, attempt: Attempt, code: &str) -> Result<Claims> {
        const EXCHANGING: &str = "asking for the token";
        const CHECKING: &str = "checking the token";
        let (client, algorithms) = self.client(callback)?;
        let exchange = client.exchange_code(AuthorizationCode::new(code.to_owned()));
        let exchange = exchange.map_err(|error| failed(EXCHANGING, &error))?;
        let tokens = exchange.set_pkce_verifier(PkceCodeVerifier::new(attempt.verifier)).request(&call);
        let tokens = tokens.map_err(|error| failed(EXCHANGING, &error))?;
        let token = tokens.id_token().ok_or_else(|| failed(CHECKING, &io::Error::other("there is no ID token")))?;
        let token: IdToken<ExtraClaims, CoreGenderClaim, CoreJweContentEncryptionAlgorithm, CoreJwsSigningAlgorithm> =
            token.to_string().parse().map_err(|error| failed(CHECKING, &error))?;
        let verifier = client.id_token_verifier().set_allowed_algs(algorithms);
        let verified = token.claims(&verifier, &Nonce::new(attempt.nonce)).map_err(|error| failed(CHECKING, &error))?;
        let subject = format!("{} {}", self.issuer, verified.subject().as_str());
        let mut claims = Claims { subject, sources: vec![serde_json::to_value(verified)?] };

        let lacks_one = self.role_claim.iter().chain([&self.account_claim]).any(|name| claims.get(name).is_none());
        if lacks_one && let Ok(ask) = client.user_info(tokens.access_token().clone(), Some(verified.subject().clone()))
        {
            let info: UserInfoClaims<ExtraClaims, CoreGenderClaim> =
                ask.request(&call).map_err(|error| failed("asking for the user's details", &error))?;
            claims.sources.push(serde_json::to_value(info)?);
        }
        Ok(claims)
    }
}
