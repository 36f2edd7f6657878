//! A file kept between its preview and its confirmation, which may reach different instances.

use std::time::Duration;

use diesel::prelude::*;

use super::tokens::new_secret;
use crate::app::{Actor, App};
use crate::error::{Error, Result};
use crate::files::Source;
use crate::store::{self, Preview, compress, decompress, schema::previews};

const LIFE: Duration = Duration::from_secs(60 * 60);

impl App {
    /// Gives the file's id. It replaces the user's last one, so each user stores at most one.
    pub fn store_upload(&self, actor: &Actor, file_name: String, bytes: &[u8]) -> Result<String> {
        let (user_name, until) = (actor.name.clone(), store::now().after(LIFE));
        let preview = Preview { user_name, id: new_secret()?, file_name, until, compressed: compress(bytes)? };
        self.store.write(|tx| tx.save([&preview]))?;
        Ok(preview.id)
    }

    pub fn stored_upload(&self, actor: &Actor, id: &str) -> Result<Source> {
        let own = previews::table.find(&actor.name).filter(previews::until.gt(store::now().0));
        let kept: Option<Preview> = self.store.read(|conn| Ok(own.first(conn).optional()?))?;
        let gone = || Error::conflict("that upload has lapsed, or a newer one replaced it; upload the file again");
        let kept = kept.filter(|kept| kept.id == id).ok_or_else(gone)?;
        Ok(Source::bytes(&kept.file_name, decompress(&kept.compressed)?))
    }
}
