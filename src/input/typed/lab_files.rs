//! Images that a job or a profile names. They must lie in the lab's folder.

use std::io::Cursor;
use std::path::Path;

use image::codecs::jpeg::JpegDecoder;
use image::{ImageDecoder, ImageFormat};

use crate::diagnostic::{Diagnostic, Fallible, Located, quoted};
use crate::input::file;

/// The image's path within the lab's folder, with forward slashes.
pub fn image(name: &Located<String>, folder: &Path) -> Fallible<String> {
    let refuse = |problem: &str, hint: &str| {
        Diagnostic::error(format!("the image {} {problem}", quoted(name))).at(&name.at).hint(hint)
    };
    let relative = name.replace('\\', "/");
    let extension = Path::new(&relative).extension().map(|extension| extension.to_string_lossy().to_lowercase());
    if !matches!(extension.as_deref(), Some("png" | "jpg" | "jpeg" | "svg")) {
        return Err(refuse("is not a PNG, JPEG or SVG file", "convert it to one of these"));
    }
    let found = folder
        .join(&relative)
        .canonicalize()
        .map_err(|_| refuse("was not found", "its path counts from the folder of lab.toml"))?;
    let inside = folder
        .canonicalize()
        .ok()
        .and_then(|folder| Some(found.strip_prefix(folder).ok()?.to_string_lossy().replace('\\', "/")));
    let inside =
        inside.ok_or_else(|| refuse("lies outside the lab's folder", "copy it into the folder of lab.toml"))?;
    match flaw(&file::read(&found)?, extension.as_deref().unwrap_or_default()) {
        Some((problem, hint)) => Err(refuse(problem, hint)),
        None => Ok(inside),
    }
}

/// Why a certificate cannot show this image, and the cure.
fn flaw(bytes: &[u8], extension: &str) -> Option<(&'static str, &'static str)> {
    const SAVE_AGAIN: &str = "open it in Paint, and save it as a PNG";
    match (extension, image::guess_format(bytes).ok()) {
        ("svg", None) | ("png", Some(ImageFormat::Png)) => None,
        ("jpg" | "jpeg", Some(ImageFormat::Jpeg)) => match JpegDecoder::new(Cursor::new(bytes))
            .map(|mut jpeg| jpeg.icc_profile())
        {
            Ok(Ok(None)) if is_cmyk(bytes) => Some(("is in CMYK colours, which PDF/A does not take", "save it as RGB")),
            Ok(_) => None,
            Err(_) => Some(("is damaged", SAVE_AGAIN)),
        },
        (_, Some(ImageFormat::Png)) => Some(("is a PNG file under another name", "rename it to end in .png")),
        (_, Some(ImageFormat::Jpeg)) => Some(("is a JPEG file under another name", "rename it to end in .jpg")),
        _ => Some(("is not of the kind that its name says", SAVE_AGAIN)),
    }
}

/// Whether the JPEG's frame header counts four components (ITU-T T.81, B.2.2).
fn is_cmyk(jpeg: &[u8]) -> bool {
    let mut rest = jpeg.get(2..).unwrap_or_default();
    while let [0xff, marker, high, low, segment @ ..] = rest {
        if (0xc0..=0xc2).contains(marker) {
            return segment.get(5) == Some(&4);
        }
        rest = rest.get(2 + usize::from(u16::from_be_bytes([*high, *low]))..).unwrap_or_default();
    }
    false
}
