//! `/api/v1`

use actix_web::http::Method;

use crate::http::routes::Routes;
use crate::{access, accounting, credit, customers, follow_up, intake, upkeep};

pub fn add(routes: &mut Routes) {
    routes.for_checkouts(|routes| {
        routes.post::<credit::debits::DebitLine>("/api/v1/lines/{upstreamId}/debits");
        routes.get::<credit::balances::CheckoutOptions>("/api/v1/customers/{customerId}/checkout-options");
        routes.post::<credit::reservations::Reserve>("/api/v1/reservations");
        routes.post::<credit::reservations::EndReservation>("/api/v1/reservations/{id}/end");
    });

    routes.list::<credit::balances::Balances>("/api/v1/lines");
    routes.post::<credit::lines::CreateLine>("/api/v1/lines");
    routes.get::<credit::customer::GetLine>("/api/v1/lines/{upstreamId}");
    routes.get::<customers::Search>("/api/v1/search");
    routes.action::<credit::EditLine>(Method::PATCH, "/api/v1/lines/{upstreamId}");
    routes.post::<credit::FreezeLine>("/api/v1/lines/{upstreamId}/freeze");
    routes.post::<credit::UnfreezeLine>("/api/v1/lines/{upstreamId}/unfreeze");
    routes.post::<credit::WriteOff>("/api/v1/lines/{upstreamId}/write-off");
    routes.post::<credit::Transfer>("/api/v1/transfers");
    routes.get::<customers::GetCustomer>("/api/v1/customers/{customerId}");
    routes.action::<customers::EditCustomer>(Method::PATCH, "/api/v1/customers/{customerId}");
    routes.post::<customers::NoteCustomer>("/api/v1/customers/{customerId}/notes");
    routes.list::<credit::history::History>("/api/v1/entries");

    routes.list::<credit::grant_list::Grants>("/api/v1/grants");
    routes.post::<credit::grants::AddCredit>("/api/v1/grants");
    routes.action::<credit::grants::EditGrant>(Method::PATCH, "/api/v1/grants/{id}");
    routes.post::<credit::grants::ApproveGrant>("/api/v1/grants/{id}/approve");
    routes.post::<credit::grants::CancelGrant>("/api/v1/grants/{id}/cancel");
    routes.list::<credit::limits::Limits>("/api/v1/limits");
    routes.action::<credit::limits::SetLimit>(Method::PUT, "/api/v1/limits/{currency}");
    routes.post::<credit::limits::LiftLimit>("/api/v1/limits/{currency}/lift");
    routes.upload::<credit::import::Import>("/api/v1/imports");

    routes.list::<credit::reservation_list::Reservations>("/api/v1/reservations");

    routes.get::<accounting::order::GetOrder>("/api/v1/orders/{orderId}");
    routes.post::<accounting::resolve::Assign>("/api/v1/orders/{orderId}/assign");
    routes.post::<follow_up::mark::MarkOrder>("/api/v1/orders/{orderId}/mark");
    routes.post::<follow_up::mark::NoteOrder>("/api/v1/orders/{orderId}/notes");
    routes.list::<follow_up::notices::Notices>("/api/v1/notices");
    routes.get::<follow_up::notices::GetNotice>("/api/v1/notices/{orderId}");
    routes.get::<follow_up::messages::DraftMessage>("/api/v1/notices/{orderId}/message");
    routes.post::<follow_up::outbox::SendMessage>("/api/v1/notices/{orderId}/message");
    routes.list::<follow_up::messages::Messages>("/api/v1/messages");
    routes.post::<follow_up::outbox::RetryMessage>("/api/v1/messages/{id}/retry");

    routes.list::<accounting::discrepancies::Discrepancies>("/api/v1/discrepancies");
    routes.get::<accounting::discrepancies::GetDiscrepancy>("/api/v1/discrepancies/{id}");
    routes.post::<accounting::resolve::Resolve>("/api/v1/discrepancies/{id}/resolve");
    routes.post::<accounting::resolve::ResolveMany>("/api/v1/resolutions");

    routes.list::<intake::event_log::Events>("/api/v1/events");
    routes.get::<intake::event_log::GetEvent>("/api/v1/events/{number}");
    routes.post::<intake::delivery::Reprocess>("/api/v1/events/{number}/reprocess");
    routes.task::<intake::backfill::Backfill>("/api/v1/backfill");

    routes.get::<accounting::report::GetReport>("/api/v1/report");
    routes.get::<accounting::liability::GetLiability>("/api/v1/liability");
    routes.get::<accounting::statement::GetStatement>("/api/v1/statement");
    routes.get::<accounting::delayed::GetDelayedPayments>("/api/v1/delayed-payments");
    routes.list::<accounting::memos::Memos>("/api/v1/memos");
    routes.get::<accounting::verify::Verify>("/api/v1/verification");
    routes.upload::<accounting::compare::Compare>("/api/v1/comparisons");
    routes.list::<accounting::closings::Closings>("/api/v1/closings");
    routes.task::<accounting::close::Close>("/api/v1/closings");
    routes.download::<accounting::export::report::ExportReport>("/api/v1/exports/report");
    routes.download::<accounting::export::ExportJournal>("/api/v1/exports/journal");
    routes.get::<accounting::export::GetAccounts>("/api/v1/accounts/{package}");
    routes.action::<accounting::export::NameAccounts>(Method::PATCH, "/api/v1/accounts/{package}");
    routes.download::<intake::export::ExportEvents>("/api/v1/exports/events");

    routes.get::<upkeep::refusals::Refusals>("/api/v1/refusals");
    routes.task::<upkeep::erase::Erase>("/api/v1/erasures");
    routes.task::<upkeep::prune::Prune>("/api/v1/prunings");

    routes.list::<access::actions::Actions>("/api/v1/actions");
    routes.task::<crate::undo::Undo>("/api/v1/actions/{id}/undo");
    routes.get::<accounting::zone::GetZone>("/api/v1/timezone");
    routes.action::<accounting::zone::SetZone>(Method::PUT, "/api/v1/timezone");
    routes.list::<access::tokens::Tokens>("/api/v1/tokens");
    routes.post::<access::tokens::RevokeToken>("/api/v1/tokens/{id}/revoke");
}
