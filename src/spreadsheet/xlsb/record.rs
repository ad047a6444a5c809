//! The records of an xlsb part, and fields that several of them have.

use crate::diagnostic::Fallible;
use crate::spreadsheet::Area;
use crate::spreadsheet::binary::Bytes;
use crate::spreadsheet::font::Font;
use crate::spreadsheet::rich_text::RichText;

/// Calls `visit` with the type and the body of each record.
pub fn records<'a>(part: &'a [u8], mut visit: impl FnMut(u32, Bytes<'a>) -> Fallible<()>) -> Fallible<()> {
    let mut rest = Bytes(part);
    while !rest.0.is_empty() {
        let (kind, size) = (variable(&mut rest)?, variable(&mut rest)?);
        visit(kind, Bytes(rest.take(size as usize)?))?;
    }
    Ok(())
}

fn variable(bytes: &mut Bytes) -> Fallible<u32> {
    let mut value = 0;
    for shift in [0, 7, 14, 21] {
        let byte = bytes.u8()?;
        value |= u32::from(byte & 0x7f) << shift;
        if byte < 0x80 {
            break;
        }
    }
    Ok(value)
}

fn units(bytes: &mut Bytes) -> Fallible<Vec<u16>> {
    let length = Some(bytes.u32()?).filter(|length| *length != u32::MAX).unwrap_or(0);
    bytes.utf16(length as usize)
}

pub fn string(bytes: &mut Bytes) -> Fallible<String> {
    Ok(String::from_utf16_lossy(&units(bytes)?))
}

pub fn rich_text(bytes: &mut Bytes, fonts: &[Font]) -> Fallible<RichText> {
    let (has_runs, units) = (bytes.u8()? & 1 != 0, units(bytes)?);
    let count = if has_runs { bytes.u32()? as usize } else { 0 };
    Ok(RichText::from_runs(&units, bytes.take(count.saturating_mul(4))?, fonts))
}

pub fn area(bytes: &mut Bytes) -> Fallible<Area> {
    Ok(Area { top: bytes.u32()?, bottom: bytes.u32()?, left: bytes.u32()?, right: bytes.u32()? })
}

/// A size, and as many bytes.
pub fn sized<'a>(bytes: &mut Bytes<'a>) -> Fallible<&'a [u8]> {
    bytes.u32().and_then(|size| bytes.take(size as usize))
}
