//! Closing the books through a day.

use jiff::tz::TimeZone;

use super::closings::{self, ClosingRow};
use super::snapshot::Snapshot;
use super::verify::Verify;
use crate::app::{About, ActionContext, Actor, App, Task, View, name_of};
use crate::error::{Error, Result};
use crate::input::{Day, request};
use crate::ledger::Digest;
use crate::store::{ActionKind, Closing, Connection, Header, Role};

request! {
    /// Verifies the open period and closes the books through a day, for good. Later news of those days posts on the next.
    Close {
        /// The last day to close. It must be over.
        #[arg(value_name = "DATE")]
        through: Day;
    }
}

impl Task for Close {
    const ROLE: Role = Role::Process;
    type Output = ClosingRow;
    type Input = ();

    fn run(self, app: &App, actor: &Actor, (): ()) -> Result<ClosingRow> {
        self.run_with(app, actor, &|_, _| {})
    }
}

impl Close {
    /// `progress` is that of verifying. Only the last step holds the write lock.
    pub fn run_with(self, app: &App, actor: &Actor, progress: &dyn Fn(u64, u64)) -> Result<ClosingRow> {
        let (zone, done) = app.view(|view| Ok((view.zone.clone(), self.check(view)?)))?;
        if let Some(done) = done {
            return Ok(done);
        }
        let first_open = self.through.after(&zone);
        let verified = app.view_after_jobs(|view| Verify::open_period(view.conn, progress))?;
        if let Some(first) = verified.findings.first() {
            return Err(Error::conflict(format!("nothing was closed, because the books do not hold: {first}")));
        }
        let (digest, snapshot) = app.view(|view| {
            let start = closings::latest(view.conn)?.map(|closing| closing.digest).unwrap_or_default();
            Ok((closings::extend(view.conn, start, i64::MAX)?, Snapshot::of_payments(view, first_open)?))
        })?;
        app.write_after_jobs(actor, |cx| match self.already_done(cx.tx.db()?, &zone)? {
            Some(done) => Ok(done),
            None => self.save(cx, &zone, digest, snapshot.clone()),
        })
    }

    /// Refuses a day that cannot be closed, and gives its closing if it has one already.
    pub fn check(&self, view: &mut View<'_>) -> Result<Option<ClosingRow>> {
        if self.through.after(view.zone) > view.now {
            return Err(Error::conflict(format!("{} is not over yet in {}", self.through, name_of(view.zone))));
        }
        self.already_done(view.conn, view.zone)
    }

    /// Repeating a closing gives it again. Any other closed day is refused.
    fn already_done(&self, conn: &mut Connection, zone: &TimeZone) -> Result<Option<ClosingRow>> {
        match closings::covering(conn, self.through.after(zone))?.map(|closing| ClosingRow::of(&closing, zone)) {
            Some(ClosingRow { through, .. }) if through != self.through => {
                Err(Error::conflict(format!("{} is already closed, by the closing through {through}", self.through)))
            }
            done => Ok(done),
        }
    }

    fn save(&self, cx: &mut ActionContext, zone: &TimeZone, digest: Digest, snapshot: Snapshot) -> Result<ClosingRow> {
        let (first_open, name) = (self.through.after(zone), name_of(zone));
        if let Some(other) = cx.tx.header().timezone.as_ref().filter(|other| *other != name) {
            return Err(Error::conflict(format!("the books were closed in {other} meanwhile, and not in {name}")));
        }
        if let Header { timezone: None, usual_zone: Some(usual), .. } = cx.tx.header()
            && usual != name
        {
            let advice = "`riverledger timezone` changes that";
            return Err(Error::conflict(format!(
                "the ledger keeps its days in {usual}, not {name}, and the first closing fixes the zone for good; {advice}"
            )));
        }
        let id = cx.tx.next_id::<Closing>()?;
        let closing = cx.tx.close_period(first_open, name, |conn, closed_at| {
            let snapshot = snapshot.with_discrepancies(&mut View::new(conn, cx.settings, closed_at))?.into_bytes()?;
            let digest = closings::extend(conn, digest, i64::MAX)?;
            Ok(Closing { id, first_open, closed_at, closed_by: cx.actor.name.clone(), digest, snapshot })
        })?;
        cx.record(ActionKind::Close, About::default(), format!("through {}: {}", self.through, closing.digest), None)?;
        Ok(ClosingRow::of(&closing, zone))
    }
}
