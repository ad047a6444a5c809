//! The PDFs that `verify` and `sign` are given.

use std::path::PathBuf;

use super::terminal;
use crate::input::read_bytes;
use crate::pipeline::is_label;

/// Without the labels that `out/*.pdf` picks up beside their certificates.
pub fn certificates(arguments: &[PathBuf]) -> Vec<PathBuf> {
    let is_a_label = |path: &PathBuf| {
        path.to_string_lossy().ends_with(".label.pdf") && read_bytes(path).is_ok_and(|bytes| is_label(&bytes))
    };
    let (labels, others): (Vec<_>, Vec<_>) = arguments.iter().cloned().partition(is_a_label);
    if others.is_empty() {
        return labels;
    }
    if !labels.is_empty() {
        terminal::message(&format!("labels passed over: {}", labels.len()));
    }
    others
}
