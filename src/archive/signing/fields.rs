//! The signatures that stand in a PDF, and the bytes that each covers.

use jiff::Timestamp;
use lopdf::{Dictionary, Document, Object};

use super::x509::hex;

/// A signature dictionary (ISO 32000-1, 12.8.1).
#[derive(Clone, Copy)]
pub struct Field<'a>(pub &'a Dictionary);

/// In the order in which they were made.
pub fn find(document: &Document) -> Vec<Field<'_>> {
    let mut found: Vec<Field> = Vec::new();
    for dictionary in document.objects.values().filter_map(|object| object.as_dict().ok()) {
        let own = (dictionary.has(b"ByteRange") || dictionary.has_type(b"Sig")).then_some(Field(dictionary));
        if let Some(field) = own.or_else(|| Field::of_widget(document, dictionary))
            && !found.iter().any(|known| std::ptr::eq(known.0, field.0))
        {
            found.push(field);
        }
    }
    found.sort_by_key(|field| field.range());
    found
}

/// An entry of a form field, which may be its parent's.
fn inherited<'a>(document: &'a Document, widget: &'a Dictionary, key: &[u8]) -> Option<&'a Object> {
    const MAX_DEPTH: usize = 8;
    let parent = |field: &&'a Dictionary| field.get_deref(b"Parent", document).and_then(Object::as_dict).ok();
    std::iter::successors(Some(widget), parent).take(MAX_DEPTH).find_map(|field| field.get_deref(key, document).ok())
}

/// Signed or not.
pub fn is_for_signature(document: &Document, widget: &Dictionary) -> bool {
    matches!(inherited(document, widget, b"FT"), Some(Object::Name(kind)) if kind == b"Sig")
}

impl<'a> Field<'a> {
    pub fn of_widget(document: &'a Document, widget: &'a Dictionary) -> Option<Self> {
        let value = inherited(document, widget, b"V").filter(|_| is_for_signature(document, widget))?;
        value.as_dict().ok().map(Self)
    }

    /// Where its value starts and ends in the file, and where the signed revision ends.
    pub fn range(self) -> Option<[usize; 3]> {
        let numbers = self.0.get(b"ByteRange").and_then(Object::as_array).ok()?.iter();
        let numbers: Option<Vec<usize>> = numbers.map(|number| number.as_i64().ok()?.try_into().ok()).collect();
        match numbers?[..] {
            [0, start, end, rest] => Some([start, end, end.checked_add(rest)?]),
            _ => None,
        }
    }

    pub fn value(self) -> &'a [u8] {
        self.0.get(b"Contents").and_then(Object::as_str).unwrap_or_default()
    }

    pub fn format(self) -> &'a [u8] {
        self.0.get(b"SubFilter").and_then(Object::as_name).unwrap_or_default()
    }

    pub fn is_time_stamp(self) -> bool {
        self.format() == b"ETSI.RFC3161"
    }

    /// The revision, and its bytes without the signature's value. `None` unless that value is all that is left out.
    pub fn covered(self, file: &[u8]) -> Option<(&[u8], Vec<u8>)> {
        let [start, end, length] = self.range()?;
        let revision = file.get(..length).filter(|revision| revision.trim_ascii_end().ends_with(b"%%EOF"))?;
        let is_value = revision.get(start..end)?.eq_ignore_ascii_case(format!("<{}>", hex(self.value())).as_bytes());
        is_value.then(|| (revision, [&revision[..start], &revision[end..]].concat()))
    }

    /// By the signer's own clock: `D:20260304101500+01'00'`.
    pub fn claimed_time(self) -> Option<Timestamp> {
        let text = lopdf::decode_text_string(self.0.get(b"M").ok()?).ok()?.replace('\'', "");
        let with_offset = text.split_once('Z').map_or_else(|| text.clone(), |(time, _)| format!("{time}+0000"));
        Timestamp::strptime("D:%Y%m%d%H%M%S%z", with_offset).ok()
    }

    /// Whether it certifies the document against any change, even a further signature (ISO 32000-1, 12.8.2.2).
    pub fn forbids_changes(self, document: &Document) -> bool {
        let permission = |reference: &Object| {
            let reference = document.dereference(reference)?.1.as_dict()?;
            reference.get_deref(b"TransformParams", document)?.as_dict()?.get(b"P")?.as_i64()
        };
        let references = self.0.get_deref(b"Reference", document).and_then(Object::as_array);
        references.into_iter().flatten().any(|reference| matches!(permission(reference), Ok(1)))
    }
}
