//! Little-endian fields that xls and xlsb share. Running out of bytes is an error, never a panic.

use super::{Content, damaged};
use crate::diagnostic::Fallible;

#[derive(Clone, Copy)]
pub struct Bytes<'a>(pub &'a [u8]);

impl<'a> Bytes<'a> {
    pub fn take(&mut self, count: usize) -> Fallible<&'a [u8]> {
        self.0.split_off(..count).ok_or_else(|| damaged("a record is cut short"))
    }

    fn array<const N: usize>(&mut self) -> Fallible<[u8; N]> {
        self.take(N)?.try_into().map_err(damaged)
    }

    pub fn u8(&mut self) -> Fallible<u8> {
        self.array().map(u8::from_le_bytes)
    }

    pub fn u16(&mut self) -> Fallible<u16> {
        self.array().map(u16::from_le_bytes)
    }

    pub fn u32(&mut self) -> Fallible<u32> {
        self.array().map(u32::from_le_bytes)
    }

    pub fn f64(&mut self) -> Fallible<f64> {
        self.array().map(f64::from_le_bytes)
    }

    pub fn utf16(&mut self, length: usize) -> Fallible<Vec<u16>> {
        Ok(self.take(length.saturating_mul(2))?.as_chunks().0.iter().map(|pair| u16::from_le_bytes(*pair)).collect())
    }

    /// The flags and characters of an xls string that lies in one record.
    pub fn flagged_string(&mut self, length: usize) -> Fallible<String> {
        if self.u8()? & 1 == 0 {
            return Ok(self.take(length)?.iter().map(|byte| char::from(*byte)).collect());
        }
        Ok(String::from_utf16_lossy(&self.utf16(length)?))
    }
}

/// A number packed into 30 bits, as an integer or the top of a float, and perhaps times 100.
pub fn rk(packed: u32) -> f64 {
    let value =
        if packed & 2 != 0 { f64::from(packed as i32 >> 2) } else { f64::from_bits(u64::from(packed & !3) << 32) };
    if packed & 1 != 0 { value / 100.0 } else { value }
}

pub fn error(code: u8) -> Content {
    let names =
        [(0x00, "#NULL!"), (0x07, "#DIV/0!"), (0x0f, "#VALUE!"), (0x17, "#REF!"), (0x1d, "#NAME?"), (0x24, "#NUM!")];
    Content::Error(names.iter().find(|(own, _)| *own == code).map_or("#N/A", |(_, name)| name).into())
}
