//! The tree of commands. Most are an operation's own request, with `--format`.

use std::io::Write;
use std::path::PathBuf;

use clap::{Args, CommandFactory, Parser, Subcommand};

use super::month_end::{self, ExportCommand};
use super::settings::Settings;
use super::shell::{Shell, WithFormat};
use super::{backfill, copies, demo, events, help, import, mail, progress, replay, serve};
use crate::accounting::verify::Verify;
use crate::app::Actor;
use crate::error::{Error, Result};
use crate::store::Role;
use crate::{access, accounting, credit, customers, follow_up, intake, upkeep};

#[derive(Subcommand)]
pub enum Command {
    Serve(serve::Serve),
    Demo(demo::Demo),
    Replay(replay::Replay),
    Backfill(WithFormat<backfill::BackfillFrom>),
    Import(WithFormat<import::ImportFile>),

    Balances(WithFormat<credit::balances::Balances>),
    History(WithFormat<credit::history::History>),
    /// Lists the open discrepancies, or settles one.
    Discrepancies(ListOr<accounting::discrepancies::Discrepancies, DiscrepancyCommand>),
    /// Lists delayed payments, or follows one up.
    Notices(ListOr<follow_up::notices::Notices, NoticeCommand>),
    /// Lists the outbox of messages to customers, or retries one.
    Messages(ListOr<follow_up::messages::Messages, MessageCommand>),
    /// Lists stored events, shows one, or reads some again.
    Events(ListOr<intake::events::Events, events::EventCommand>),
    Search(WithFormat<customers::Search>),
    Customer(WithFormat<customers::GetCustomer>),
    Order(WithFormat<accounting::order::GetOrder>),
    Actions(WithFormat<access::actions::Actions>),

    Report(accounting::export::report::ExportReport),
    Liability(WithFormat<accounting::liability::GetLiability>),
    Statement(WithFormat<accounting::statement::GetStatement>),
    DelayedPayments(WithFormat<accounting::delayed::GetDelayedPayments>),
    Memos(WithFormat<accounting::memos::Memos>),
    Verify(WithFormat<Verify>),
    Compare(WithFormat<month_end::CompareFile>),
    Close(WithFormat<accounting::close::Close>),
    Closings(WithFormat<accounting::closings::Closings>),
    Timezone(WithFormat<month_end::Timezone>),
    Undo(WithFormat<crate::undo::Undo>),
    /// Writes the journal or the events for other programs.
    #[command(subcommand)]
    Export(ExportCommand),
    /// Shows and sets the accounts that the ledger remembers for exports.
    #[command(subcommand)]
    Accounts(AccountsCommand),

    /// Makes, shows, freezes or settles a line.
    #[command(subcommand)]
    Line(LineCommand),
    /// Names a customer, or records a note on one.
    #[command(subcommand)]
    Customers(CustomerCommand),
    /// Adds, approves, edits, debits and transfers credit.
    #[command(subcommand)]
    Credit(CreditCommand),
    /// Lists, sets and lifts the amounts above which credit needs a second person.
    #[command(subcommand)]
    Limit(LimitCommand),
    /// Applies credit to charges that are billed outside a checkout.
    #[command(subcommand)]
    Reservation(ReservationCommand),
    /// Makes, lists and revokes API tokens.
    #[command(subcommand)]
    Token(TokenCommand),
    /// Adds, lists and disables the console's users.
    #[command(subcommand)]
    User(super::users::UserCommand),

    Refusals(WithFormat<upkeep::refusals::Refusals>),
    Backup(copies::Backup),
    MoveTo(copies::MoveTo),
    Erase(WithFormat<upkeep::erase::Erase>),
    Prune(WithFormat<upkeep::prune::Prune>),
    /// Rewrites the database without its unused space, where erased data can linger. Writes wait meanwhile.
    Compact,

