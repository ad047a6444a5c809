//! Calibration certificates from raw measurement data: read, evaluated exactly, rounded once, and typeset as PDF/A.
//!
//! ```
//! use calcert::{Options, Rule};
//!
//! let jobs = calcert::read("samples/voltage-source.toml", &Options::default())?;
//! let certificate = calcert::evaluate(&jobs[0])?;
//! assert!(certificate.to_json().contains(r#""value":"0.00543","uncertainty":"0.00012""#));
//!
//! let pdf = calcert::render(&certificate)?;
//! assert!(pdf.starts_with(b"%PDF"));
//!
//! // DAkkS-DKD-3, 6.3: 0.01 would be 20 % too small, so U goes up.
//! let rounded = calcert::round("10.01234", "0.012499", Rule::Dkd3 { digits: 1 })?;
//! assert_eq!((rounded.value.as_str(), rounded.uncertainty.as_str()), ("10.01", "0.02"));
//! # Ok::<(), calcert::Error>(())
//! ```
//!
//! Everything runs in the caller's process. The limits on time and memory, and the care for issued files, belong to
//! the `calcert` command.

mod api;
mod archive;
mod batch;
mod certificate;
mod cli;
mod dcc;
mod diagnostic;
mod evaluate;
mod formula;
mod input;
mod job;
mod number;
mod pdf;
mod pipeline;
mod render;
mod self_test;
mod serve;
mod spreadsheet;

pub use api::{Certificate, Error, Job, Options, Rounded, Rule, evaluate, read, render, round};
/// The body of the `calcert` binary. It is not part of the library's interface.
#[doc(hidden)]
pub use cli::run as run_command_line;
