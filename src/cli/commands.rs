//! The tree of commands. Most are an operation's own request, with `--format`.

use std::io::Write;
use std::path::PathBuf;

use clap::{Args, CommandFactory, Parser};

use super::settings::Settings;
use super::shell::{ListOr, Shell, WithFormat, commands};
use super::{backfill, copies, demo, events, help, import, mail, month_end, progress, replay, serve};
use crate::accounting::verify::Verify;
use crate::app::Actor;
use crate::error::{Error, Result};
use crate::store::Role;
use crate::{access, accounting, credit, customers, follow_up, intake, upkeep};

commands! {
    Command {
        Serve(serve::Serve) => serve::run,
        Demo(demo::Demo) => demo::run,
        Replay(replay::Replay) => replay::run,
        Backfill(WithFormat<backfill::BackfillFrom>) => backfill::run,
        Import(WithFormat<import::ImportFile>) => import::run,

        Balances(WithFormat<credit::balances::Balances>) => Shell::list,
        History(WithFormat<credit::history::History>) => Shell::list,
        /// Lists the open discrepancies, or settles one.
        Discrepancies(ListOr<accounting::discrepancies::Discrepancies, DiscrepancyCommand>) => Shell::list_or,
        /// Lists delayed payments, or follows one up.
        Notices(ListOr<follow_up::notices::Notices, NoticeCommand>) => Shell::list_or,
        /// Lists the outbox of messages to customers, or retries one.
        Messages(ListOr<follow_up::messages::Messages, MessageCommand>) => Shell::list_or,
        /// Lists stored events, shows one, or reads some again.
        Events(ListOr<intake::event_log::Events, events::EventCommand>) => Shell::list_or,
        Search(WithFormat<customers::Search>) => Shell::ask,
        Customer(WithFormat<customers::GetCustomer>) => Shell::ask,
        Order(WithFormat<accounting::order::GetOrder>) => Shell::ask,
        Actions(WithFormat<access::actions::Actions>) => Shell::list,

        Report(accounting::export::report::ExportReport) => month_end::export,
        Liability(WithFormat<accounting::liability::GetLiability>) => Shell::ask,
        Statement(WithFormat<accounting::statement::GetStatement>) => Shell::ask,
        DelayedPayments(WithFormat<accounting::delayed::GetDelayedPayments>) => Shell::ask,
        Memos(WithFormat<accounting::memos::Memos>) => Shell::list,
        Verify(WithFormat<Verify>) => verify,
        Compare(WithFormat<month_end::CompareFile>) => month_end::compare,
        Close(WithFormat<accounting::close::Close>) => month_end::close,
        Closings(WithFormat<accounting::closings::Closings>) => Shell::list,
        Timezone(WithFormat<month_end::Timezone>) => month_end::timezone,
        Undo(WithFormat<crate::undo::Undo>) => Shell::perform,
        /// Writes the journal or the events for other programs.
        #[command(subcommand)]
        Export(ExportCommand) => Shell::run,
        /// Shows and sets the accounts that the ledger remembers for exports.
        #[command(subcommand)]
        Accounts(AccountsCommand) => Shell::run,

        /// Makes, shows, freezes or settles a line.
        #[command(subcommand)]
        Line(LineCommand) => Shell::run,
        /// Names a customer, or records a note on one.
        #[command(subcommand)]
        Customers(CustomerCommand) => Shell::run,
        /// Adds, approves, edits, debits and transfers credit.
        #[command(subcommand)]
        Credit(CreditCommand) => Shell::run,
        /// Lists, sets and lifts the amounts above which credit needs a second person.
        #[command(subcommand)]
        Limit(LimitCommand) => Shell::run,
        /// Applies credit to charges that are billed outside a checkout.
        #[command(subcommand)]
        Reservation(ReservationCommand) => Shell::run,
        /// Makes, lists and revokes API tokens.
        #[command(subcommand)]
        Token(TokenCommand) => Shell::run,
        /// Adds, lists and disables the console's users.
        #[command(subcommand)]
        User(super::users::UserCommand) => Shell::run,

        Refusals(WithFormat<upkeep::refusals::Refusals>) => Shell::ask,
        Backup(copies::Backup) => copies::back_up,
        MoveTo(copies::MoveTo) => copies::move_to,
        Erase(WithFormat<upkeep::erase::Erase>) => Shell::perform,
        Prune(WithFormat<upkeep::prune::Prune>) => Shell::perform,
        /// Rewrites the database without its unused space, where erased data can linger. Writes wait meanwhile.
        Compact(Nothing) => |shell, _| shell.settings.open()?.store.compact(),

        /// Prints completions for a shell.
        Completions(Completions) => completions,
    }

    DiscrepancyCommand {
        Show(WithFormat<accounting::discrepancies::GetDiscrepancy>) => Shell::ask,
        Assign(WithFormat<accounting::resolve::Assign>) => Shell::act,
        Resolve(WithFormat<accounting::resolve::Resolve>) => Shell::act,
        ResolveMany(WithFormat<accounting::resolve::ResolveMany>) => Shell::act,
    }

    NoticeCommand {
        Show(WithFormat<follow_up::notices::GetNotice>) => Shell::ask,
        Note(WithFormat<follow_up::mark::NoteOrder>) => Shell::act,
        Mark(WithFormat<follow_up::mark::MarkOrder>) => Shell::act,
        Message(WithFormat<follow_up::messages::DraftMessage>) => mail::draft,
        Send(WithFormat<follow_up::outbox::SendMessage>) => Shell::act,
    }

    MessageCommand {
        Retry(WithFormat<follow_up::outbox::RetryMessage>) => Shell::act,
    }

    LineCommand {
        Create(WithFormat<credit::lines::CreateLine>) => Shell::create_and_act,
        Show(WithFormat<credit::customer::GetLine>) => Shell::ask,
        Edit(WithFormat<credit::EditLine>) => Shell::act,
        Freeze(WithFormat<credit::FreezeLine>) => Shell::act,
        Unfreeze(WithFormat<credit::UnfreezeLine>) => Shell::act,
        WriteOff(WithFormat<credit::WriteOff>) => Shell::act,
    }

    CustomerCommand {
        Edit(WithFormat<customers::EditCustomer>) => Shell::act,
        Note(WithFormat<customers::NoteCustomer>) => Shell::act,
    }

    CreditCommand {
        /// Adds credit to a line, at once unless it is above the limit.
        Add(WithFormat<credit::grants::AddCredit>) => Shell::create_and_act,
        /// Asks for credit, which someone else has to approve.
        Request(WithFormat<credit::grants::AddCredit>) => request_credit,
        List(WithFormat<credit::grant_list::Grants>) => Shell::list,
        Approve(WithFormat<credit::grants::ApproveGrant>) => Shell::act,
        Cancel(WithFormat<credit::grants::CancelGrant>) => Shell::act,
        Edit(WithFormat<credit::grants::EditGrant>) => Shell::act,
        Debit(WithFormat<credit::debits::DebitLine>) => Shell::act,
        Transfer(WithFormat<credit::Transfer>) => Shell::act,
        /// Prints a customer's `options.storeCredits[]` for a Digital River checkout session.
        CheckoutOptions(credit::balances::CheckoutOptions) => checkout_options,
    }

    AccountsCommand {
        Show(WithFormat<accounting::export::GetAccounts>) => Shell::ask,
        Set(Box<WithFormat<accounting::export::NameAccounts>>) => |shell, set| shell.act(*set),
    }

    LimitCommand {
        List(WithFormat<credit::limits::Limits>) => Shell::list,
        Set(WithFormat<credit::limits::SetLimit>) => Shell::act,
        Lift(WithFormat<credit::limits::LiftLimit>) => Shell::act,
    }

    ReservationCommand {
        Add(WithFormat<credit::reservations::Reserve>) => Shell::act,
        End(WithFormat<credit::reservations::EndReservation>) => Shell::act,
        List(WithFormat<credit::reservation_list::Reservations>) => Shell::list,
    }

    TokenCommand {
        Create(access::tokens::CreateToken) => create_token,
        Oauth(WithFormat<access::oauth::CreateOauth>) => Shell::act,
        List(WithFormat<access::tokens::Tokens>) => Shell::list,
        Revoke(WithFormat<access::tokens::RevokeToken>) => Shell::act,
    }

    ExportCommand {
        Journal(Box<accounting::export::ExportJournal>) => |shell, journal| month_end::export(shell, *journal),
        Events(intake::export::ExportEvents) => month_end::export,
    }
}

#[derive(Args)]
pub struct Nothing {}

#[derive(Args)]
pub struct Completions {
    shell: clap_complete::Shell,
}

fn completions(shell: &mut Shell, Completions { shell: kind }: Completions) -> Result<()> {
    // The generator panics if it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(kind, &mut help::filled_in(Cli::command()), "riverledger", &mut script);
    Ok(shell.out.write_all(&script)?)
}

fn request_credit(shell: &mut Shell, WithFormat { request, format }: WithFormat<credit::AddCredit>) -> Result<()> {
    let (app, requester) = (shell.settings.open()?, Actor { role: Role::Request, ..shell.settings.actor() });
    shell.show_done(&app, &app.act(&requester, request)?, format)
}

fn checkout_options(shell: &mut Shell, query: credit::balances::CheckoutOptions) -> Result<()> {
    shell.json(&shell.settings.open()?.ask(query)?)
}

fn create_token(shell: &mut Shell, create: access::tokens::CreateToken) -> Result<()> {
    let secret = shell.settings.open_or_create()?.act(&shell.settings.actor(), create)?;
    Ok(writeln!(shell.out, "{secret}")?)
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
