//! The mail server, as its URL describes it, and opening a session with it.

use std::time::Duration;

use lettre::transport::smtp::authentication::{Credentials, DEFAULT_MECHANISMS};
use lettre::transport::smtp::client::{SmtpConnection, TlsParameters};
use lettre::transport::smtp::extension::ClientId;
use lettre::transport::smtp::{Error, SMTP_PORT, SUBMISSION_PORT, SUBMISSIONS_PORT};
use percent_encoding::percent_decode_str;
use url::{Host, Url};

const MALFORMED: &str = "it must be such as smtps://user:password@host or smtp://user:password@host?tls=required, \
    with special characters in the user and the password percent-encoded";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Tls {
    Never,
    IfOffered,
    Required,
    FromTheStart,
}

/// lettre's own transport has one time-out for every step, does not say which step failed, and takes no IPv6 address.
#[derive(Clone)]
pub struct Relay {
    /// In ASCII, and an IPv6 address without its brackets.
    host: String,
    port: u16,
    tls: Tls,
    our_name: ClientId,
    login: Option<Credentials>,
}

impl Relay {
    /// No refusal quotes the URL, which may hold a password.
    pub fn at(url: &str) -> Result<Self, &'static str> {
        let url = Url::parse(url).map_err(|_| MALFORMED)?;
        let wanted = url.query_pairs().find(|(name, _)| name == "tls").map(|(_, value)| value);
        let (tls, usual_port) = match (url.scheme(), wanted.as_deref()) {
            ("smtps", _) => (Tls::FromTheStart, SUBMISSIONS_PORT),
            ("smtp", Some("required")) => (Tls::Required, SUBMISSION_PORT),
            ("smtp", Some("opportunistic")) => (Tls::IfOffered, SUBMISSION_PORT),
            ("smtp", None) => (Tls::Never, SMTP_PORT),
            _ => return Err(MALFORMED),
        };
        let (host, is_local) = match Host::parse(url.host_str().ok_or(MALFORMED)?).map_err(|_| MALFORMED)? {
            Host::Domain(name) => (name.clone(), name == "localhost"),
            Host::Ipv4(address) => (address.to_string(), address.is_loopback()),
            Host::Ipv6(address) => (address.to_string(), address.is_loopback()),
        };
        let decoded = |text: &str| percent_decode_str(text).decode_utf8().map(String::from).map_err(|_| MALFORMED);
        let login = match url.password() {
            Some(_) if matches!(tls, Tls::Never | Tls::IfOffered) && !is_local => {
                return Err("it needs smtps:// or ?tls=required, or the password would travel in the clear");
            }
            Some(password) => Some(Credentials::new(decoded(url.username())?, decoded(password)?)),
            None => None,
        };
        let our_name = match url.path().trim_matches('/') {
            "" => ClientId::default(),
            name => ClientId::Domain(name.to_owned()),
        };
        Ok(Self { host, port: url.port().unwrap_or(usual_port), tls, our_name, login })
    }

    /// A session that is greeted, encrypted and logged in, as the URL asks.
    pub fn open(&self, timeout: Duration) -> Result<SmtpConnection, Error> {
        let certified = || TlsParameters::new(self.host.clone());
        let wrapper = (self.tls == Tls::FromTheStart).then(certified).transpose()?;
        let address = (self.host.as_str(), self.port);
        let mut session = SmtpConnection::connect(address, Some(timeout), &self.our_name, wrapper.as_ref(), None)?;
        if self.tls == Tls::Required || self.tls == Tls::IfOffered && session.can_starttls() {
            session.starttls(&certified()?, &self.our_name)?;
        }
        if let Some(login) = &self.login {
            session.auth(DEFAULT_MECHANISMS, login)?;
        }
        Ok(session)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_host_is_reached_by_its_ascii_name_or_its_bare_address() {
        for (url, host, port) in [
            ("smtp://u:p@[::1]:2525", "::1", 2525),
            ("smtps://[2001:db8::25]", "2001:db8::25", 465),
            ("smtp://mail.bücher.example?tls=required", "mail.xn--bcher-kva.example", 587),
            ("smtp://Mail.Example.com", "mail.example.com", 25),
        ] {
            let relay = Relay::at(url).unwrap();
            assert_eq!((relay.host.as_str(), relay.port), (host, port));
        }
    }
}
