//! The product as its users meet it: model files in, results out.

mod bad_input;
mod beam_references;
mod command;
mod girder;
mod sections;
mod support;
mod torsion;
