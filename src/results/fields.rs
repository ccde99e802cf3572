//! The fields of a typed result, as serde hands them over. Going through a JSON object for each row
//! would take most of the time of writing a large table.

use serde::ser::{Error as _, Impossible, Serialize, SerializeStruct, Serializer};
use serde_json::{Error, Value};

/// A field as `summary.json` holds it, but unrounded.
pub(crate) struct ResultField {
    pub name: &'static str,
    pub value: Value,
}

/// The fields of a struct whose names are wanted, in order.
pub(crate) fn fields(
    result: &impl Serialize,
    is_wanted: &dyn Fn(&str) -> bool,
) -> Vec<ResultField> {
    let mut found = Vec::new();
    let visitor = FieldVisitor { is_wanted, found: &mut found };
    result.serialize(visitor).expect("a result is a struct of plain values");
    found
}

struct FieldVisitor<'a> {
    is_wanted: &'a dyn Fn(&str) -> bool,
    found: &'a mut Vec<ResultField>,
}

impl SerializeStruct for FieldVisitor<'_> {
    type Ok = ();
    type Error = Error;

    fn serialize_field<T: ?Sized + Serialize>(
        &mut self,
        name: &'static str,
        value: &T,
    ) -> Result<(), Error> {
        if (self.is_wanted)(name) {
            self.found.push(ResultField { name, value: serde_json::to_value(value)? });
        }
        Ok(())
    }

    fn end(self) -> Result<(), Error> {
        Ok(())
    }
}

/// Implements the methods of [`Serializer`] for whatever is not a struct.
macro_rules! refuse {
    ($($method:ident $(<$generic:ident>)? ($($argument:ty),*) -> $output:ty;)*) => {$(
        fn $method $(<$generic: ?Sized + Serialize>)? (self, $(_: $argument),*) -> Result<$output, Error> {
            Err(Error::custom("not a struct"))
        }
    )*};
}

type Refused = Impossible<(), Error>;

impl Serializer for FieldVisitor<'_> {
    type Ok = ();
    type Error = Error;
    type SerializeStruct = Self;
    type SerializeSeq = Refused;
    type SerializeTuple = Refused;
    type SerializeTupleStruct = Refused;
    type SerializeTupleVariant = Refused;
    type SerializeMap = Refused;
    type SerializeStructVariant = Refused;

    fn serialize_struct(self, _: &'static str, count: usize) -> Result<Self, Error> {
        self.found.reserve(count);
        Ok(self)
    }

    /// A result that is absent has no fields.
    fn serialize_none(self) -> Result<(), Error> {
        Ok(())
    }

    fn serialize_some<T: ?Sized + Serialize>(self, result: &T) -> Result<(), Error> {
        result.serialize(self)
    }

    refuse! {
        serialize_bool(bool) -> (); serialize_char(char) -> ();
        serialize_i8(i8) -> (); serialize_i16(i16) -> (); serialize_i32(i32) -> (); serialize_i64(i64) -> ();
        serialize_u8(u8) -> (); serialize_u16(u16) -> (); serialize_u32(u32) -> (); serialize_u64(u64) -> ();
        serialize_f32(f32) -> (); serialize_f64(f64) -> ();
        serialize_str(&str) -> (); serialize_bytes(&[u8]) -> ();
        serialize_unit() -> (); serialize_unit_struct(&'static str) -> ();
        serialize_unit_variant(&'static str, u32, &'static str) -> ();
        serialize_newtype_struct<T>(&'static str, &T) -> ();
        serialize_newtype_variant<T>(&'static str, u32, &'static str, &T) -> ();
        serialize_seq(Option<usize>) -> Refused; serialize_map(Option<usize>) -> Refused;
        serialize_tuple(usize) -> Refused; serialize_tuple_struct(&'static str, usize) -> Refused;
        serialize_tuple_variant(&'static str, u32, &'static str, usize) -> Refused;
        serialize_struct_variant(&'static str, u32, &'static str, usize) -> Refused;
    }
}
