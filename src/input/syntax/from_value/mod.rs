//! Any value that serde can serialise, to a tree. Enums take the forms that they have in JSON.
//!
//! `serde_json::to_value` would not do: it turns NaN into null, names no key in its errors, and
//! follows any nesting until the stack ends.

mod collections;

use std::cell::Cell;
use std::fmt::Display;

use serde::{Serialize, Serializer, ser};

use super::{Complaint, KeyPath, Node, Place, TableEntry, Value};
use collections::{ListMaker, TableMaker};

/// Far more than any model needs, and far less than a thread's stack holds.
const MOST_LEVELS: usize = 64;
const MOST_VALUES: usize = 2_000_000;

/// A value that no model can hold.
#[derive(Debug, thiserror::Error)]
#[error("{}", .path.before(&.complaint.cause))]
pub(crate) struct UnfitValue {
    pub path: KeyPath,
    pub complaint: Complaint,
}

impl UnfitValue {
    fn new(cause: impl Into<String>, remedy: &str) -> Self {
        Self { path: KeyPath::default(), complaint: Complaint::new(cause, remedy) }
    }

    fn under_key(self, key: &str) -> Self {
        Self { path: self.path.under_key(key), ..self }
    }
}

impl ser::Error for UnfitValue {
    fn custom<T: Display>(message: T) -> Self {
        Self::new(
            format!("the value cannot be serialised: {message}"),
            "give a number, text, true or false, a list or a map",
        )
    }
}

impl Node {
    /// The tree of a map or a struct. Each value in it has a [`Place::Item`] to itself.
    pub(crate) fn from_table(table: &(impl Serialize + ?Sized)) -> Result<Self, UnfitValue> {
        let count = Cell::new(0);
        let root = NodeMaker { count: &count, level: 0 }.node(table)?;
        match root.value {
            Value::Table(_) => Ok(root),
            _ => Err(UnfitValue::new(
                "the value is not a table of keys and values",
                "give a map or a struct",
            )),
        }
    }
}

#[derive(Clone, Copy)]
struct NodeMaker<'a> {
    /// The number of values so far, in the whole tree.
    count: &'a Cell<usize>,
    level: usize,
}

impl NodeMaker<'_> {
    fn next_place(self) -> Place {
        Place::Item(self.count.replace(self.count.get() + 1))
    }

    fn node(self, value: &(impl Serialize + ?Sized)) -> Result<Node, UnfitValue> {
        Ok(Node { place: self.next_place(), value: self.one_level_down(value)? })
    }

    fn one_level_down(self, value: &(impl Serialize + ?Sized)) -> Result<Value, UnfitValue> {
        if self.level >= MOST_LEVELS {
            let cause = format!("the values are nested more than {MOST_LEVELS} deep");
            return Err(UnfitValue::new(cause, "check that no list or table holds itself"));
        }
        if self.count.get() > MOST_VALUES {
            let cause = format!("there are more than {MOST_VALUES} values");
            return Err(UnfitValue::new(cause, "give fewer"));
        }
        value.serialize(Self { level: self.level + 1, ..self })
    }

    /// The contents of an enum's variant stand in a table, under the variant's name.
    fn tagged(self, variant: Option<&str>, value: Value) -> Value {
        let Some(variant) = variant else { return value };
        let place = self.next_place();
        Value::Table(vec![TableEntry {
            key: variant.into(),
            key_place: place,
            node: Node { value, place },
        }])
    }
}

type Made = Result<Value, UnfitValue>;

/// The methods of `Serializer` for whole numbers, which differ only in their type.
macro_rules! whole_numbers {
    ($($method:ident: $type:ty),*) => {
        $(fn $method(self, number: $type) -> Made {
            Ok(Value::Number(number as f64))
        })*
    };
}

impl<'a> Serializer for NodeMaker<'a> {
    type Ok = Value;
    type Error = UnfitValue;
    type SerializeSeq = ListMaker<'a>;
    type SerializeTuple = ListMaker<'a>;
    type SerializeTupleStruct = ListMaker<'a>;
    type SerializeTupleVariant = ListMaker<'a>;
    type SerializeMap = TableMaker<'a>;
    type SerializeStruct = TableMaker<'a>;
    type SerializeStructVariant = TableMaker<'a>;

    whole_numbers!(serialize_i8: i8, serialize_i16: i16, serialize_i32: i32, serialize_i64: i64);
    whole_numbers!(serialize_u8: u8, serialize_u16: u16, serialize_u32: u32, serialize_u64: u64);
    whole_numbers!(serialize_i128: i128, serialize_u128: u128);

    /// By its decimal digits, so that 7.2 stays 7.2 and does not become 7.1999998.
    fn serialize_f32(self, number: f32) -> Made {
        self.serialize_f64(number.to_string().parse().unwrap_or(f64::NAN))
    }

    fn serialize_f64(self, number: f64) -> Made {
        if number.is_finite() {
            return Ok(Value::Number(number));
        }
        Err(UnfitValue::new(format!("{number} is not a finite number"), "give an ordinary number"))
    }

    fn serialize_bool(self, flag: bool) -> Made {
        Ok(Value::Flag(flag))
    }

    fn serialize_char(self, letter: char) -> Made {
        Ok(Value::Text(letter.into()))
    }

    fn serialize_str(self, text: &str) -> Made {
        Ok(Value::Text(text.into()))
    }

    fn serialize_bytes(self, _: &[u8]) -> Made {
        Err(UnfitValue::new("raw bytes have no meaning here", "give text, or a list of numbers"))
    }

    fn serialize_unit(self) -> Made {
        Err(UnfitValue::new(
            "null is not a value",
            "give a value, or leave the key out; note that JSON turns NaN and infinity into null",
        ))
    }

    fn serialize_none(self) -> Made {
        Err(UnfitValue::new(
            "null (`None`) is not a value",
            "give a value, or leave the key out, as #[serde(skip_serializing_if = \"Option::is_none\")] does",
        ))
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Made {
        self.one_level_down(value)
    }

    fn serialize_unit_struct(self, _: &str) -> Made {
        self.serialize_unit()
    }

    fn serialize_unit_variant(self, _: &str, _: u32, variant: &str) -> Made {
        self.serialize_str(variant)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &str, value: &T) -> Made {
        self.one_level_down(value)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &str,
        _: u32,
        variant: &str,
        value: &T,
    ) -> Made {
        let value = self.one_level_down(value).map_err(|unfit| unfit.under_key(variant))?;
        Ok(self.tagged(Some(variant), value))
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<ListMaker<'a>, UnfitValue> {
        Ok(ListMaker::new(self, None))
    }

    fn serialize_tuple(self, _: usize) -> Result<ListMaker<'a>, UnfitValue> {
        Ok(ListMaker::new(self, None))
    }

    fn serialize_tuple_struct(self, _: &str, _: usize) -> Result<ListMaker<'a>, UnfitValue> {
        Ok(ListMaker::new(self, None))
    }

    fn serialize_tuple_variant(
        self,
        _: &str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<ListMaker<'a>, UnfitValue> {
        Ok(ListMaker::new(self, Some(variant)))
    }

    fn serialize_map(self, _: Option<usize>) -> Result<TableMaker<'a>, UnfitValue> {
        Ok(TableMaker::new(self, None))
    }

    fn serialize_struct(self, _: &str, _: usize) -> Result<TableMaker<'a>, UnfitValue> {
        Ok(TableMaker::new(self, None))
    }

    fn serialize_struct_variant(
        self,
        _: &str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<TableMaker<'a>, UnfitValue> {
        Ok(TableMaker::new(self, Some(variant)))
    }
}
