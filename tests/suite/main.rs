//! The tests that go through the public API or the command, in one binary so that it links once.
//!
//! Those that need outside programs are ignored with a reason; `.ci/run` runs them.

mod brother;
mod cases;
mod catalogues;
mod codes;
mod commands;
mod countries;
mod deli;
mod designs;
mod doctor;
mod dymo;
mod edited_copies;
mod evidence;
mod faults;
mod food;
mod formats;
mod geometry;
mod gs1;
mod headers;
mod history;
mod label_sheets;
mod labels;
mod layers;
mod layout;
mod libreoffice;
mod list_codes;
mod list_commands;
mod list_prices;
mod lists;
mod messages;
mod money;
mod niimbot;
mod numbering;
mod outside;
#[cfg(feature = "page")]
mod page;
#[cfg(feature = "page")]
mod page_editor;
#[cfg(feature = "page")]
mod page_invariant;
#[cfg(feature = "page")]
mod page_memory;
#[cfg(feature = "page")]
mod page_rig;
mod placement;
mod proof;
mod questions;
mod queues;
mod released;
mod remembering;
mod reprinting;
mod resuming;
mod rigs;
mod scripts;
mod settings;
mod shelf;
mod simulated_link;
mod simulation;
mod stock;
mod support;
mod symbologies;
mod transports;
mod wine;
mod wire;
mod wording;
mod workbooks;
