//! Models built from values, and parameters set in code. Each is held against the same model as text.

use std::collections::{BTreeMap, HashMap};

use ferrospan::{InputError, Model, analyse, report};
use serde::{Serialize, Serializer};
use serde_json::{Value, json};

const TEXT: &str = r#"
[parameters]
spans = [6, 6]
depth = 600
load = 20

[sections.main]
shape = "rectangle"
width = 300
height = "$depth"
concrete = "B25"
steel = "A500"
bars = [{ count = 4, diameter = 20, bottom = 50 }, { count = 4, diameter = 20, top = 50 }]

[beam]
spans = "$spans"
section = "main"
loads = [{ uniform = "$load" }]
"#;

/// The model of [`TEXT`].
fn value() -> Value {
    json!({
        "parameters": { "spans": [6, 6], "depth": 600, "load": 20 },
        "sections": { "main": {
            "shape": "rectangle", "width": 300, "height": "$depth", "concrete": "B25", "steel": "A500",
            "bars": [
                { "count": 4, "diameter": 20, "bottom": 50 },
                { "count": 4, "diameter": 20, "top": 50 },
            ],
        } },
        "beam": { "spans": "$spans", "section": "main", "loads": [{ "uniform": "$load" }] },
    })
}

fn results(model: Result<Model, InputError>) -> String {
    let model = model.unwrap_or_else(|error| panic!("{error}"));
    report::summary_json(&analyse(model).unwrap())
}

/// Asserts that there is an error with no line, whose cause has a certain start and a certain part.
#[track_caller]
fn refused(model: Result<Model, InputError>, start: &str, part: &str) -> InputError {
    let Err(error) = model else { panic!("accepted") };
    assert!(error.cause().starts_with(start) && error.cause().contains(part), "{error}");
    assert!(error.line().is_none() && !error.remedy().is_empty(), "{error}");
    assert!(error.to_string().contains(start));
    error
}

#[test]
fn a_value_gives_the_results_of_its_text() {
    assert_eq!(results(Model::from_value(&value())), results(Model::parse(TEXT)));
}

#[test]
fn structs_and_enums_make_a_model() {
    #[derive(Serialize)]
    #[serde(rename_all = "snake_case")]
    enum Support {
        Fixed,
        Spring(f64),
    }
    #[derive(Serialize)]
    struct Beam {
        spans: [f32; 1],
        section: char,
        supports: (Support, Support),
        loads: Value,
        #[serde(skip_serializing_if = "Option::is_none")]
        hinge_length: Option<f64>,
    }
    #[derive(Serialize)]
    struct File {
        title: Option<&'static str>,
        sections: BTreeMap<u8, Value>,
        beam: Beam,
    }
    let file = File {
        title: Some("Propped"),
        sections: BTreeMap::from([(1, json!({ "stiffness": 9000 }))]),
        beam: Beam {
            spans: [7.2],
            section: '1',
            supports: (Support::Fixed, Support::Spring(5000.0)),
            loads: json!([{ "uniform": 10 }]),
            hinge_length: None,
        },
    };
    let text = "title = 'Propped'\n[sections.1]\nstiffness = 9000\n[beam]\nspans = [7.2]
        section = '1'\nsupports = ['fixed', { spring = 5000 }]\nloads = [{ uniform = 10 }]";
    assert_eq!(results(Model::from_value(&file)), results(Model::parse(text)));
}

#[test]
fn a_fault_in_a_value_names_its_key() {
    let with = |pointer: &str, replacement: Value| {
        let mut model = value();
        *model.pointer_mut(pointer).unwrap() = replacement;
        Model::from_value(&model)
    };
    let diameter = "/sections/main/bars/1/diameter";
    refused(
        with(diameter, json!("20 kN")),
        "sections.main.bars[1].diameter: ",
        "not a unit of length",
    );
    refused(with(diameter, Value::Null), "sections.main.bars[1].diameter: ", "null");
    refused(with("/parameters/spans/1", json!(-6)), "parameters.spans[1]: ", "`spans`");
    refused(with("/beam", json!({ "section": "main" })), "beam: ", "`spans` is missing");
    refused(with("/sections", json!({ "B 1.2": 5 })), "sections.\"B 1.2\": ", "cannot be 5");
    let slip = with("/beam/loads/0", json!({ "unifrom": 5 }));
    assert!(
        refused(slip, "beam.loads[0].unifrom: ", "unknown key").remedy().contains("`uniform`?")
    );
    refused(Model::from_value(TEXT), "the value is not a table", "");
    refused(Model::from_value(&json!({})), "", "nothing to analyse");
}

