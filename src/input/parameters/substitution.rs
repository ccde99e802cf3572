//! Puts the values of parameters into a tree, works out its arithmetic, and leaves out whatever an
//! empty optional parameter gives.

use std::collections::HashSet;

use super::{ParameterValues, defaults, index, is_empty, position, reference};
use crate::input::syntax::arithmetic::{Expression, Miscalculation, names_in};
use crate::input::syntax::units::Measure;
use crate::input::syntax::{Complaint, Fault, Kind, Node, Place, TableEntry, Value};

const MOST_PARAMETERS: usize = 1000;
/// The most values that parameters may put into a model, counting each letter of a text.
const MOST_VALUES: usize = 2_000_000;

/// A tree without parameters.
pub(crate) struct Substituted {
    pub tree: Node,
    /// What remains of each table that was left out for want of its size.
    pub left_out: Vec<Node>,
}

struct Substitution<'a> {
    defaults: &'a [TableEntry],
    values: &'a ParameterValues,
    count: usize,
    left_out: Vec<Node>,
    /// The parameters whose values are in the tree.
    used: HashSet<usize>,
    lost: Vec<LostOperand>,
}

/// A value that was set, in arithmetic that is left out for another that is empty.
struct LostOperand {
    parameter: usize,
    fault: Fault,
}

/// An item of a list whose parameter is empty.
struct EmptyItem {
    place: Place,
    kind: &'static Kind,
}

/// `kind` is that of the whole file. A parameter without a value has its default.
pub(crate) fn substituted(
    kind: &'static Kind,
    root: &Node,
    values: &ParameterValues,
) -> Result<Substituted, Fault> {
    let defaults = defaults(root);
    if let Some(extra) = defaults.get(MOST_PARAMETERS) {
        let cause = format!("there are more than {MOST_PARAMETERS} parameters");
        return Err(Fault::new(extra.key_place, cause, "give fewer"));
    }
    let mut substitution = Substitution {
        defaults,
        values,
        count: 0,
        left_out: Vec::new(),
        used: HashSet::new(),
        lost: Vec::new(),
    };
    let tree = substitution.node(kind, root)?.unwrap_or_else(|| root.clone());
    let Substitution { left_out, used, lost, .. } = substitution;
    match lost.into_iter().find(|operand| !used.contains(&operand.parameter)) {
        Some(operand) => Err(operand.fault),
        None => Ok(Substituted { tree, left_out }),
    }
}

