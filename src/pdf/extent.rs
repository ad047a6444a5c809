//! Where things lie on laid-out pages: text beyond the paper's edge, and how far the last page is filled.

use typst::introspection::Tag;
use typst::layout::{Abs, Frame, FrameItem, Point};
use typst_layout::PagedDocument;

/// The label of the end mark in the templates.
const END_MARK: &str = "end-mark";

/// Each item with its place on the page. What is turned or clipped is left out.
fn find<T>(frame: &Frame, origin: Point, test: &dyn Fn(Point, &FrameItem) -> Option<T>) -> Option<T> {
    frame.items().find_map(|(at, item)| match item {
        FrameItem::Group(group) if group.transform.is_identity() && group.clip.is_none() => {
            find(&group.frame, origin + *at, test)
        }
        _ => test(origin + *at, item),
    })
}

/// The first text that lies beyond the paper, with the number of its page.
pub fn off_the_page(document: &PagedDocument) -> Option<(usize, String)> {
    (1..).zip(document.pages()).find_map(|(number, page)| {
        let paper = page.frame.size();
        find(&page.frame, Point::zero(), &|at, item| {
            let FrameItem::Text(text) = item else { return None };
            let is_inside =
                at.x >= Abs::zero() && at.x + text.width() <= paper.x && (Abs::zero()..=paper.y).contains(&at.y);
            (!is_inside && !text.text.trim().is_empty()).then(|| (number, text.text.to_string()))
        })
    })
}

/// How far down the last page the end mark stands, from 0 to 1.
pub fn end(document: &PagedDocument) -> Option<f64> {
    let frame = &document.pages().last()?.frame;
    find(frame, Point::zero(), &|at, item| {
        let FrameItem::Tag(Tag::Start(element, _)) = item else { return None };
        (element.label()?.resolve().as_str() == END_MARK).then(|| at.y / frame.height())
    })
}
