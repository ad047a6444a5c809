//! Little-endian fields of the binary formats. Running out of bytes is an error, never a panic.

use super::damaged;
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
}
