//! XML as a stream of tags, of which any can be read on into a small tree.

use std::borrow::Cow;

use quick_xml::events::{BytesEnd, BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::damaged;
use crate::diagnostic::Fallible;

/// The most that one tree may hold.
const MAX_NODES: usize = 2_000_000;
const MAX_DEPTH: usize = 100;

pub struct Xml<'a> {
    reader: Reader<&'a [u8]>,
    depth: usize,
}

pub enum Tag<'a> {
    /// As yet without its children.
    Open(Element<'a>),
    Close(BytesEnd<'a>),
}

pub struct Element<'a> {
    start: BytesStart<'a>,
    pub nodes: Vec<Node<'a>>,
}

pub enum Node<'a> {
    Element(Element<'a>),
    Text(Cow<'a, str>),
}

impl<'a> Xml<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        Self { reader, depth: 0 }
    }

    fn event(&mut self) -> Fallible<Event<'a>> {
        let event = self.reader.read_event().map_err(damaged)?;
        match event {
            Event::Start(_) => self.depth += 1,
            Event::End(_) => self.depth = self.depth.saturating_sub(1),
            Event::Eof if self.depth > 0 => return Err(damaged("a part is cut short")),
            _ => {}
        }
        Ok(event)
    }

    pub fn tag(&mut self) -> Fallible<Option<Tag<'a>>> {
        loop {
            match self.event()? {
                Event::Start(start) => return Ok(Some(Tag::Open(Element { start, nodes: Vec::new() }))),
                Event::End(end) => return Ok(Some(Tag::Close(end))),
                Event::Eof => return Ok(None),
                _ => {}
            }
        }
    }

    /// The next element that opens, at any depth.
    pub fn open(&mut self) -> Fallible<Option<Element<'a>>> {
        while let Some(tag) = self.tag()? {
            if let Tag::Open(element) = tag {
                return Ok(Some(element));
            }
        }
        Ok(None)
    }

    /// Passes over the element that has just opened.
    pub fn skip(&mut self) -> Fallible<()> {
        let depth = self.depth;
        while self.depth >= depth && self.tag()?.is_some() {}
        Ok(())
    }

    /// The element that has just opened, with all that it holds.
    pub fn tree(&mut self, mut element: Element<'a>) -> Fallible<Element<'a>> {
        let mut parents = Vec::new();
        for _ in 0..MAX_NODES {
            let text = match self.event()? {
                Event::Start(_) if parents.len() == MAX_DEPTH => break,
                Event::Start(start) => {
                    parents.push(std::mem::replace(&mut element, Element { start, nodes: Vec::new() }));
                    continue;
                }
                Event::End(_) => {
                    let Some(parent) = parents.pop() else { return Ok(element) };
                    let child = std::mem::replace(&mut element, parent);
                    element.nodes.push(Node::Element(child));
                    continue;
                }
                Event::Text(text) => text.xml10_content(),
                Event::CData(text) => text.xml10_content(),
                Event::GeneralRef(entity) => {
                    let reference = format!("&{};", entity.xml10_content());
                    quick_xml::escape::unescape(&reference).map_err(damaged)?.into_owned().into()
                }
                _ => continue,
            };
            element.nodes.push(Node::Text(text));
        }
        Err(damaged("an element is too large or too deeply nested"))
    }
}

fn without_prefix(name: &str) -> &str {
    name.split_once(':').map_or(name, |(_, local)| local)
}

impl<'a> Element<'a> {
    /// With its namespace prefix.
    pub fn name(&self) -> &str {
        self.start.name().0
    }

    pub fn local_name(&self) -> &str {
        without_prefix(self.name())
    }

    /// An attribute. A name without a prefix stands for that name with any prefix.
    pub fn get(&self, name: &str) -> Option<Cow<'_, str>> {
        let mut attributes = self.start.attributes();
        attributes.with_checks(false);
        let found = attributes.flatten().find(|own| own.key.0 == name || without_prefix(own.key.0) == name)?;
        found.normalized_value(XmlVersion::Implicit1_0).ok()
    }

    pub fn parsed<T: std::str::FromStr>(&self, name: &str) -> Option<T> {
        self.get(name)?.trim().parse().ok()
    }

    pub fn is_set(&self, name: &str) -> bool {
        matches!(self.get(name).as_deref(), Some("1" | "true"))
    }

    pub fn children(&self) -> impl Iterator<Item = &Element<'a>> {
        self.nodes.iter().filter_map(|node| match node {
            Node::Element(element) => Some(element),
            Node::Text(_) => None,
        })
    }

    /// The children with this local name.
    pub fn all(&self, name: &'static str) -> impl Iterator<Item = &Element<'a>> {
        self.children().filter(move |child| child.local_name() == name)
    }

    pub fn child(&self, name: &'static str) -> Option<&Element<'a>> {
        self.all(name).next()
    }

    /// The text directly inside it.
    pub fn text(&self) -> String {
        let pieces = self.nodes.iter().filter_map(|node| match node {
            Node::Text(text) => Some(&**text),
            Node::Element(_) => None,
        });
        pieces.collect()
    }
}
