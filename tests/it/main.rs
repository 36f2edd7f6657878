//! The product through its real parts: the binary, a socket and a database.
//!
//! Every test runs on SQLite, or on PostgreSQL if `RIVERLEDGER_TEST_POSTGRES` names a server (see `.ci/run`).
#![allow(clippy::unwrap_used, clippy::expect_used)]

mod adapters;
mod api;
mod backfill;
mod browser;
mod checkout;
mod cli;
mod close;
mod compare;
mod console;
mod demo;
mod exports;
mod faults;
mod files;
mod formats;
mod growth;
mod import;
mod jobs;
mod layout;
mod limits;
mod magento;
mod mail;
mod mistakes;
mod model;
mod operating;
mod providers;
mod replay;
mod reports;
mod reservations;
mod rules;
mod smtp;
mod staff;
mod support;
mod verify;
mod webhook;