#[test]
fn values_that_no_model_can_hold_are_refused() {
    fn titled(title: impl Serialize) -> Result<Model, InputError> {
        Model::from_value(&HashMap::from([("title", title)]))
    }
    struct HoldsItself;
    impl Serialize for HoldsItself {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.serialize_some(self)
        }
    }
    struct Repeats;
    impl Serialize for Repeats {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_map([("spans", 1); 100])
        }
    }
    struct Fails;
    impl Serialize for Fails {
        fn serialize<S: Serializer>(&self, _: S) -> Result<S::Ok, S::Error> {
            Err(serde::ser::Error::custom("out of order"))
        }
    }
    refused(titled([1.0, f64::NAN]), "title[1]: ", "NaN is not a finite number");
    refused(titled(f32::INFINITY), "title: ", "not a finite number");
    refused(titled(None::<f64>), "title: ", "null");
    refused(titled((0..200).fold(json!(1), |inner, _| json!([inner]))), "title[0][0]", "nested");
    refused(titled(HoldsItself), "title: ", "nested");
    refused(titled(Repeats), "title.spans: ", "twice");
    refused(titled(Fails), "title: ", "out of order");
    refused(titled(HashMap::from([([1, 2], 3)])), "title: ", "a key is not text");
}

#[test]
fn parameters_give_the_results_of_other_defaults() {
    let edited = TEXT.replace("[6, 6]", "[5, '720 cm']").replace("600", "'0.7 m'");
    let expected = results(Model::parse(&edited.replace("load = 20", "load = 31.5")));
    for model in [Model::parse(TEXT).unwrap(), Model::from_value(&value()).unwrap()] {
        // A later call keeps what an earlier one set, unless it sets that again.
        let first = json!({ "spans": [5, "720 cm"], "depth": "0.7 m", "load": 1 });
        let changed = model.with_parameters(&first).unwrap();
        assert_eq!(results(changed.with_parameters(&HashMap::from([("load", 31.5)]))), expected);
        assert_eq!(results(model.with_parameters(&json!({}))), results(Model::parse(TEXT)));
    }
}

#[test]
fn a_fault_in_a_parameter_names_it() {
    for model in [Model::parse(TEXT).unwrap(), Model::from_value(&value()).unwrap()] {
        let with = |parameters: Value| model.with_parameters(&parameters);
        let unknown = refused(with(json!({ "dept": 700 })), "there is no parameter `dept`", "");
        assert!(unknown.remedy().contains("did you mean `depth`?"));
        refused(with(json!({ "depth": 0.7 })), "parameters.depth: ", "was it meant in m?");
        refused(with(json!({ "spans": [6, null] })), "parameters.spans[1]: ", "null");
        refused(with(json!([700])), "parameters: ", "not a table");
        let not_a_number = model.with_parameters(&HashMap::from([("load", f64::NAN)]));
        refused(not_a_number, "parameters.load: ", "NaN");
    }
}

#[test]
fn a_parameter_that_spoils_another_key_is_blamed_there() {
    let shallow = json!({ "depth": 40 });
    let error = Model::parse(TEXT).unwrap().with_parameters(&shallow).unwrap_err();
    assert!(TEXT.lines().nth(error.line().unwrap() - 1).unwrap().starts_with("bars"), "{error}");
    let model = Model::from_value(&value()).unwrap();
    refused(model.with_parameters(&shallow), "sections.main.bars[0]", "");
}
