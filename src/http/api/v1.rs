//! `/api/v1`

use actix_web::http::Method;

use super::Routes;
use crate::{ops, report};

pub fn add(routes: &mut Routes) {
    routes.list::<report::balances::Balances>("/api/v1/lines");
    routes.post::<ops::lines::CreateLine>("/api/v1/lines");
    routes.get::<report::customer::GetLine>("/api/v1/lines/{upstreamId}");
    routes.post::<ops::debits::DebitLine>("/api/v1/lines/{upstreamId}/debits");
    routes.get::<report::customer::GetCustomer>("/api/v1/customers/{customerId}");
    routes.get::<report::balances::CheckoutOptions>("/api/v1/customers/{customerId}/checkout-options");
    routes.list::<report::entries::History>("/api/v1/entries");

    routes.list::<report::grants::Grants>("/api/v1/grants");
    routes.post::<ops::grants::AddCredit>("/api/v1/grants");
    routes.action::<ops::grants::EditGrant>(Method::PATCH, "/api/v1/grants/{id}");
    routes.post::<ops::grants::ApproveGrant>("/api/v1/grants/{id}/approve");
    routes.post::<ops::grants::CancelGrant>("/api/v1/grants/{id}/cancel");
    routes.upload::<ops::import::Import>("/api/v1/imports");

    routes.list::<report::reservations::Reservations>("/api/v1/reservations");
    routes.post::<ops::reservations::Reserve>("/api/v1/reservations");
    routes.post::<ops::reservations::EndReservation>("/api/v1/reservations/{id}/end");

    routes.get::<report::order::GetOrder>("/api/v1/orders/{orderId}");
    routes.post::<ops::discrepancies::Assign>("/api/v1/orders/{orderId}/assign");
    routes.post::<ops::follow_up::MarkOrder>("/api/v1/orders/{orderId}/mark");
    routes.post::<ops::follow_up::NoteOrder>("/api/v1/orders/{orderId}/notes");
    routes.list::<report::notices::Notices>("/api/v1/notices");
    routes.get::<report::notices::GetNotice>("/api/v1/notices/{orderId}");
    routes.get::<report::messages::DraftMessage>("/api/v1/notices/{orderId}/message");
    routes.post::<ops::outbox::SendMessage>("/api/v1/notices/{orderId}/message");
    routes.list::<report::messages::Messages>("/api/v1/messages");
    routes.post::<ops::outbox::RetryMessage>("/api/v1/messages/{id}/retry");

    routes.list::<report::discrepancies::Discrepancies>("/api/v1/discrepancies");
    routes.get::<report::discrepancies::GetDiscrepancy>("/api/v1/discrepancies/{id}");
    routes.post::<ops::discrepancies::Resolve>("/api/v1/discrepancies/{id}/resolve");

    routes.list::<report::events::Events>("/api/v1/events");
    routes.get::<report::events::GetEvent>("/api/v1/events/{number}");
    routes.post::<ops::intake::Reprocess>("/api/v1/events/{number}/reprocess");
    routes.task::<ops::backfill::Backfill>("/api/v1/backfill");

    routes.get::<report::summary::GetReport>("/api/v1/report");
    routes.get::<report::liability::GetLiability>("/api/v1/liability");
    routes.get::<report::statement::GetStatement>("/api/v1/statement");
    routes.get::<report::delayed::GetDelayedPayments>("/api/v1/delayed-payments");
    routes.list::<report::memos::Memos>("/api/v1/memos");
    routes.get::<ops::verify::Verify>("/api/v1/verification");
    routes.upload::<ops::compare::Compare>("/api/v1/comparisons");
    routes.list::<report::closings::Closings>("/api/v1/closings");
    routes.task::<ops::close::Close>("/api/v1/closings");
    routes.download::<report::export::report::ExportReport>("/api/v1/exports/report");
    routes.download::<report::export::journal::ExportJournal>("/api/v1/exports/journal");
    routes.download::<report::export::events::ExportEvents>("/api/v1/exports/events");

    routes.task::<ops::erase::Erase>("/api/v1/erasures");
    routes.task::<ops::prune::Prune>("/api/v1/prunings");

    routes.list::<report::actions::Actions>("/api/v1/actions");
    routes.list::<report::tokens::Tokens>("/api/v1/tokens");
    routes.post::<ops::tokens::RevokeToken>("/api/v1/tokens/{id}/revoke");
}
