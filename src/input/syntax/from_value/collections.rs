//! Lists and tables, which serde hands over one item at a time.

use std::collections::HashSet;

use serde::{Serialize, ser};

use super::{Made, NodeMaker, UnfitValue};
use crate::input::syntax::{Node, TableEntry, Value};

fn under_variant(unfit: UnfitValue, variant: Option<&str>) -> UnfitValue {
    match variant {
        Some(variant) => unfit.under_key(variant),
        None => unfit,
    }
}

pub(super) struct ListMaker<'a> {
    maker: NodeMaker<'a>,
    variant: Option<&'static str>,
    items: Vec<Node>,
}

impl<'a> ListMaker<'a> {
    pub(super) fn new(maker: NodeMaker<'a>, variant: Option<&'static str>) -> Self {
        Self { maker, variant, items: Vec::new() }
    }

    fn push(&mut self, item: &(impl Serialize + ?Sized)) -> Result<(), UnfitValue> {
        let node = self.maker.node(item).map_err(|unfit| {
            let path = unfit.path.under_item(self.items.len());
            under_variant(UnfitValue { path, ..unfit }, self.variant)
        })?;
        self.items.push(node);
        Ok(())
    }
}

/// Serde has four traits for lists, which differ only in their names.
macro_rules! list_traits {
    ($($name:ident: $method:ident),*) => {
        $(impl ser::$name for ListMaker<'_> {
            type Ok = Value;
            type Error = UnfitValue;

            fn $method<T: Serialize + ?Sized>(&mut self, item: &T) -> Result<(), UnfitValue> {
                self.push(item)
            }

            fn end(self) -> Made {
                Ok(self.maker.tagged(self.variant, Value::List(self.items)))
            }
        })*
    };
}

list_traits!(SerializeSeq: serialize_element, SerializeTuple: serialize_element);
list_traits!(SerializeTupleStruct: serialize_field, SerializeTupleVariant: serialize_field);

pub(super) struct TableMaker<'a> {
    maker: NodeMaker<'a>,
    variant: Option<&'static str>,
    entries: Vec<TableEntry>,
    keys: HashSet<String>,
    /// The key of a map whose value is yet to come.
    next_key: String,
}

impl<'a> TableMaker<'a> {
    pub(super) fn new(maker: NodeMaker<'a>, variant: Option<&'static str>) -> Self {
        Self { maker, variant, entries: Vec::new(), keys: HashSet::new(), next_key: String::new() }
    }

    fn insert(&mut self, key: String, value: &(impl Serialize + ?Sized)) -> Result<(), UnfitValue> {
        let node = if self.keys.insert(key.clone()) {
            self.maker.node(value)
        } else {
            Err(UnfitValue::new("the key is given twice", "give each key once"))
        };
        let node = node.map_err(|unfit| under_variant(unfit.under_key(&key), self.variant))?;
        self.entries.push(TableEntry { key, key_place: node.place, node });
        Ok(())
    }
}

impl ser::SerializeMap for TableMaker<'_> {
    type Ok = Value;
    type Error = UnfitValue;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), UnfitValue> {
        self.next_key = match self.maker.one_level_down(key)? {
            Value::Text(text) => text,
            Value::Number(number) => number.to_string(),
            _ => return Err(UnfitValue::new("a key is not text", "name each entry by a string")),
        };
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), UnfitValue> {
        let key = std::mem::take(&mut self.next_key);
        self.insert(key, value)
    }

    fn end(self) -> Made {
        Ok(Value::Table(self.entries))
    }
}

/// Serde has two traits for structs, which differ only in their names.
macro_rules! struct_traits {
    ($($name:ident),*) => {
        $(impl ser::$name for TableMaker<'_> {
            type Ok = Value;
            type Error = UnfitValue;

            fn serialize_field<T: Serialize + ?Sized>(
                &mut self,
                key: &'static str,
                value: &T,
            ) -> Result<(), UnfitValue> {
                self.insert(key.into(), value)
            }

            fn end(self) -> Made {
                Ok(self.maker.tagged(self.variant, Value::Table(self.entries)))
            }
        })*
    };
}

struct_traits!(SerializeStruct, SerializeStructVariant);
