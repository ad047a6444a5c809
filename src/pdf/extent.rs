//! Where things lie on laid-out pages: text beyond the paper's edge, and the marks that templates set.

use typst::introspection::Tag;
use typst::layout::{Abs, Frame, FrameItem, Point};
use typst_layout::PagedDocument;

/// Each item with its place on the page. What is turned or clipped is left out.
fn visit(frame: &Frame, origin: Point, take: &mut dyn FnMut(Point, &FrameItem)) {
    for (at, item) in frame.items() {
        match item {
            FrameItem::Group(group) if group.transform.is_identity() && group.clip.is_none() => {
                visit(&group.frame, origin + *at, take)
            }
            _ => take(origin + *at, item),
        }
    }
}

/// The first text that lies beyond the paper, with the number of its page.
pub fn off_the_page(document: &PagedDocument) -> Option<(usize, String)> {
    let mut found = None;
    for (number, page) in (1..).zip(document.pages()) {
        let paper = page.frame.size();
        visit(&page.frame, Point::zero(), &mut |at, item| {
            let FrameItem::Text(text) = item else { return };
            let is_inside =
                at.x >= Abs::zero() && at.x + text.width() <= paper.x && (Abs::zero()..=paper.y).contains(&at.y);
            if !is_inside && !text.text.trim().is_empty() {
                found.get_or_insert_with(|| (number, text.text.to_string()));
            }
        });
    }
    found
}

/// Each `metadata` with this label: its text, and how far down the page it stands, from 0 to 1.
pub fn marks(page: &Frame, label: &str) -> Vec<(String, f64)> {
    let mut marks = Vec::new();
    visit(page, Point::zero(), &mut |at, item| {
        if let FrameItem::Tag(Tag::Start(element, _)) = item
            && element.label().is_some_and(|own| own.resolve().as_str() == label)
        {
            let text = element.field_by_name("value").ok().and_then(|value| value.cast::<String>().ok());
            marks.push((text.unwrap_or_default(), at.y / page.height()));
        }
    });
    marks
}
