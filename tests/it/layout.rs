//! The layout that `docs/architecture.md` describes: imports point down, and never in a loop.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use regex_lite::Regex;

/// From the top. Each may import only those after it.
const ORDER: &str = "fuzzing  cli console http  upkeep accounting customers undo intake credit follow_up access  app mail render files store \
                     providers  input error ledger";

type Module = Vec<String>;

/// Each file's module and its code, without comments, unit tests and the paths that limit visibility.
fn sources(folder: &Path, module: &[String], found: &mut BTreeMap<Module, String>) {
    for path in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let inner = [module, std::slice::from_ref(&name)].concat();
        if ["tests", "testing", "lib", "main"].contains(&name.as_str()) {
            continue;
        } else if path.is_dir() {
            sources(&path, &inner, found);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = std::fs::read_to_string(&path).unwrap();
            let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
            let code: Vec<&str> = code.filter(|line| !line.trim_start().starts_with("//")).collect();
            found.insert(
                if name == "mod" { module.to_vec() } else { inner },
                code.join("\n").replace("pub(in crate::", "pub(in "),
            );
        }
    }
}

/// The paths that begin with `crate`, `super` or `self`, made whole.
fn imports(module: &[String], code: &str) -> Vec<Module> {
    let mut paths = Vec::new();
    for found in Regex::new(r"\b((?:crate|super|self)(?:::\w+)*)(?:::\{([^;]*)\};)?").unwrap().captures_iter(code) {
        let ends = found.get(2).map_or("", |list| list.as_str().trim_end_matches([',', '\n'])).split(',');
        for end in ends.map(|end| end.split_whitespace().next().unwrap_or_default()) {
            let mut path = module.to_vec();
            for part in found[1].split("::").chain(end.split("::")) {
                match part {
                    "crate" => path.clear(),
                    "super" => drop(path.pop()),
                    "self" | "" => {}
                    name => path.push(name.to_owned()),
                }
            }
            // `self` alone is a value, and `pub(super)` is no import.
            paths.extend((found[0].contains("::")).then_some(path));
        }
    }
    paths
}

fn faults(files: &BTreeMap<Module, String>) -> Vec<String> {
    let rank = |name: &str| ORDER.split_whitespace().position(|known| known == name).expect(name);
    let (mut faults, mut edges) = (Vec::new(), BTreeSet::new());
    for (from, code) in files {
        for mut to in imports(from, code) {
            while !to.is_empty() && !files.contains_key(&to) {
                to.pop();
            }
            if to.first().is_some_and(|top| rank(top) < rank(&from[0])) {
                faults.push(format!("{} imports {}, which is above it", from.join("/"), to.join("/")));
            }
            // Within the folder that holds both, the file or folder of one imports that of the other.
            let shared = from.iter().zip(&to).take_while(|(a, b)| a == b).count();
            let [from, to] = [from, &to].map(|path| path[..path.len().min(shared + 1)].join("/"));
            edges.extend((from != to && shared > 0).then_some((from, to)));
        }
    }
    // Taking off the edges that start or end a chain leaves the loops.
    loop {
        let (starts, ends): (BTreeSet<_>, BTreeSet<_>) = edges.iter().cloned().unzip();
        if edges.extract_if(.., |(from, to)| !ends.contains(from) || !starts.contains(to)).count() == 0 {
            return faults.into_iter().chain(edges.iter().map(|(from, to)| format!("loop: {from} to {to}"))).collect();
        }
    }
}

fn product() -> BTreeMap<Module, String> {
    let mut files = BTreeMap::new();
    sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[], &mut files);
    files
}

#[test]
fn imports_point_down_and_never_in_a_loop() {
    assert_eq!(faults(&product()), [""; 0]);
}

#[test]
fn an_upward_import_and_a_loop_are_found() {
    let mut files = product();
    files
        .get_mut(&vec!["ledger".into(), "money".into()])
        .unwrap()
        .push_str("use crate::{store::Store};super::line::Line");
    let found = faults(&files);
    assert!(found.contains(&"ledger/money imports store, which is above it".to_owned()), "{found:?}");
    assert!(found.contains(&"loop: ledger/line to ledger/money".to_owned()), "{found:?}");
}

#[test]
fn only_the_providers_and_the_interfaces_name_a_provider() {
    let named = Regex::new("digital_river|DigitalRiver|stripe::|shop::").unwrap();
    for (module, code) in product() {
        let is_free = ["providers", "cli", "console", "http"].contains(&module[0].as_str());
        assert!(is_free || !named.is_match(&code), "{module:?}");
    }
}
