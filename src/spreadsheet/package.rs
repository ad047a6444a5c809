//! The zip container of xlsx, xlsb and ods files, and the XML in it.

use std::io::{Cursor, Read};

use quick_xml::XmlVersion;
use quick_xml::events::BytesStart;
use zip::ZipArchive;

use super::damaged;
use crate::diagnostic::{Diagnostic, Fallible};

const MAX_UNPACKED_MB: u64 = 256;

pub struct Package<'a>(ZipArchive<Cursor<&'a [u8]>>);

impl<'a> Package<'a> {
    /// Refuses what unpacks beyond the limit: by the sizes it declares, and then by the real ones.
    pub fn open(bytes: &'a [u8]) -> Fallible<Self> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let too_large = || {
            Diagnostic::error(format!("the workbook unpacks to more than the limit of {MAX_UNPACKED_MB} MB"))
                .hint("remove what the certificate does not need")
        };
        let mut room = MAX_UNPACKED_MB << 20;
        if archive.decompressed_size().is_some_and(|size| size > u128::from(room)) {
            return Err(too_large());
        }
        for index in 0..archive.len() {
            let part = archive.by_index(index).map_err(damaged)?;
            let size = std::io::copy(&mut part.take(room + 1), &mut std::io::sink()).map_err(damaged)?;
            room = room.checked_sub(size).ok_or_else(too_large)?;
        }
        Ok(Self(archive))
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.index_for_name(name).is_some()
    }

    pub fn part(&mut self, name: &str) -> Fallible<Vec<u8>> {
        let mut bytes = Vec::new();
        self.0.by_name(name).map_err(damaged)?.read_to_end(&mut bytes).map_err(damaged)?;
        Ok(bytes)
    }

    pub fn text(&mut self, name: &str) -> Fallible<String> {
        String::from_utf8(self.part(name)?).map_err(damaged)
    }
}

pub fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    Some(element.try_get_attribute(name).ok()??.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}
