//! A small XML tree, written with quick-xml; and the leaves of a written one.

use quick_xml::events::{BytesDecl, BytesText, Event};
use quick_xml::{Reader, Writer};

#[derive(Clone)]
pub struct Element {
    name: &'static str,
    attributes: Vec<(&'static str, String)>,
    children: Vec<Element>,
    text: Option<String>,
}

pub fn element(name: &'static str, children: impl IntoIterator<Item = Element>) -> Element {
    Element { name, attributes: Vec::new(), children: children.into_iter().collect(), text: None }
}

pub fn leaf(name: &'static str, text: impl ToString) -> Element {
    Element { text: Some(text.to_string()), ..element(name, []) }
}

impl Element {
    pub fn attribute(mut self, name: &'static str, value: impl ToString) -> Self {
        self.attributes.push((name, value.to_string()));
        self
    }

    pub fn with(mut self, children: impl IntoIterator<Item = Element>) -> Self {
        self.children.extend(children);
        self
    }

    pub fn unless_empty(self) -> Option<Self> {
        (!self.children.is_empty()).then_some(self)
    }

    pub fn to_document(&self) -> String {
        let mut writer = Writer::new_with_indent(Vec::new(), b' ', 1);
        let declared = writer.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)));
        declared.and_then(|()| self.write(&mut writer)).expect("writing to memory cannot fail");
        String::from_utf8_lossy(&writer.into_inner()).into_owned() + "\n"
    }

    fn write(&self, writer: &mut Writer<Vec<u8>>) -> std::io::Result<()> {
        let start = writer
            .create_element(self.name)
            .with_attributes(self.attributes.iter().map(|(name, value)| (*name, value.as_str())));
        match &self.text {
            Some(text) => start.write_text_content(BytesText::new(text)),
            None => start.write_inner_content(|writer| self.children.iter().try_for_each(|child| child.write(writer))),
        }
        .map(drop)
    }
}

/// An element that holds only text.
#[derive(Debug, PartialEq)]
pub struct Leaf {
    pub name: String,
    /// The attributes of the element and of all around it.
    pub attributes: String,
    /// As written, with its escapes.
    pub text: String,
    /// For a list: its series, from 0, and the number of its first point.
    pub series: usize,
    pub first: usize,
}

pub fn leaves(xml: &str) -> Result<Vec<Leaf>, quick_xml::Error> {
    let mut reader = Reader::from_str(xml);
    let (mut leaves, mut open, mut start) = (Vec::new(), Vec::<String>::new(), None);
    // The series, the first point of the current list, and that list's length.
    let (mut series, mut first, mut length) = (0, 1, 0);
    loop {
        let before = reader.buffer_position() as usize;
        match reader.read_event()? {
            Event::Start(element) => {
                open.push(element.attributes_raw().into());
                start = Some(reader.buffer_position() as usize);
            }
            Event::End(element) => {
                let name = element.local_name().as_ref().to_owned();
                let text = start.take().and_then(|start| xml.get(start..before));
                match name.as_str() {
                    "valueXMLList" => length = text.unwrap_or_default().split(' ').count(),
                    "list" => first += length,
                    "measurementResult" => (series, first) = (series + 1, 1),
                    _ => {}
                }
                let attributes = || open.iter().skip(1).map(String::as_str).collect();
                leaves.extend(text.map(|text| Leaf {
                    name,
                    attributes: attributes(),
                    text: text.into(),
                    series,
                    first,
                }));
                open.pop();
            }
            Event::Eof => return Ok(leaves),
            _ => {}
        }
    }
}
