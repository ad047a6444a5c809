//! The revision that is appended for a signature: an invisible field, which keeps the file PDF/A and PDF/UA.

use std::ops::Range;

use jiff::Timestamp;
use lopdf::{Dictionary, Document, IncrementalDocument, Object, ObjectId, StringFormat, dictionary};

use super::algorithm::Hash;
use super::x509::hex;

/// PDF/A allows no longer string.
const MAX_ROOM: usize = 32_767;
/// Stands in the byte range until the offsets are known, and is as wide as any.
const UNKNOWN: i64 = 9_999_999_999;
/// Printed and locked.
const WIDGET_FLAGS: i64 = 132;
/// Signatures exist, and the file may only be appended to.
const FORM_FLAGS: i64 = 3;

/// The whole file, with zeros where the signature will stand.
pub struct Revision {
    bytes: Vec<u8>,
    /// With its angle brackets.
    value: Range<usize>,
}

impl Revision {
    /// `room` is for the signature, in bytes.
    pub fn append(file: &[u8], document: Document, room: usize) -> Result<Self, Box<dyn std::error::Error>> {
        let room = room.min(MAX_ROOM);
        let mut update = IncrementalDocument::create_from(file.to_vec(), document);
        add_field(&mut update, room)?;
        renew_trailer(&mut update.new_document.trailer, file);
        let mut bytes = Vec::new();
        update.save_to(&mut bytes)?;
        if !bytes.ends_with(b"\n") {
            bytes.push(b'\n');
        }

        let place_of = |text: String| {
            let start = memchr::memmem::rfind(&bytes, text.as_bytes()).ok_or("no room was left for the signature");
            start.map(|start| start..start + text.len())
        };
        let value = place_of(format!("<{}>", "00".repeat(room)))?;
        let range = place_of(format!("{UNKNOWN} {UNKNOWN} {UNKNOWN}"))?;
        let offsets = format!("{} {} {}", value.start, value.end, bytes.len() - value.end);
        let padded = format!("{offsets:width$}", width = range.len());
        bytes[range].copy_from_slice(padded.as_bytes());
        Ok(Self { bytes, value })
    }

    pub fn bytes_to_sign(&self) -> Vec<u8> {
        [&self.bytes[..self.value.start], &self.bytes[self.value.end..]].concat()
    }

    /// `None` if the signature does not fit.
    pub fn with_signature(mut self, signature: &[u8]) -> Option<Vec<u8>> {
        let digits = hex(signature);
        let room = &mut self.bytes[self.value.start + 1..self.value.end - 1];
        room.get_mut(..digits.len())?.copy_from_slice(digits.as_bytes());
        Some(self.bytes)
    }
}

fn add_field(update: &mut IncrementalDocument, room: usize) -> lopdf::Result<()> {
    let old = update.get_prev_documents();
    let catalog = old.trailer.get(b"Root")?.as_reference()?;
    let page = old.page_iter().next().ok_or(lopdf::Error::PageNumberNotFound(1))?;
    let name = free_name(old);
    let signature = update.new_document.add_object(dictionary! {
        "Type" => "Sig",
        "Filter" => "Adobe.PPKLite",
        "SubFilter" => "ETSI.CAdES.detached",
        "M" => Object::string_literal(Timestamp::now().strftime("D:%Y%m%d%H%M%SZ").to_string()),
        "ByteRange" => [0, UNKNOWN, UNKNOWN, UNKNOWN].map(Object::from).to_vec(),
        "Contents" => Object::String(vec![0; room], StringFormat::Hexadecimal),
    });
    let widget = update.new_document.add_object(dictionary! {
        "Type" => "Annot",
        "Subtype" => "Widget",
        "FT" => "Sig",
        "T" => Object::string_literal(name.as_str()),
        "TU" => Object::string_literal(name),
        "Rect" => vec![Object::Integer(0); 4],
        "F" => WIDGET_FLAGS,
        "P" => page,
        "V" => signature,
    });

    edit(update, page, &[])?.as_dict_mut()?.set("Tabs", "S");
    edit(update, page, &[("Annots", Object::Array(Vec::new()))])?.as_array_mut()?.push(widget.into());
    let path = [("AcroForm", Dictionary::new().into()), ("Fields", Object::Array(Vec::new()))];
    edit(update, catalog, &path[..1])?.as_dict_mut()?.set("SigFlags", FORM_FLAGS);
    edit(update, catalog, &path)?.as_array_mut()?.push(widget.into());
    // How a file of PDF 1.7 declares that it uses PAdES.
    let extension = dictionary! { "BaseVersion" => "1.7", "ExtensionLevel" => 1 };
    edit(update, catalog, &[("Extensions", Dictionary::new().into()), ("ESIC", extension.into())]).map(drop)
}

/// The object at a path of keys, in the new revision. Each key comes with the value it gets if it is missing.
/// Other signers make any step an object of its own, and only the last such object is written anew.
fn edit<'a>(
    update: &'a mut IncrementalDocument,
    start: ObjectId,
    path: &[(&str, Object)],
) -> lopdf::Result<&'a mut Object> {
    let current = update.new_document.get_object(start).or_else(|_| update.get_prev_documents().get_object(start));
    let mut reached = current?;
    for (index, (key, _)) in path.iter().enumerate() {
        match reached.as_dict()?.get(key.as_bytes()) {
            Ok(&Object::Reference(id)) => return edit(update, id, &path[index + 1..]),
            Ok(inner) => reached = inner,
            Err(_) => break,
        }
    }
    update.opt_clone_object_to_new_document(start)?;
    path.iter().try_fold(update.new_document.get_object_mut(start)?, |outer, (key, empty)| {
        let outer = outer.as_dict_mut()?;
        if !outer.has(key.as_bytes()) {
            outer.set(*key, empty.clone());
        }
        outer.get_mut(key.as_bytes())
    })
}

fn free_name(document: &Document) -> String {
    let name_of = |object: &Object| lopdf::decode_text_string(object.as_dict().ok()?.get(b"T").ok()?).ok();
    let taken: Vec<String> = document.objects.values().filter_map(name_of).collect();
    let mut number = 1;
    while taken.contains(&format!("Signature{number}")) {
        number += 1;
    }
    format!("Signature{number}")
}

/// The second identifier tells the versions of a file apart.
fn renew_trailer(trailer: &mut Dictionary, file: &[u8]) {
    trailer.remove(b"XRefStm");
    if let Ok([_, version]) = trailer.get_mut(b"ID").and_then(Object::as_array_mut).map(Vec::as_mut_slice) {
        *version = Object::String(Hash::Sha256.of(file)[..16].to_vec(), StringFormat::Hexadecimal);
    }
}
