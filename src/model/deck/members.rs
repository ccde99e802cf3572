//! The members of a deck, and the entries that name some of them.

use super::places;
use crate::beam::Layout;
use crate::input::syntax::{Block, Fault, Field, Value};
use crate::model::beam::{BeamModel, RibReader};
use crate::notes::Notes;

pub(super) fn read(
    reader: RibReader,
    layout: &Layout,
    notes: &mut Notes,
) -> Result<Vec<BeamModel>, Fault> {
    let deck = reader.deck;
    let names = reader.sections.iter().map(|section| section.name.as_str());
    let named = |field: Field| field.refers_to("section", names.clone());
    let field = deck.need("members")?;
    let usual = match field.value() {
        Value::List(_) => field.each(named)?,
        _ => vec![named(deck.need("section")?)?; field.count()?],
    };
    if usual.len() < 2 {
        return Err(field.fault("a deck needs two members or more", "model one member as a [beam]"));
    }
    let entries_for = |member: usize, key: &str| {
        let mut entries = Vec::new();
        for field in deck.items(key)? {
            let entry = field.block()?;
            places::length(&entry, layout)?;
            if chosen(&entry, usual.len())?.is_none_or(|members| members.contains(&member)) {
                entries.push(entry);
            }
        }
        Ok::<_, Fault>(entries)
    };
    let member = |(member, &section): (usize, &usize)| {
        let zones = entries_for(member, "zones")?;
        reader.member(layout, section, &zones, &entries_for(member, "stirrups")?, notes)
    };
    usual.iter().enumerate().map(member).collect()
}

/// The members, counted from 0, that an entry's `member` names; `None` if it has no such key.
pub(super) fn chosen(entry: &Block, count: usize) -> Result<Option<Vec<usize>>, Fault> {
    let Some(field) = entry.get("member") else { return Ok(None) };
    let fields = if let Value::List(_) = field.value() { field.list()? } else { vec![field] };
    let remedy = || format!("give members from 1, at -y, to {count}, each once");
    let mut members = Vec::new();
    for field in fields {
        let number = field.count().map_err(|_| field.fault("there is no such member", remedy()))?;
        if number > count {
            return Err(field.fault(format!("there is no member {number}"), remedy()));
        } else if members.contains(&(number - 1)) {
            return Err(field.fault(format!("member {number} is named twice"), remedy()));
        }
        members.push(number - 1);
    }
    if members.is_empty() {
        return Err(field.fault("this names no member", remedy()));
    }
    Ok(Some(members))
}
