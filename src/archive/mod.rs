//! Issued PDFs: which there are, how they stand to a job, writing them safely, verifying and signing them.
//!
//! A certificate is known by its number, not by its path. The PDFs are the only record.

mod cache;
pub mod checked;
mod difference;
pub mod file_name;
pub mod index;
pub mod issued;
pub mod listing;
pub mod lock;
pub mod record;
pub mod replace;
pub mod sidecar;
pub mod signing;
pub mod standing;
pub mod verify;
pub mod write;
