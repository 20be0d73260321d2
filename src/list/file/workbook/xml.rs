//! A workbook's XML as a stream of tags and texts.

use std::borrow::Cow;
use std::io::{BufReader, Read};

use quick_xml::XmlVersion;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};

use super::broken;
use crate::base::error::Result;

pub(super) enum Node<'a> {
    Open(Tag<'a>),
    /// With the tag's name, without its prefix.
    Close(&'a str),
    Text(&'a str),
}

/// An opening tag. Names are given without their prefixes, which each program chooses for itself.
#[derive(Clone, Copy)]
pub(crate) struct Tag<'a>(&'a BytesStart<'a>);

impl<'a> Tag<'a> {
    pub(crate) fn of(tag: &'a BytesStart<'a>) -> Self {
        Self(tag)
    }

    pub(crate) fn name(self) -> &'a str {
        self.0.local_name().into_inner()
    }

    pub(crate) fn prefix(self) -> &'a str {
        self.0.name().prefix().map_or("", |prefix| prefix.into_inner())
    }

    pub(super) fn attributes(self) -> impl Iterator<Item = (&'a str, Cow<'a, str>)> {
        let mut attributes = self.0.attributes();
        attributes.with_checks(false);
        attributes.map_while(|attribute| {
            let attribute = attribute.ok()?;
            let value = attribute.normalized_value(XmlVersion::Implicit1_0).unwrap_or(attribute.value);
            Some((attribute.key.local_name().into_inner(), value))
        })
    }

    pub(crate) fn get(self, name: &str) -> Option<Cow<'a, str>> {
        self.attributes().find(|(own, _)| *own == name).map(|(_, value)| value)
    }

    pub(crate) fn number<T: std::str::FromStr>(self, name: &str) -> Option<T> {
        self.get(name)?.parse().ok()
    }

    pub(super) fn is_true(self, name: &str) -> bool {
        matches!(self.get(name).as_deref(), Some("1" | "true"))
    }
}

/// Calls `visit` for each node. An empty tag is opened and closed.
pub(super) fn walk(source: impl Read, mut visit: impl FnMut(Node<'_>) -> Result<()>) -> Result<()> {
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(source));
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().check_end_names = false;
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(broken)? {
            Event::Start(tag) => visit(Node::Open(Tag(&tag)))?,
            Event::End(tag) => visit(Node::Close(tag.local_name().into_inner()))?,
            Event::Text(text) => visit(Node::Text(&text.xml10_content()))?,
            Event::CData(text) => visit(Node::Text(&text.xml10_content()))?,
            Event::GeneralRef(entity) => match entity.resolve_char_ref() {
                Ok(Some(character)) => visit(Node::Text(character.encode_utf8(&mut [0; 4])))?,
                _ => visit(Node::Text(resolve_xml_entity(&entity).unwrap_or(" ")))?,
            },
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}
