//! Holds every value to the kind that its key declares, whether or not anything reads it.

use super::{Fault, Field, Kind, Value};

impl Field<'_> {
    /// Refuses this value, or any within it, that is not of its declared kind.
    pub(crate) fn validate(self) -> Result<(), Fault> {
        let within = match self.kind() {
            Kind::Any => return Ok(()),
            Kind::Quantity(measure)
                if measure.takes_other_text && matches!(self.value(), Value::Text(_)) =>
            {
                return Ok(());
            }
            Kind::Quantity(_) => return self.number().map(drop),
            Kind::Count(..) => return self.count().map(drop),
            Kind::Text => return self.text().map(drop),
            Kind::Choice(_) => return self.choice().map(drop),
            Kind::Flag => return self.flag().map(drop),
            // One that suits the value has been settled already.
            Kind::Either(_) => return Err(self.wrong_kind()),
            Kind::List(..) | Kind::Pair(_) => self.list()?,
            Kind::Named(_) => self.named()?,
            Kind::Block(_) => self.block()?.whole.children(),
        };
        within.into_iter().try_for_each(Self::validate)
    }
}
