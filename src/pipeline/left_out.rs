//! Parts of a job that a lab's own template does not print. One that was written before they existed knows none of them.

use serde_json::Value;

use crate::diagnostic::{Diagnostic, Location};
use crate::render::Design;

/// What each part is, the keys under which the context holds it, and the component that prints it.
const PARTS: [(&str, &[&str], &str); 5] = [
    ("summary values or class", &["summary_table", "summary", "class"], "results_table"),
    ("fit", &["curve", "fit"], "results_table"),
    ("table of readings", &["quantities_table"], "results_table"),
    ("checks", &["checks_table", "checks"], "further_results"),
    ("figures", &["pictures", "figures"], "details and further_results"),
];

/// The template is filled once more without each part. If `source` stays the same, the part was not in it.
pub fn warnings(design: &Design, context: &Value, source: &str) -> Vec<Diagnostic> {
    let is_left_out = |(_, keys, _): &&(&str, &[&str], &str)| {
        let owners = || context["series"].as_array().into_iter().flatten().chain([context]);
        let is_there = |part: &Value| part.as_array().is_none_or(|items| !items.is_empty());
        !design.own.is_empty()
            && owners().any(|owner| owner.get(keys[0]).is_some_and(is_there))
            && design.render(&without(context, keys)).is_ok_and(|other| other == source)
    };
    let warning = |(what, _, component): &(&str, &[&str], &str)| {
        Diagnostic::warning(format!("the template does not print the job's {what}"))
            .at(&Location::file(&design.name))
            .hint(format!("see {component} in what `calcert templates` writes"))
    };
    PARTS.iter().filter(is_left_out).map(warning).collect()
}

fn without(context: &Value, keys: &[&str]) -> Value {
    let remove = |owner: &mut Value| {
        owner.as_object_mut().into_iter().for_each(|map| map.retain(|key, _| !keys.contains(&key.as_str())))
    };
    let mut trial = context.clone();
    trial["series"].as_array_mut().into_iter().flatten().for_each(remove);
    remove(&mut trial);
    trial
}
