//! Issued PDFs: their names, safe writing, and verifying.

pub mod file_name;
pub mod verify;
pub mod write;
