//! The product as its users meet it: model files in, results out.

mod architecture;
mod assessment;
mod bad_input;
mod batch;
mod beam_references;
mod checks;
mod command;
mod cracking;
mod eurocode;
mod files_as_saved;
mod floor_checks;
mod girder;
mod library;
mod limits;
mod manual;
mod materials;
mod prestress;
mod random;
mod release;
mod rjazanov;
mod schedules;
mod sections;
mod support;
mod torsion;
mod traffic;
mod twist;
