//! A page's content as a file, at its own address with `_format`.

use std::io::Write;

use maud::{Markup, html};

use crate::app::{Listing, View, file_name, write_all};
use crate::console::parts::{Page, sentence, without_flags};
use crate::console::{reply::Reply, visit::Visit};
use crate::error::{Error, Result};
use crate::http::download::Download;
use crate::http::input::Request;
use crate::render::Format;

const FORMATS: [(Format, &str); 2] = [(Format::Xlsx, "Download Excel"), (Format::Csv, "Download CSV")];

type Writer<'a> = &'a dyn Fn(&mut View<'_>, Format, &mut dyn Write) -> Result<()>;

pub fn buttons(visit: &Visit<'_>) -> Markup {
    html! {
        @for (format, label) in FORMATS {
            a.button href=(visit.here_with(&[("_format", format.as_str()), ("_cursor", "")])) { (label) }
        }
    }
}

/// The file, if one was asked for.
pub fn asked_for(visit: &Visit<'_>, write: Writer<'_>) -> Result<Option<Reply>> {
    let Some(word) = visit.param("_format") else { return Ok(None) };
    let known = FORMATS.into_iter().find(|(format, _)| format.as_str() == word);
    let (format, _) = known.ok_or_else(|| Error::invalid("format", "there is no such format"))?;
    let [from, to] = ["from", "to"].map(|name| visit.param(name).and_then(|day| day.parse().ok()));
    let file = (file_name(&visit.page, from, to), format.kind());
    let download = Download::write(visit.app, file, |view, out| write(view, format, out).map(|()| None))?;
    Ok(Some(Reply::File(download)))
}

/// A browser shows no header that comes with a file, so a file's warning comes as a page before it.
pub fn with_warning_first(visit: &Visit<'_>, reply: Reply) -> Reply {
    const ANYWAY: &str = "_anyway";
    let Reply::File(Download { warning: Some(warning), .. }) = &reply else { return reply };
    if visit.param(ANYWAY).is_some() {
        return reply;
    }
    // Every page has a banner for unfinished jobs already.
    let rest = warning.trim_start_matches(visit.app.unfinished().unwrap_or_default()).trim();
    let body = html! {
        @if !rest.is_empty() { p.banner.warn role="alert" { (sentence(&without_flags(rest))) } }
        p { a.button href=(visit.here_with(&[(ANYWAY, "true")])) { "Download it anyway" } }
    };
    Page::new("Before you download", "The file itself will not show this warning.", body).reply(visit)
}

/// Every row of a list, and not only a page of them.
pub fn of_list<L: Listing>(visit: &Visit<'_>, listing: &L) -> Result<Option<Reply>> {
    visit.actor.require(L::ROLE)?;
    asked_for(visit, &|view, format, out| write_all(listing, view, format, out))
}

/// The same for a list whose filters are the page's parameters.
pub fn of_asked<L: Listing + Request>(visit: &Visit<'_>) -> Result<Option<Reply>> {
    of_list(visit, &visit.asked::<L>()?)
}
