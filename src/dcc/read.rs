//! What a written DCC states, apart from how it is arranged.

use quick_xml::Reader;
use quick_xml::events::Event;

#[derive(Default)]
pub struct Contents {
    pub figures: Vec<Figure>,
    pub facts: Vec<Fact>,
}

/// One entry of a list of results: a value, an uncertainty, a verdict or a label.
pub struct Figure {
    /// Both from 0.
    pub series: usize,
    pub point: usize,
    /// Such as `valueXMLList`.
    pub element: String,
    /// That of the quantity it belongs to.
    pub ref_type: Option<String>,
    pub text: String,
    pub unit: Option<String>,
}

/// Any other element that holds only text.
pub struct Fact {
    /// The names of the elements from the root down, joined by `/`.
    pub path: String,
    /// As written, with its escapes.
    pub text: String,
}

#[derive(Default)]
struct Node {
    name: String,
    ref_type: Option<String>,
    text: String,
    children: Vec<Node>,
}

/// Nothing that calcert writes is nested deeper.
const MAX_DEPTH: usize = 40;

fn parse(xml: &str) -> Result<Node, String> {
    let mut reader = Reader::from_str(xml);
    let (mut open, mut start) = (vec![Node::default()], 0);
    loop {
        let before = reader.buffer_position() as usize;
        match reader.read_event().map_err(|error| error.to_string())? {
            Event::Start(_) if open.len() > MAX_DEPTH => return Err("it is nested too deep".into()),
            Event::Start(element) => {
                let ref_type = element.try_get_attribute("refType").map_err(|error| error.to_string())?;
                let ref_type = ref_type.map(|attribute| attribute.value.into_owned());
                open.push(Node { name: element.local_name().as_ref().to_owned(), ref_type, ..Node::default() });
                start = reader.buffer_position() as usize;
            }
            Event::End(_) => {
                let mut node = open.pop().unwrap_or_default();
                if node.children.is_empty() {
                    node.text = xml.get(start..before).unwrap_or_default().trim().into();
                }
                open.last_mut().ok_or("an element ends twice")?.children.push(node);
            }
            Event::Eof => return open.swap_remove(0).children.pop().ok_or_else(|| "it is incomplete".into()),
            _ => {}
        }
    }
}

/// Where a list of results stands among the certificate's points.
#[derive(Default)]
struct Cursor {
    series: usize,
    first: usize,
}

pub fn read(xml: &str) -> Result<Contents, String> {
    let mut contents = Contents::default();
    contents.add(&parse(xml)?, "", &mut Cursor::default());
    Ok(contents)
}

impl Node {
    fn entries(&self) -> Vec<&str> {
        self.text.split(' ').collect()
    }

    /// How many points the lists in here are of.
    fn length(&self) -> usize {
        let own = if ["valueXMLList", "charsXMLList"].contains(&self.name.as_str()) { self.entries().len() } else { 0 };
        self.children.iter().map(Self::length).fold(own, usize::max)
    }
}

/// What the entries of a list inherit from the elements around it.
#[derive(Clone, Copy)]
struct Around<'a> {
    length: usize,
    ref_type: Option<&'a String>,
    units: Option<&'a Node>,
}

impl Contents {
    fn add(&mut self, node: &Node, path: &str, cursor: &mut Cursor) {
        let path = format!("{path}/{}", node.name);
        if node.name == "list" {
            let length = node.length();
            self.add_list(node, Around { length, ref_type: None, units: None }, cursor);
            cursor.first += length;
        } else if !node.text.is_empty() {
            self.facts.push(Fact { path, text: node.text.clone() });
        } else {
            node.children.iter().for_each(|child| self.add(child, &path, cursor));
        }
        if node.name == "measurementResult" {
            *cursor = Cursor { series: cursor.series + 1, first: 0 };
        }
    }

    fn add_list<'a>(&mut self, node: &'a Node, mut around: Around<'a>, cursor: &Cursor) {
        if node.name == "quantity" {
            around = Around { ref_type: node.ref_type.as_ref(), units: None, ..around };
        }
        around.units = node.children.iter().find(|child| child.name == "unitXMLList").or(around.units);
        node.children.iter().for_each(|child| self.add_list(child, around, cursor));
        if !node.children.is_empty() || !node.name.ends_with("XMLList") || node.name == "unitXMLList" {
            return;
        }
        let has_unit = node.name.starts_with("value");
        let (entries, units) =
            (node.entries(), around.units.filter(|_| has_unit).map(Node::entries).unwrap_or_default());
        // A list of one entry holds for every point.
        let at = |list: &[&str], index: usize| {
            list.get(if list.len() == 1 { 0 } else { index }).map(|&text| text.to_owned())
        };
        self.figures.extend((0..around.length.max(entries.len())).map(|index| Figure {
            series: cursor.series,
            point: cursor.first + index,
            element: node.name.clone(),
            ref_type: around.ref_type.cloned(),
            text: at(&entries, index).unwrap_or_default(),
            unit: at(&units, index),
        }));
    }
}
