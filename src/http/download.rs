//! An export as a reply. It is written to a temporary file first, so that a slow client holds no snapshot of the
//! books, and a fault is an error and never a short file.

use std::fs::File;
use std::io::{self, BufWriter, Read, Seek, Write};

use actix_web::body::SizedStream;
use actix_web::http::header::{self, ContentDisposition};
use actix_web::{HttpResponse, HttpResponseBuilder, web};
use futures_util::stream;
use percent_encoding::{CONTROLS, utf8_percent_encode};

use crate::app::{App, Export, View};
use crate::error::Result;
use crate::render::FileKind;

const CHUNK: u64 = 256 * 1024;

pub struct Download {
    file: File,
    length: u64,
    name: String,
    kind: FileKind,
    /// What the file lacks.
    pub warning: Option<String>,
}

impl Download {
    /// This blocks.
    pub fn of(app: &App, export: &impl Export) -> Result<Self> {
        Self::write(app, export.file(), |view, out| export.write(view, out))
    }

    /// `write` fills the file, and may return a warning. This blocks.
    pub fn write(
        app: &App,
        (name, kind): (String, FileKind),
        write: impl Fn(&mut View<'_>, &mut dyn Write) -> Result<Option<String>>,
    ) -> Result<Self> {
        let mut out = BufWriter::new(tempfile::tempfile()?);
        let warning = app.view_after_jobs(|view| write(view, &mut out))?;
        let warnings = Vec::from_iter(app.unfinished().into_iter().chain(warning.as_deref()));
        let warning = (!warnings.is_empty()).then(|| warnings.join(" "));
        let mut file = out.into_inner().map_err(io::Error::from)?;
        let length = file.stream_position()?;
        file.rewind()?;
        Ok(Self { file, length, name, kind, warning })
    }

    pub fn into_response(self) -> HttpResponse {
        let mut response = HttpResponse::Ok();
        response
            .content_type(self.kind.media_type)
            .insert_header(ContentDisposition::attachment(format!("{}.{}", self.name, self.kind.extension)))
            .insert_header((header::CACHE_CONTROL, "no-store"))
            .insert_header((header::X_CONTENT_TYPE_OPTIONS, "nosniff"));
        warn(&mut response, self.warning);
        let chunks = stream::try_unfold(self.file, |file| async move {
            web::block(move || next_chunk(file)).await.map_err(io::Error::other)?
        });
        response.body(SizedStream::new(self.length, chunks))
    }
}

/// A warning can name a line, whose id can be any text.
pub fn warn(response: &mut HttpResponseBuilder, warning: Option<String>) {
    if let Some(warning) = warning {
        response.insert_header(("Riverledger-Warning", utf8_percent_encode(&warning, CONTROLS).to_string()));
    }
}

fn next_chunk(mut file: File) -> io::Result<Option<(web::Bytes, File)>> {
    let mut chunk = Vec::new();
    (&mut file).take(CHUNK).read_to_end(&mut chunk)?;
    Ok((!chunk.is_empty()).then(|| (chunk.into(), file)))
}
