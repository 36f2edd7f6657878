//! The settings for signing in to the console.

use secrecy::{ExposeSecret, SecretString};
use url::Url;

use super::output::usage;
use crate::access::oidc::safe_address;
use crate::access::sign_in::{Company, SignIn};
use crate::error::Result;
use crate::ledger::string_enum;
use crate::store::Role;

string_enum! {
    Passwords { On, Off }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Console")]
pub struct SignInSettings {
    /// Where browsers and providers reach this server, such as https://credit.example.com.
    #[arg(long, env = "RIVERLEDGER_PUBLIC_URL", value_name = "URL")]
    public_url: Option<Url>,
    /// Off leaves only the company's sign-in.
    #[arg(long, env = "RIVERLEDGER_PASSWORDS", default_value = "on", value_name = "SWITCH")]
    passwords: Passwords,
    /// An OpenID Connect issuer, which turns the company's sign-in on.
    #[arg(long, env = "RIVERLEDGER_OIDC_ISSUER", requires = "oidc_client_id", value_name = "URL")]
    oidc_issuer: Option<String>,
    /// The id that the issuer gave the console.
    #[arg(long, env = "RIVERLEDGER_OIDC_CLIENT_ID", requires = "oidc_issuer", value_name = "ID")]
    oidc_client_id: Option<String>,
    /// Unset for a public client.
    #[arg(long, env = "RIVERLEDGER_OIDC_CLIENT_SECRET", hide_env_values = true, value_name = "SECRET")]
    oidc_client_secret: Option<SecretString>,
    /// What to ask for beside openid, comma-separated.
    #[arg(long, env = "RIVERLEDGER_OIDC_SCOPES", default_value = "email,profile", value_name = "SCOPES")]
    oidc_scopes: String,
    /// The claim that names a person's account.
    #[arg(long, env = "RIVERLEDGER_OIDC_ACCOUNT_CLAIM", default_value = "email", value_name = "CLAIM")]
    oidc_account_claim: String,
    /// The claim that gives roles, such as groups or realm_access.roles. Unset, the user list alone does.
    #[arg(long, env = "RIVERLEDGER_OIDC_ROLE_CLAIM", requires_all = ["oidc_issuer", "oidc_roles"], value_name = "CLAIM")]
    oidc_role_claim: Option<String>,
    /// The role for each value of that claim, such as finance=process,support=request.
    #[arg(long, env = "RIVERLEDGER_OIDC_ROLES", requires = "oidc_role_claim", value_name = "ROLES")]
    #[arg(value_delimiter = ',', value_parser = role)]
    oidc_roles: Vec<(String, Role)>,
}

fn role(text: &str) -> Result<(String, Role), String> {
    let pair =
        text.rsplit_once('=').and_then(|(value, role)| Some((value.trim().to_owned(), role.trim().parse().ok()?)));
    pair.ok_or_else(|| "write VALUE=ROLE, where the role is view, request, process or admin".to_owned())
}

impl SignInSettings {
    pub fn load(self) -> Result<SignIn> {
        let is_origin = |url: &Url| matches!(url.scheme(), "http" | "https") && url.path() == "/";
        if self.public_url.as_ref().is_some_and(|url| !is_origin(url)) {
            return Err(usage("RIVERLEDGER_PUBLIC_URL must be like https://credit.example.com, with no path"));
        }
        let refuses_passwords = self.passwords == Passwords::Off;
        let Some((issuer, client_id)) = self.oidc_issuer.zip(self.oidc_client_id) else {
            if refuses_passwords {
                return Err(usage("with RIVERLEDGER_PASSWORDS=off nobody could sign in: set RIVERLEDGER_OIDC_ISSUER"));
            }
            return Ok(SignIn { company: None, refuses_passwords, public_url: self.public_url });
        };
        safe_address(&issuer).map_err(|why| usage(format!("RIVERLEDGER_OIDC_ISSUER: {why}")))?;
        let company = Company {
            issuer,
            client_id,
            client_secret: self.oidc_client_secret.filter(|secret| !secret.expose_secret().is_empty()),
            scopes: self.oidc_scopes.replace(',', " ").split_whitespace().map(str::to_owned).collect(),
            account_claim: self.oidc_account_claim,
            role_claim: self.oidc_role_claim,
            roles: self.oidc_roles,
        };
        Ok(SignIn { company: Some(company), refuses_passwords, public_url: self.public_url })
    }
}
