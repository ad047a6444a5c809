//! A workbook that is new to the lab: its cells as they show, and which known form it is a copy of.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::find::layout::form::Likeness;
use super::find::source::{self, Source};
use super::{Contents, Reader, file};
use crate::diagnostic::Diagnostic;
use crate::spreadsheet::{View, Workbook};

/// A workbook that has less of a form's texts is another form, and not a changed one.
const LEAST_LIKENESS: f64 = 0.5;

#[derive(Serialize, Deserialize)]
pub enum Recognised {
    /// `build` would read it with this layout.
    Layout(PathBuf),
    Native,
    /// A copy of the form that this layout was made for.
    Form(PathBuf),
    ChangedForm(PathBuf),
    Unknown,
}

impl Reader {
    pub fn workbook(&mut self, path: &Path) -> Result<(Workbook, Vec<u8>), Vec<Diagnostic>> {
        let bytes = file::read(path)?;
        Ok((Source::open(path, &bytes, self.lab(path)?.encoding)?.0, bytes))
    }

    pub fn view(&mut self, path: &Path) -> Result<View, Vec<Diagnostic>> {
        self.workbook(path).map(|(workbook, bytes)| View::of(&workbook, &bytes))
    }

    /// `forms` are layouts that have a `[form]`. Of those that fit equally, the last counts.
    pub fn recognise(&mut self, path: &Path, forms: &[PathBuf]) -> Result<Recognised, Vec<Diagnostic>> {
        let lab = self.lab(path)?;
        if let Some(layout) = source::layout_of(path, &lab.profile) {
            return Ok(Recognised::Layout(layout));
        }
        let (workbook, mut source) = Source::open(path, &file::read(path)?, lab.encoding)?;
        let compared = forms.iter().filter_map(|form| Some((form.clone(), source.likeness(form, &workbook)?)));
        let near = compared.filter(|(_, likeness)| likeness.share >= LEAST_LIKENESS);
        let best = near.max_by(|(_, a), (_, b)| {
            let rank =
                |likeness: &Likeness| if likeness.differences.is_empty() { f64::INFINITY } else { likeness.share };
            rank(a).total_cmp(&rank(b))
        });
        Ok(match best {
            Some((form, likeness)) if likeness.differences.is_empty() => Recognised::Form(form),
            Some((form, _)) => Recognised::ChangedForm(form),
            None if matches!(self.read(path), Ok(Contents::Jobs(_))) => Recognised::Native,
            None => Recognised::Unknown,
        })
    }
}
