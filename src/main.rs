//! The `calcert` command.

fn main() -> std::process::ExitCode {
    calcert::run_command_line()
}
