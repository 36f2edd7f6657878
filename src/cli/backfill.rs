//! `backfill`

use super::output::usage;
use super::progress;
use super::provider_settings::EventsApiSettings;
use super::shell::{Shell, WithFormat};
use crate::error::Result;
use crate::intake::backfill::Backfill;
use crate::intake::feed::Counts;
use crate::providers::WebhookEndpoints;

/// Fetches missed events from each provider whose API key is set. It is safe to interrupt and repeat.
#[derive(clap::Args)]
pub struct BackfillFrom {
    #[command(flatten)]
    backfill: Backfill,
    #[command(flatten)]
    api: EventsApiSettings,
}

pub fn run(shell: &mut Shell, WithFormat { request, format }: WithFormat<BackfillFrom>) -> Result<()> {
    let BackfillFrom { backfill, api } = request;
    let webhooks = api.connect(WebhookEndpoints::default())?;
    backfill.sources(&webhooks).map_err(usage)?;
    let mut app = shell.settings.open_or_create()?;
    app.settings.webhooks = webhooks.into();
    let done = progress::spinning("Fetching", || app.perform(&shell.settings.actor(), backfill, ()))?;
    let shown = shell.show(&app, &done, format);
    Counts { unreadable: done.unreadable, ..Counts::default() }.all_read().and(shown)
}
