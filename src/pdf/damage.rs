//! Damage that a lenient reader passes over: objects that are gone, and streams that no longer unpack.

use std::io::{self, Read};

use lopdf::xref::XrefEntry;
use lopdf::{Document, Object, Stream};
use memchr::memmem;

use super::MAX_STREAM;

/// The first such flaw.
pub fn find(document: &Document, bytes: &[u8]) -> Option<String> {
    if let Some(offset) = zeroed(bytes) {
        return Some(format!("it has been zeroed at byte {offset}"));
    }
    for (number, entry) in &document.reference_table.entries {
        if let XrefEntry::Normal { generation, .. } = entry
            && !document.objects.contains_key(&(*number, *generation))
        {
            return Some(format!("object {number} cannot be read"));
        }
    }
    document.objects.iter().find_map(|((number, _), object)| match object {
        Object::Stream(stream) if !is_sound(stream) => Some(format!("the data of object {number} is broken")),
        _ => None,
    })
}

/// Where many zero bytes stand outside any stream. A reader takes them for white space.
fn zeroed(bytes: &[u8]) -> Option<usize> {
    let mut start = 0;
    loop {
        let end = memmem::find(&bytes[start..], b"stream").map_or(bytes.len(), |at| start + at);
        if let Some(at) = memmem::find(&bytes[start..end], &[0; 8]) {
            return Some(start + at);
        }
        start = end + memmem::find(&bytes[end..], b"endstream")? + b"endstream".len();
    }
}

/// A compressed stream carries a checksum, and XML holds no zero byte.
fn is_sound(stream: &Stream) -> bool {
    match stream.filters().unwrap_or_default()[..] {
        [b"FlateDecode", ..] if !stream.content.is_empty() => {
            let mut unpacked = flate2::read::ZlibDecoder::new(stream.content.as_slice()).take(MAX_STREAM as u64);
            io::copy(&mut unpacked, &mut io::sink()).is_ok()
        }
        [] if stream.dict.has_type(b"Metadata") => !stream.content.contains(&0),
        _ => true,
    }
}
