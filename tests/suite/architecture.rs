//! The shape of the code that `docs/architecture.md` describes.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// From the top down. Each module may use only those after it.
const LAYERS: &[&str] = &[
    "hosting",
    "cli",
    "batch",
    "report",
    "results",
    "design",
    "checks",
    "analysis",
    "model",
    "notes",
    "input",
    "codes",
    "deck",
    "prestress",
    "box_girder",
    "beam",
    "section",
    "material",
    "sparse",
    "basics",
];

/// The path of a module or an item, from the root of the crate.
type ItemPath = Vec<String>;

/// Each source file that is not a test, by its module's path, without its comments and inner tests.
fn sources() -> BTreeMap<ItemPath, String> {
    let mut sources = BTreeMap::new();
    let mut folders = vec![PathBuf::from("src")];
    while let Some(folder) = folders.pop() {
        for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
            let module = module_of(&path);
            if module
                .iter()
                .any(|name| ["tests", "references", "lib", "main"].contains(&name.as_str()))
            {
                continue;
            } else if path.is_dir() {
                folders.push(path);
            } else if path.extension().is_some_and(|extension| extension == "rs") {
                let text = std::fs::read_to_string(&path).unwrap();
                let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
                sources.insert(
                    module,
                    code.filter(|line| !line.trim().starts_with("//"))
                        .collect::<Vec<_>>()
                        .join("\n"),
                );
            }
        }
    }
    sources
}

fn module_of(path: &Path) -> ItemPath {
    let names = path.with_extension("");
    names
        .iter()
        .skip(1)
        .map(|name| name.to_str().unwrap().to_owned())
        .filter(|name| name != "mod")
        .collect()
}

/// What a module's `use` lines name, with `super`, `crate` and braces resolved.
fn imports(module: &ItemPath, code: &str) -> Vec<ItemPath> {
    let mut imports = Vec::new();
    for statement in code.split(';').filter_map(|statement| statement.rsplit_once("use ")) {
        let (before, tree) = statement;
        if !(before.is_empty() || before.ends_with(['\n', ' '])) || tree.contains(['"', '(']) {
            continue;
        }
        let tree: String = tree.split_whitespace().collect();
        let (stem, leaves) = tree.trim_end_matches('}').split_once("::{").unwrap_or((&tree, ""));
        for leaf in leaves.split(',').filter(|leaf| !leaf.is_empty() || leaves.is_empty()) {
            let mut path = module.clone();
            for name in
                stem.split("::").chain(leaf.split("::")).filter(|name| !["", "self"].contains(name))
            {
                match name {
                    "crate" => path.clear(),
                    "super" => drop(path.pop()),
                    _ => path.push(name.into()),
                }
            }
            imports.push(path);
        }
    }
    imports
}

/// For each module, the modules that define what it imports, through any re-exports.
fn dependencies() -> BTreeMap<ItemPath, BTreeSet<ItemPath>> {
    let sources = sources();
    let imports: BTreeMap<_, _> =
        sources.iter().map(|(module, code)| (module, imports(module, code))).collect();
    let definer = |mut item: ItemPath| loop {
        let module = (1..=item.len())
            .rev()
            .map(|length| item[..length].to_vec())
            .find(|path| sources.contains_key(path))?;
        match imports[&module].iter().find(|import| {
            item.len() > module.len() && import.last() == item.get(module.len()) && **import != item
        }) {
            Some(import) => item = import.clone(),
            None => return Some(module),
        }
    };
    imports
        .iter()
        .map(|(&module, items)| {
            (module.clone(), items.iter().cloned().filter_map(definer).collect())
        })
        .collect()
}

#[test]
fn each_module_uses_only_those_below_it() {
    let depth = |module: &ItemPath| {
        LAYERS
            .iter()
            .position(|layer| *layer == module[0])
            .unwrap_or_else(|| panic!("{module:?} is in no layer"))
    };
    let mut upward = Vec::new();
    for (module, used) in dependencies() {
        upward.extend(
            used.iter()
                .filter(|used| depth(used) < depth(&module))
                .map(|used| format!("{} uses {}", module.join("::"), used.join("::"))),
        );
    }
    // `report::write_batch` is a promised path.
    assert_eq!(upward, ["report uses batch"]);
}

/// A folder's `mod.rs` and the files in it belong together, and may import each other.
#[test]
fn no_two_files_import_each_other() {
    let dependencies = dependencies();
    assert!(
        dependencies.values().map(BTreeSet::len).sum::<usize>() > 500,
        "the imports were not understood"
    );
    let mut circles = Vec::new();
    for (module, used) in &dependencies {
        let is_circle = |other: &&ItemPath| {
            module < *other && !other.starts_with(module) && dependencies[*other].contains(module)
        };
        circles.extend(
            used.iter()
                .filter(is_circle)
                .map(|other| format!("{} and {}", module.join("::"), other.join("::"))),
        );
    }
    assert_eq!(circles, [""; 0]);
}

#[test]
fn one_name_means_one_type() {
    let mut owners: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for (module, code) in sources() {
        for line in code.lines().filter(|line| !line.starts_with(' ')) {
            let mut words = line
                .split([' ', '<', '(', ';', ':'])
                .skip_while(|word| !["struct", "enum", "trait", "type"].contains(word));
            if let Some(name) = words.nth(1) {
                owners.entry(name.into()).or_default().push(module.join("::"));
            }
        }
    }
    assert!(owners.contains_key("Solution"));
    owners.retain(|_, modules| modules.len() > 1);
    assert_eq!(owners, BTreeMap::new());
}
