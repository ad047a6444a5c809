//! End-to-end tests: each runs the real binary in a folder of its own.

mod architecture;
mod archive;
mod batch;
mod certificate;
mod compat;
mod conformity;
mod dcc;
mod docs;
mod errors;
mod evaluation;
mod formats;
mod layouts;
mod list;
mod plausible;
mod readers;
mod rounding;
mod saved_files;
mod sheets;
mod signing;
mod support;
mod templates;
mod tools;
mod units;
mod verify;
mod versions;
mod workbooks;