    /// Prints completions for a shell.
    Completions {
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
#[command(args_conflicts_with_subcommands = true)]
pub struct ListOr<L: Args, C: Subcommand> {
    #[command(flatten)]
    list: WithFormat<L>,
    #[command(subcommand)]
    command: Option<C>,
}

#[derive(Subcommand)]
pub enum DiscrepancyCommand {
    Show(WithFormat<accounting::discrepancies::GetDiscrepancy>),
    Assign(WithFormat<accounting::resolve::Assign>),
    Resolve(WithFormat<accounting::resolve::Resolve>),
    ResolveMany(WithFormat<accounting::resolve::ResolveMany>),
}

#[derive(Subcommand)]
pub enum NoticeCommand {
    Show(WithFormat<follow_up::notices::GetNotice>),
    Note(WithFormat<follow_up::mark::NoteOrder>),
    Mark(WithFormat<follow_up::mark::MarkOrder>),
    Message(WithFormat<follow_up::messages::DraftMessage>),
    Send(WithFormat<follow_up::outbox::SendMessage>),
}

#[derive(Subcommand)]
pub enum MessageCommand {
    Retry(WithFormat<follow_up::outbox::RetryMessage>),
}

#[derive(Subcommand)]
pub enum LineCommand {
    Create(WithFormat<credit::lines::CreateLine>),
    Show(WithFormat<credit::customer::GetLine>),
    Edit(WithFormat<credit::EditLine>),
    Freeze(WithFormat<credit::FreezeLine>),
    Unfreeze(WithFormat<credit::UnfreezeLine>),
    WriteOff(WithFormat<credit::WriteOff>),
}

#[derive(Subcommand)]
pub enum CustomerCommand {
    Edit(WithFormat<customers::EditCustomer>),
    Note(WithFormat<customers::NoteCustomer>),
}

#[derive(Subcommand)]
pub enum CreditCommand {
    /// Adds credit to a line, at once unless it is above the limit.
    Add(WithFormat<credit::grants::AddCredit>),
    /// Asks for credit, which someone else has to approve.
    Request(WithFormat<credit::grants::AddCredit>),
    List(WithFormat<credit::grant_list::Grants>),
    Approve(WithFormat<credit::grants::ApproveGrant>),
    Cancel(WithFormat<credit::grants::CancelGrant>),
    Edit(WithFormat<credit::grants::EditGrant>),
    Debit(WithFormat<credit::debits::DebitLine>),
    Transfer(WithFormat<credit::Transfer>),
    /// Prints a customer's `options.storeCredits[]` for a Digital River checkout session.
    CheckoutOptions(credit::balances::CheckoutOptions),
}

#[derive(Subcommand)]
pub enum AccountsCommand {
    Show(WithFormat<accounting::export::GetAccounts>),
    Set(Box<WithFormat<accounting::export::NameAccounts>>),
}

#[derive(Subcommand)]
pub enum LimitCommand {
    List(WithFormat<credit::limits::Limits>),
    Set(WithFormat<credit::limits::SetLimit>),
    Lift(WithFormat<credit::limits::LiftLimit>),
}

#[derive(Subcommand)]
pub enum ReservationCommand {
    Add(WithFormat<credit::reservations::Reserve>),
    End(WithFormat<credit::reservations::EndReservation>),
    List(WithFormat<credit::reservation_list::Reservations>),
}

#[derive(Subcommand)]
pub enum TokenCommand {
    Create(access::tokens::CreateToken),
    Oauth(WithFormat<access::oauth::CreateOauth>),
    List(WithFormat<access::tokens::Tokens>),
    Revoke(WithFormat<access::tokens::RevokeToken>),
}

impl Command {
    pub fn run(self, shell: &mut Shell) -> Result<()> {
        match self {
            Self::Serve(serve) => serve.run(&shell.settings),
            Self::Demo(demo) => demo.run(shell),
            Self::Replay(replay) => replay.run(shell),
            Self::Backfill(shown) => backfill::run(shell, shown),
            Self::Import(shown) => import::run(shell, shown),

            Self::Balances(shown) => shell.list(shown),
            Self::History(shown) => shell.list(shown),
            Self::Discrepancies(ListOr { list, command }) => match command {
                None => shell.list(list),
                Some(DiscrepancyCommand::Show(shown)) => shell.ask(shown),
                Some(DiscrepancyCommand::Assign(shown)) => shell.act(shown),
                Some(DiscrepancyCommand::Resolve(shown)) => shell.act(shown),
                Some(DiscrepancyCommand::ResolveMany(shown)) => shell.act(shown),
            },
            Self::Notices(ListOr { list, command }) => match command {
                None => shell.list(list),
                Some(NoticeCommand::Show(shown)) => shell.ask(shown),
                Some(NoticeCommand::Note(shown)) => shell.act(shown),
                Some(NoticeCommand::Mark(shown)) => shell.act(shown),
                Some(NoticeCommand::Message(shown)) => mail::draft(shell, shown),
                Some(NoticeCommand::Send(shown)) => shell.act(shown),
            },
            Self::Messages(ListOr { list, command: None }) => shell.list(list),
            Self::Messages(ListOr { command: Some(MessageCommand::Retry(shown)), .. }) => shell.act(shown),
            Self::Events(ListOr { list, command: None }) => shell.list(list),
            Self::Events(ListOr { command: Some(command), .. }) => command.run(shell),
            Self::Search(shown) => shell.ask(shown),
            Self::Customer(shown) => shell.ask(shown),
            Self::Order(shown) => shell.ask(shown),
            Self::Actions(shown) => shell.list(shown),

            Self::Report(report) => month_end::export(shell, &report),
            Self::Liability(shown) => shell.ask(shown),
            Self::Statement(shown) => shell.ask(shown),
            Self::DelayedPayments(shown) => shell.ask(shown),
            Self::Memos(shown) => shell.list(shown),
            Self::Verify(shown) => verify(shell, shown),
            Self::Compare(shown) => month_end::compare(shell, shown),
            Self::Close(shown) => month_end::close(shell, shown),
            Self::Timezone(shown) => month_end::timezone(shell, shown),
            Self::Undo(shown) => shell.perform(shown),
            Self::Closings(shown) => shell.list(shown),
            Self::Accounts(AccountsCommand::Show(shown)) => shell.ask(shown),
            Self::Accounts(AccountsCommand::Set(shown)) => shell.act(*shown),
            Self::Export(ExportCommand::Journal(journal)) => month_end::export(shell, &*journal),
            Self::Export(ExportCommand::Events(events)) => month_end::export(shell, &events),

            Self::Line(LineCommand::Create(shown)) => shell.act_on(&shell.settings.open_or_create()?, shown),
            Self::Line(LineCommand::Show(shown)) => shell.ask(shown),
            Self::Customers(CustomerCommand::Edit(shown)) => shell.act(shown),
            Self::Customers(CustomerCommand::Note(shown)) => shell.act(shown),
            Self::Line(LineCommand::Edit(shown)) => shell.act(shown),
            Self::Line(LineCommand::Freeze(shown)) => shell.act(shown),
            Self::Line(LineCommand::Unfreeze(shown)) => shell.act(shown),
            Self::Line(LineCommand::WriteOff(shown)) => shell.act(shown),
            Self::Credit(command) => command.run(shell),
            Self::Limit(LimitCommand::List(shown)) => shell.list(shown),
            Self::Limit(LimitCommand::Set(shown)) => shell.act(shown),
            Self::Limit(LimitCommand::Lift(shown)) => shell.act(shown),
            Self::Reservation(ReservationCommand::Add(shown)) => shell.act(shown),
            Self::Reservation(ReservationCommand::End(shown)) => shell.act(shown),
            Self::Reservation(ReservationCommand::List(shown)) => shell.list(shown),
            Self::Token(TokenCommand::Create(create)) => {
                let secret = shell.settings.open_or_create()?.act(&shell.settings.actor(), create)?;
                Ok(writeln!(shell.out, "{secret}")?)
            }
            Self::Token(TokenCommand::Oauth(shown)) => shell.act(shown),
            Self::Token(TokenCommand::List(shown)) => shell.list(shown),
            Self::Token(TokenCommand::Revoke(shown)) => shell.act(shown),
            Self::User(command) => command.run(shell),

            Self::Refusals(shown) => shell.ask(shown),
            Self::Backup(backup) => backup.run(shell),
            Self::MoveTo(move_to) => move_to.run(shell),
            Self::Erase(shown) => shell.perform(shown),
            Self::Prune(shown) => shell.perform(shown),
            Self::Compact => shell.settings.open()?.store.compact(),

            Self::Completions { shell: kind } => {
                // The generator panics if it cannot write.
                let mut script = Vec::new();
                clap_complete::generate(kind, &mut help::filled_in(Cli::command()), "riverledger", &mut script);
                Ok(shell.out.write_all(&script)?)
            }
        }
    }
}

impl CreditCommand {
    fn run(self, shell: &mut Shell) -> Result<()> {
        match self {
            Self::Add(shown) => shell.act_on(&shell.settings.open_or_create()?, shown),
            Self::Request(WithFormat { request, format }) => {
                let (app, requester) =
                    (shell.settings.open()?, Actor { role: Role::Request, ..shell.settings.actor() });
                shell.show_done(&app, &app.act(&requester, request)?, format)
            }
            Self::List(shown) => shell.list(shown),
            Self::Approve(shown) => shell.act(shown),
            Self::Cancel(shown) => shell.act(shown),
            Self::Edit(shown) => shell.act(shown),
            Self::Transfer(shown) => shell.act(shown),
            Self::Debit(shown) => shell.act(shown),
            Self::CheckoutOptions(query) => shell.json(&shell.settings.open()?.ask(query)?),
        }
    }
}

fn verify(shell: &mut Shell, WithFormat { request, format }: WithFormat<Verify>) -> Result<()> {
    let app = shell.settings.open()?;
    let verified = progress::counting("Verifying", |progress| app.view(|view| request.run_with(view.conn, progress)))?;
    let shown = shell.show(&app, &verified, format);
    match verified.findings.first() {
        Some(first) => Err(Error::conflict(format!("the books do not hold: {first}"))),
        None => shown,
    }
}

/// A store credit ledger that reconciles the webhooks of Stripe, Digital River or any shop.
#[derive(Parser)]
#[command(name = "riverledger", version, max_term_width = 110)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Writes the result to this file, and not to standard output.
    #[arg(long, short, global = true, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub settings: Settings,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_command_is_well_formed_and_described() {
        fn check(command: &clap::Command) {
            assert!(command.get_about().is_some(), "{} has no description", command.get_name());
            command.get_subcommands().for_each(check);
        }
        help::filled_in(Cli::command()).debug_assert();
        check(&Cli::command());
    }
}
