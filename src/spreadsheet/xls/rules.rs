//! Conditional formatting in xls: the records of Excel 97, and those that Excel 2007 adds to them.

use std::collections::HashMap;
use std::sync::Arc;

use super::record::{self, Record};
use crate::diagnostic::Fallible;
use crate::spreadsheet::Area;
use crate::spreadsheet::binary::Bytes;
use crate::spreadsheet::conditional::{Effect, Rule};
use crate::spreadsheet::style::Styles;
use crate::spreadsheet::tokens::{self, Dialect};

const GROUP: u16 = 0x1b0;
const RULE: u16 = 0x1b1;
const GROUP_2007: u16 = 0x879;
const RULE_2007: u16 = 0x87a;
const EXTENSION: u16 = 0x87b;
/// What the newer records start with.
const HEADER: usize = 12;

#[derive(Default)]
pub struct Rules {
    pub list: Vec<Rule>,
    /// The ranges of the rules that follow.
    areas: Arc<[Area]>,
    /// Each group's ranges and the index of its first rule, by its id.
    groups: HashMap<u16, (Arc<[Area]>, usize)>,
}

impl Rules {
    /// Passes over records of other kinds.
    pub fn read(&mut self, record: Record, styles: &Styles) -> Fallible<()> {
        let kind = record.kind;
        if ![GROUP, RULE, GROUP_2007, RULE_2007, EXTENSION].contains(&kind) {
            return Ok(());
        }
        let bytes = record.joined();
        let mut body = Bytes(&bytes);
        body.take(if kind >= GROUP_2007 { HEADER } else { 0 })?;
        match kind {
            GROUP | GROUP_2007 => {
                let (_count, id, _bounds) = (body.u16()?, body.u16()? >> 1, body.take(8)?);
                self.areas = record::areas(&mut body)?.into();
                if kind == GROUP {
                    self.groups.insert(id, (self.areas.clone(), self.list.len()));
                }
                Ok(())
            }
            EXTENSION => self.extend(body, styles),
            _ => self.add(kind, body, styles),
        }
    }

    fn add(&mut self, kind: u16, mut body: Bytes, styles: &Styles) -> Fallible<()> {
        let (test, operator) = (body.u8()?, body.u8()?);
        let sizes = [body.u16()?, body.u16()?].map(usize::from);
        let effect = match kind {
            RULE => effect(Bytes(body.take(body.0.len().saturating_sub(sizes[0] + sizes[1]))?), styles)?,
            _ => sized_effect(&mut body, styles)?,
        };
        let formulas = [body.take(sizes[0])?, body.take(sizes[1])?];
        let condition = tokens::condition(test.into(), operator.into(), formulas, Dialect::Xls);
        let mut rule = Rule { areas: self.areas.clone(), condition, effect, priority: 0, stops: true };
        if kind == RULE_2007 {
            let activity = body.u16()?;
            body.take(activity.into())?;
            rule.condition = rule.condition.filter(|_| activity == 0);
            (rule.stops, rule.priority) = (body.u8()? & 2 != 0, body.u16()?.into());
        }
        self.list.push(rule);
        Ok(())
    }

    fn extend(&mut self, mut body: Bytes, styles: &Styles) -> Fallible<()> {
        let (announces_rule, id) = (body.u32()? != 0, body.u16()?);
        let Some((areas, first)) = self.groups.get(&id) else { return Ok(()) };
        if announces_rule {
            self.areas = areas.clone();
        } else if let Some(rule) = self.list.get_mut(first + usize::from(body.u16()?)) {
            body.take(2)?;
            (rule.priority, rule.stops) = (body.u16()?.into(), body.u8()? & 2 != 0);
            if body.u8()? != 0 {
                let Effect { format, struck } = sized_effect(&mut body, styles)?;
                rule.effect =
                    Effect { format: format.or(rule.effect.format.take()), struck: struck.or(rule.effect.struck) };
            }
        }
        Ok(())
    }
}

/// A DXFN12 structure.
fn sized_effect(body: &mut Bytes, styles: &Styles) -> Fallible<Effect> {
    match body.u32()? {
        0 => body.take(2).map(|_| Effect::default()),
        size => effect(Bytes(body.take(size as usize)?), styles),
    }
}

/// A DXFN structure.
fn effect(mut body: Bytes, styles: &Styles) -> Fallible<Effect> {
    const KEEPS_FORMAT: u32 = 1 << 19;
    const HAS_FORMAT: u32 = 1 << 25;
    const HAS_FONT: u32 = 1 << 26;
    const STRUCK: u8 = 0x80;
    let (flags, has_code, mut effect) = (body.u32()?, body.u16()? & 1 != 0, Effect::default());
    if flags & HAS_FORMAT != 0 {
        let format = if has_code {
            let size = usize::from(body.u16()?);
            let mut code = Bytes(body.take(size.saturating_sub(2))?);
            let length = code.u16()?;
            code.flagged_string(length.into())?.as_str().into()
        } else {
            styles.numbered(body.u16()? >> 8)
        };
        effect.format = Some(format).filter(|_| flags & KEEPS_FORMAT == 0);
    }
    if flags & HAS_FONT != 0 {
        let font = body.take(118)?;
        let (style, kept) = (font[68], font[88]);
        effect.struck = (kept & STRUCK == 0).then_some(style & STRUCK != 0);
    }
    Ok(effect)
}
