//! The `ferrospan` command.

fn main() -> std::process::ExitCode {
    ferrospan::command()
}