impl<'a> Substitution<'a> {
    fn value(&self, parameter: usize) -> &'a Node {
        self.values.get(parameter).unwrap_or(&self.defaults[parameter].node)
    }

    fn is_left_empty(&self, parameter: usize) -> bool {
        is_empty(&self.defaults[parameter].node) && is_empty(self.value(parameter))
    }

    /// `None` if it is to be left out.
    fn node(&mut self, kind: &'static Kind, node: &Node) -> Result<Option<Node>, Fault> {
        let value = match &node.value {
            Value::Text(text) if text.contains('$') => return self.text(kind, text, node),
            Value::List(items) => self.list(kind.for_value(&node.value), items)?,
            Value::Table(entries) => {
                self.table(kind.for_value(&node.value), entries, node.place)?
            }
            single => Some(single.clone()),
        };
        Ok(value.map(|value| Node { value, place: node.place }))
    }

    fn text(&mut self, kind: &Kind, text: &str, node: &Node) -> Result<Option<Node>, Fault> {
        let name = reference(node);
        let is_known = name.is_some_and(|name| position(self.defaults, name).is_some());
        if let Some(measure) = kind.numeric().filter(|_| !is_known) {
            return self.arithmetic(measure, text, node.place);
        }
        let Some(name) = name else { return Ok(Some(node.clone())) };
        let parameter = index(self.defaults, name, node.place)?;
        let value = self.value(parameter);
        self.used.insert(parameter);
        self.count += size(value);
        if self.count > MOST_VALUES {
            let cause =
                format!("the parameters fill the model with more than {MOST_VALUES} values");
            return Err(Fault::new(node.place, cause, "make them shorter, or use them less often"));
        }
        Ok((!self.is_left_empty(parameter)).then(|| value.clone()))
    }

    fn arithmetic(
        &mut self,
        measure: &Measure,
        text: &str,
        place: Place,
    ) -> Result<Option<Node>, Fault> {
        let expression = Expression::parse(text).map_err(|complaint| complaint.at(place))?;
        for name in names_in(text) {
            index(self.defaults, name, place)?;
        }
        let defaults = self.defaults;
        let known = |name: &str| position(defaults, name).expect("every name was looked up");
        let is_empty = |name: &str| self.is_left_empty(known(name));
        if let Some(name) = names_in(text).find(|name| is_empty(name)) {
            // To leave this out would lose the terms that are given.
            if expression.adds_empty_to_given(&is_empty) {
                let cause = format!("`{name}` is empty, but other terms of \"{text}\" are given");
                return Err(Fault::new(place, cause, format!("give `{name}` as 0")));
            }
            let is_set = |other: &&str| !is_empty(other) && self.values.get(known(other)).is_some();
            let lost = |other: &str| {
                let cause = format!(
                    "`{other}` is given, but is lost from \"{text}\" since `{name}` is empty"
                );
                let remedy = format!("give `{name}`, or leave `{other}` empty too");
                LostOperand { parameter: known(other), fault: Fault::new(place, cause, remedy) }
            };
            let lost: Vec<LostOperand> = names_in(text).filter(is_set).map(lost).collect();
            self.lost.extend(lost);
            return Ok(None);
        }
        self.used.extend(names_in(text).map(known));
        let located = |Miscalculation { complaint, parameter }| {
            let Complaint { cause, remedy } = complaint;
            let of_cell = parameter.map(|name| self.value(known(name)).place);
            let of_cell = of_cell.filter(|place| matches!(place, Place::Column(_)));
            Fault::new(of_cell.unwrap_or(place), format!("in \"{text}\", {cause}"), remedy)
        };
        let value = expression.evaluate(measure, &|name| &self.value(known(name)).value);
        Ok(Some(Node { value: Value::Number(value.map_err(located)?), place }))
    }

    /// A list of single values goes as a whole or not at all, since its items count by their places.
    fn list(&mut self, kind: &'static Kind, items: &[Node]) -> Result<Option<Value>, Fault> {
        let mut kept = Vec::with_capacity(items.len());
        let mut first_empty = None;
        for (index, item) in items.iter().enumerate() {
            let kind = kind.of_item(index);
            match self.node(kind, item)? {
                Some(node) => kept.push(node),
                None if matches!(kind, Kind::Block(_)) => {}
                None => {
                    first_empty.get_or_insert(EmptyItem { place: item.place, kind });
                    kept.push(Node { value: Value::Text(String::new()), place: item.place });
                }
            }
        }
        let is_nothing = |item: &Node| is_empty(item) || item.value == Value::Number(0.0);
        match first_empty {
            Some(_) if kept.iter().all(is_nothing) => Ok(None),
            Some(EmptyItem { place, kind: Kind::Quantity(_) }) => Err(Fault::new(
                place,
                "this parameter is empty, but other items of its list are given",
                "give it a value, such as 0",
            )),
            _ => Ok(Some(Value::List(kept))),
        }
    }

    fn table(
        &mut self,
        kind: &'static Kind,
        entries: &[TableEntry],
        place: Place,
    ) -> Result<Option<Value>, Fault> {
        let mut kept = Vec::with_capacity(entries.len());
        let mut has_no_size = false;
        for TableEntry { key, key_place, node } in entries {
            match self.node(kind.of_entry(key), node)? {
                Some(node) => {
                    kept.push(TableEntry { key: key.clone(), key_place: *key_place, node })
                }
                None => has_no_size |= kind.key(key).is_some_and(|key| key.is_size),
            }
        }
        if has_no_size {
            self.left_out.push(Node { value: Value::Table(kept), place });
            return Ok(None);
        }
        Ok(Some(Value::Table(kept)))
    }
}

fn size(node: &Node) -> usize {
    1 + match &node.value {
        Value::Text(text) => text.len(),
        Value::List(items) => items.iter().map(size).sum(),
        _ => node.entries().iter().map(|entry| entry.key.len() + size(&entry.node)).sum(),
    }
}
