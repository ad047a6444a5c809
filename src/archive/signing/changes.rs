//! What later revisions changed of a signed one. Objects are compared, not their text, so a new font or picture counts.

use std::collections::HashSet;

use lopdf::{Dictionary, Document, Object, ObjectId};

use super::fields::{self, Field};

/// What bears on the content besides the pages, by its path from the catalog.
const PARTS: [(&[&str], &str); 9] = [
    (&["Pages"], "the set of pages"),
    (&["Names", "EmbeddedFiles"], "an attachment"),
    (&["AF"], "an attachment"),
    (&["OCProperties"], "the visibility of layers"),
    (&["OutputIntents"], "the colour profile"),
    (&["AcroForm", "XFA"], "a form that replaces the pages"),
    (&["Names", "JavaScript"], "a script"),
    (&["OpenAction"], "what happens on opening"),
    (&["AA"], "a script"),
];

struct Comparison<'a> {
    signed: &'a Document,
    signed_length: usize,
    now: &'a Document,
    /// Pairs of objects that are compared already, or will be in their turn.
    seen: HashSet<(ObjectId, ObjectId)>,
}

/// The first part that differs, such as `page 2`. Further signatures, and data to validate them with, do not count.
pub fn first(signed: &Document, signed_length: usize, now: &Document) -> Option<String> {
    let pages: Vec<ObjectId> = signed.page_iter().collect();
    if !now.page_iter().eq(pages.iter().copied()) {
        return Some("the set of pages".into());
    }
    let catalog = signed.trailer.get(b"Root").and_then(Object::as_reference);
    let seen = pages.iter().copied().chain(catalog).map(|id| (id, id)).collect();
    let mut comparison = Comparison { signed, signed_length, now, seen };
    if let Some(index) = pages.iter().position(|page| !comparison.is_same_page(*page)) {
        return Some(format!("page {}", index + 1));
    }
    let changed = PARTS.iter().find(|(path, _)| !comparison.is_same(part(signed, path), part(now, path)));
    changed.map(|(_, name)| (*name).into())
}

/// To PDF, a missing object is null.
fn resolved<'a>(document: &'a Document, object: &'a Object) -> &'a Object {
    document.dereference(object).map_or(&Object::Null, |(_, object)| object)
}

fn entry<'a>(dictionary: &'a Dictionary, key: &[u8]) -> &'a Object {
    dictionary.get(key).unwrap_or(&Object::Null)
}

fn part<'a>(document: &'a Document, path: &[&str]) -> &'a Object {
    path.iter().fold(entry(&document.trailer, b"Root"), |outer, key| {
        resolved(document, outer).as_dict().map_or(&Object::Null, |outer| entry(outer, key.as_bytes()))
    })
}

/// The values of the two under each key.
fn paired<'a>(old: &'a Dictionary, new: &'a Dictionary, except: &[&[u8]]) -> Vec<(&'a Object, &'a Object)> {
    let keys = old.iter().chain(new.iter().filter(|(key, _)| !old.has(key))).map(|(key, _)| key.as_slice());
    keys.filter(|key| !except.contains(key)).map(|key| (entry(old, key), entry(new, key))).collect()
}

fn annotations<'a>(document: &'a Document, page: &'a Dictionary) -> &'a [Object] {
    resolved(document, entry(page, b"Annots")).as_array().map_or(&[], Vec::as_slice)
}

impl<'a> Comparison<'a> {
    fn is_same_page(&mut self, page: ObjectId) -> bool {
        let (Ok(old), Ok(new)) = (self.signed.get_dictionary(page), self.now.get_dictionary(page)) else {
            return false;
        };
        let (before, after) = (annotations(self.signed, old), annotations(self.now, new));
        let mut pairs = paired(old, new, &[b"Annots", b"Tabs"]);
        for annotation in after {
            match self.role_of(annotation) {
                Role::LaterSignature => {}
                _ if before.contains(annotation) => pairs.push((annotation, annotation)),
                Role::Invisible => {}
                Role::Other => return false,
            }
        }
        before.iter().all(|annotation| after.contains(annotation))
            && pairs.into_iter().all(|(old, new)| self.is_same(old, new))
    }

    fn role_of(&self, annotation: &Object) -> Role {
        let Some(widget) = signature_widget(self.now, annotation) else { return Role::Other };
        // It is new, or was an empty field.
        let was_free = match resolved(self.signed, annotation) {
            Object::Null => true,
            _ => signature_widget(self.signed, annotation)
                .is_some_and(|old| Field::of_widget(self.signed, old).is_none()),
        };
        let is_later = |field: Field| field.range().is_some_and(|[start, ..]| start >= self.signed_length);
        match Field::of_widget(self.now, widget) {
            // Only someone who answers for it may draw on a page.
            Some(field) if was_free && is_later(field) && !field.is_time_stamp() => Role::LaterSignature,
            _ if draws_nothing(self.now, widget) => Role::Invisible,
            _ => Role::Other,
        }
    }

    /// Follows references, without recursion: a chain of them may be of any length.
    fn is_same(&mut self, old: &'a Object, new: &'a Object) -> bool {
        let mut open = vec![(old, new)];
        while let Some((old, new)) = open.pop() {
            if let (Object::Reference(old), Object::Reference(new)) = (old, new)
                && !self.seen.insert((*old, *new))
            {
                continue;
            }
            match (resolved(self.signed, old), resolved(self.now, new)) {
                (Object::Dictionary(old), Object::Dictionary(new)) => open.extend(paired(old, new, &[])),
                (Object::Array(old), Object::Array(new)) if old.len() == new.len() => open.extend(old.iter().zip(new)),
                (Object::Stream(old), Object::Stream(new)) if old.content == new.content => {
                    open.extend(paired(&old.dict, &new.dict, &[]));
                }
                (Object::String(old, _), Object::String(new, _)) if old == new => {}
                (Object::Integer(whole), Object::Real(real)) | (Object::Real(real), Object::Integer(whole))
                    if *whole as f64 == *real => {}
                (old, new) if old == new => {}
                _ => return false,
            }
        }
        true
    }
}

/// What an annotation is to the signed revision.
enum Role {
    LaterSignature,
    /// An empty signature field or a time stamp.
    Invisible,
    Other,
}

fn signature_widget<'a>(document: &'a Document, annotation: &'a Object) -> Option<&'a Dictionary> {
    let widget = resolved(document, annotation).as_dict().ok()?;
    let is_widget = entry(widget, b"Subtype").as_name().is_ok_and(|kind| kind == b"Widget");
    (is_widget && fields::is_for_signature(document, widget)).then_some(widget)
}

fn draws_nothing(document: &Document, widget: &Dictionary) -> bool {
    let corners = resolved(document, entry(widget, b"Rect")).as_array().into_iter().flatten();
    let corners: lopdf::Result<Vec<_>> = corners.map(Object::as_float).collect();
    let has_no_area = matches!(corners.as_deref(), Ok([left, bottom, right, top]) if left == right || bottom == top);
    let is_blank = match resolved(document, entry(widget, b"AP")) {
        Object::Dictionary(states) => states.iter().all(|(_, state)| {
            let content = resolved(document, state).as_stream().map(|stream| stream.content.trim_ascii());
            content.is_ok_and(<[u8]>::is_empty)
        }),
        other => *other == Object::Null,
    };
    has_no_area || (is_blank && !widget.has(b"MK"))
}
