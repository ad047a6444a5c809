//! `calcert init`

use std::path::PathBuf;

use super::templates::write_new;
use super::{Done, terminal};
use crate::input::{schema, starter};

/// Makes a lab folder that builds at once: lab.toml, a job, a workbook and a template override
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  calcert init my-lab\n  calcert init my-lab --procedure torque\n  calcert build my-lab"
)]
pub struct Arguments {
    /// The folder to make. No file in it is overwritten
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Also writes a job and a workbook to fill in, for this built-in procedure
    #[arg(long, value_name = "NAME")]
    procedure: Option<String>,
}

pub fn run(arguments: &Arguments) -> Done {
    let with_schema = |name: &str, text: &str| format!("#:schema ./schemas/{name}.json\n{text}").into_bytes();
    let mut files = vec![
        ("lab.toml".into(), with_schema("lab", include_str!("../../templates/init/lab.toml"))),
        ("thermometer.toml".into(), with_schema("job", include_str!("../../templates/init/thermometer.toml"))),
        ("pressure-gauge.xlsx".into(), include_bytes!("../../samples/pressure-gauge.xlsx").to_vec()),
        ("templates/our-design.typ".into(), include_bytes!("../../templates/init/our-design.typ").to_vec()),
        ("schemas/job.json".into(), format!("{:#}\n", schema::job()).into_bytes()),
        ("schemas/lab.json".into(), format!("{:#}\n", schema::lab()).into_bytes()),
    ];
    if let Some(name) = &arguments.procedure {
        let starter::Starter { name, job, workbook } = starter::for_procedure(name, starter::Numbering::Example)?;
        files.extend([(format!("{name}.toml"), with_schema("job", &job)), (format!("{name}.xlsx"), workbook)]);
    }
    write_new(&arguments.folder, &files)?;
    terminal::message(&format!(
        "put your lab's name into lab.toml, then run: calcert build \"{}\" --draft",
        arguments.folder.display()
    ));
    Ok(true)
}
