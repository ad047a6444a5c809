//! The records of an xls stream.

use crate::diagnostic::Fallible;
use crate::spreadsheet::binary::Bytes;
use crate::spreadsheet::{Area, damaged};

const CONTINUE: u16 = 0x3c;

/// A record's body, and the bodies of the records that continue it.
pub struct Record<'a> {
    pub kind: u16,
    pub body: Bytes<'a>,
    more: std::vec::IntoIter<&'a [u8]>,
}

impl<'a> Record<'a> {
    pub fn read(stream: &mut Bytes<'a>) -> Fallible<Self> {
        let body = |stream: &mut Bytes<'a>| stream.u16().and_then(|size| stream.take(size.into()));
        let (kind, first, mut more) = (stream.u16()?, body(stream)?, Vec::new());
        while stream.0.starts_with(&CONTINUE.to_le_bytes()) {
            stream.take(2)?;
            more.push(body(stream)?);
        }
        Ok(Self { kind, body: Bytes(first), more: more.into_iter() })
    }

    /// Moves on to the next body if this one is used up, and says whether it did.
    fn advance(&mut self) -> Fallible<bool> {
        let is_used_up = self.body.0.is_empty();
        if is_used_up {
            self.body = Bytes(self.more.next().ok_or_else(|| damaged("a text is cut short"))?);
        }
        Ok(is_used_up)
    }

    pub fn is_used_up(&self) -> bool {
        self.body.0.is_empty() && self.more.len() == 0
    }

    /// All that is left of it.
    pub fn joined(self) -> Vec<u8> {
        std::iter::once(self.body.0).chain(self.more).flatten().copied().collect()
    }

    fn bytes(&mut self, count: usize) -> Fallible<Vec<u8>> {
        let mut bytes = Vec::new();
        while bytes.len() < count {
            self.advance()?;
            bytes.extend(self.body.take((count - bytes.len()).min(self.body.0.len()))?);
        }
        Ok(bytes)
    }

    /// A string of `length` characters, and its font runs. It may change between one and two bytes a character where a
    /// record ends.
    fn units(&mut self, length: usize) -> Fallible<(Vec<u16>, Vec<u8>)> {
        let flags = self.body.u8()?;
        let runs = if flags & 8 != 0 { usize::from(self.body.u16()?) * 4 } else { 0 };
        let phonetics = if flags & 4 != 0 { self.body.u32()? as usize } else { 0 };
        let (mut units, mut is_wide) = (Vec::new(), flags & 1 != 0);
        while units.len() < length {
            if self.advance()? {
                is_wide = self.body.u8()? & 1 != 0;
            }
            units.push(if is_wide { self.body.u16()? } else { self.body.u8()?.into() });
        }
        let runs = self.bytes(runs)?;
        self.bytes(phonetics)?;
        Ok((units, runs))
    }

    pub fn counted_units(&mut self) -> Fallible<(Vec<u16>, Vec<u8>)> {
        self.advance()?;
        let length = self.body.u16()?;
        self.units(length.into())
    }

    pub fn string(&mut self, length: usize) -> Fallible<String> {
        Ok(String::from_utf16_lossy(&self.units(length)?.0))
    }

    pub fn counted_string(&mut self) -> Fallible<String> {
        Ok(String::from_utf16_lossy(&self.counted_units()?.0))
    }
}

/// A count, and as many ranges.
pub fn areas(body: &mut Bytes) -> Fallible<Vec<Area>> {
    let mut next = || body.u16().map(u32::from);
    (0..next()?).map(|_| Ok(Area { top: next()?, bottom: next()?, left: next()?, right: next()? })).collect()
}
