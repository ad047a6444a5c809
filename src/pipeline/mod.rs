//! One job to one PDF: the stages, the attachments and the seal.

mod prepared;
#[cfg(test)]
mod properties;
mod seal;
mod stages;
mod typeset;

pub use prepared::{DCC_NAME, JOB_NAME, Prepared, RESULTS_NAME, Wanted};
pub use seal::Seal;
pub use stages::Stages;
pub use typeset::{Upto, self_test_record};
