//! A sheet's rows and cells.

use std::collections::BTreeMap;

use super::styles::{DEFAULT, Family, Stylesheet};
use super::{cell, rules};
use crate::diagnostic::Fallible;
use crate::spreadsheet::address::COLUMNS;
use crate::spreadsheet::draft::Draft;
use crate::spreadsheet::font::Font;
use crate::spreadsheet::style::Style;
use crate::spreadsheet::xml::{Element, Tag, Xml};
use crate::spreadsheet::{Area, Content, Entry};

#[derive(Default)]
struct Table {
    /// The style for cells that name none, under the first column that it holds for.
    column_styles: BTreeMap<u32, String>,
    declared_columns: u32,
    row_style: Option<String>,
    row: u32,
    /// How often this row is repeated.
    rows: u32,
    column: u32,
    /// The cells of each style that has conditions.
    mapped: BTreeMap<String, Vec<Area>>,
}

/// Reads the table that has just opened, and returns the names that it defines.
pub fn read<'a>(xml: &mut Xml<'a>, stylesheet: &mut Stylesheet, draft: &mut Draft) -> Fallible<Vec<Element<'a>>> {
    let (mut table, mut names) = (Table::default(), Vec::new());
    while let Some(tag) = xml.tag()? {
        let element = match tag {
            Tag::Open(element) => element,
            Tag::Close(end) if end.name().as_ref() == "table:table" => break,
            Tag::Close(_) => continue,
        };
        let style = || element.get("table:default-cell-style-name").map(String::from);
        match element.name() {
            "table:table-column" if table.declared_columns < COLUMNS => {
                table.column_styles.insert(table.declared_columns, style().unwrap_or(DEFAULT.into()));
                table.declared_columns += count(&element, "table:number-columns-repeated").min(COLUMNS);
                table.column_styles.insert(table.declared_columns, DEFAULT.into());
            }
            "table:table-row" => {
                (table.row, table.column) = (table.row.saturating_add(table.rows), 0);
                (table.rows, table.row_style) = (count(&element, "table:number-rows-repeated"), style());
            }
            "table:table-cell" | "table:covered-table-cell" => table.put(&xml.tree(element)?, stylesheet, draft)?,
            "calcext:conditional-format" => {
                // These say all that the maps say, and more.
                table.mapped.clear();
                draft.rules.extend(rules::of_group(&xml.tree(element)?, stylesheet));
            }
            "table:named-range" => names.push(element),
            "table:shapes" => xml.skip()?,
            _ => {}
        }
    }
    for (style, areas) in table.mapped {
        draft.rules.extend(rules::of_style(&style, areas.into(), stylesheet));
    }
    Ok(names)
}

fn count(element: &Element, name: &str) -> u32 {
    element.parsed(name).unwrap_or(1).max(1)
}

impl Table {
    fn put(&mut self, cell: &Element, stylesheet: &mut Stylesheet, draft: &mut Draft) -> Fallible<()> {
        let (top, first) = (self.row, self.column);
        self.column = first.saturating_add(count(cell, "table:number-columns-repeated"));
        let entry = Entry::formula_if(cell.get("table:formula").is_some());
        let spanned = |rows: &str, columns: &str| {
            let last = |first: u32, name| first.saturating_add(count(cell, name) - 1);
            let area = Area { top, left: first, bottom: last(top, rows), right: last(first, columns) };
            Some(area).filter(|area| (area.bottom, area.right) != (top, first))
        };
        let own_style = cell.get("table:style-name");
        // A repeated cell may take another style from each column.
        let mut known: Option<(&str, Style, Content)> = None;
        for column in first..self.column {
            let of_column = || self.column_styles.range(..=column).next_back().map(|(_, style)| style.as_str());
            let style = own_style.as_deref().or(self.row_style.as_deref()).or_else(of_column).unwrap_or(DEFAULT);
            if known.as_ref().is_none_or(|(last, ..)| *last != style) {
                let font = stylesheet.font(Family::Cell, style, Font::default());
                let content = cell::content(cell, style, font, stylesheet)?;
                // A paragraph already has what the format adds to a text.
                known = content.map(|content| (style, Style { format: stylesheet.general.clone(), font }, content));
            }
            // Empty cells are repeated by the million, and cost nothing.
            let Some((_, resolved, content)) = &known else {
                if entry == Entry::Formula {
                    draft.put(
                        (top, column),
                        Content::Text("".into()),
                        &Style { format: stylesheet.general.clone(), font: Font::default() },
                        entry,
                    )?;
                }
                break;
            };
            let rows = top..top.saturating_add(self.rows.max(1));
            rows.clone().try_for_each(|row| draft.put((row, column), content.clone(), resolved, entry))?;
            if !stylesheet.maps(style).is_empty() {
                let area = Area { top, left: column, bottom: rows.end - 1, right: column };
                self.mapped.entry(style.into()).or_default().push(area);
            }
        }
        draft.merged.extend(spanned("table:number-rows-spanned", "table:number-columns-spanned"));
        draft.arrays.extend(spanned("table:number-matrix-rows-spanned", "table:number-matrix-columns-spanned"));
        Ok(())
    }
}
