//! One job to one PDF: the stages, the attachments and the seal.

mod complaints;
mod hash;
mod label;
mod left_out;
mod origin;
mod prepared;
mod printed;
#[cfg(test)]
mod properties;
mod seal;
mod stages;
mod typeset;

pub use hash::hash;
pub use label::is_label;
pub use prepared::{DCC_NAME, JOB_NAME, Prepared, RESULTS_NAME, Wanted};
pub use printed::{PRINTED_KEY, Printed, PrintedTable};
pub use seal::{Bytes, Inputs, Seal};
pub use stages::Stages;
pub use typeset::{Made, Upto, self_test_record};
