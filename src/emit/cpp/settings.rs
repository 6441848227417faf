//! What the directives and variables ask of a C++ parser.

use crate::base::diagnostic::Diagnostics;
use crate::emit::Input;
use crate::emit::c::settings::{self as c, ValueType};
use crate::options::defines::ValueForm;

pub const VARIABLES: [&str; 18] = [
    "api.filename.type",
    "api.location.file",
    "api.location.include",
    "api.location.type",
    "api.namespace",
    "api.parser.class",
    "api.prefix",
    "api.symbol.prefix",
    "api.token.constructor",
    "api.token.prefix",
    "api.token.raw",
    "api.value.automove",
    "api.value.type",
    "define_location_comparison",
    "parse.assert",
    "parse.error",
    "parse.lac",
    "parse.trace",
];

pub struct Settings<'a> {
    /// What means the same in C.
    pub c: c::Settings<'a>,
    /// Outermost first.
    pub namespaces: Vec<&'a str>,
    pub class: &'a str,
    pub token_constructor: bool,
    pub automove: bool,
    /// Variants check how they are used.
    pub assertions: bool,
    pub filename_type: &'a str,
    pub location_comparison: bool,
    /// The file of our location classes, if they have one, from the parser's folder.
    pub location_file: Option<&'a str>,
    pub location_include: Option<&'a str>,
}

impl<'a> Settings<'a> {
    pub fn new(input: &Input<'a>, out: &mut Diagnostics) -> Self {
        let defines = &input.options.defines;
        let value = |name: &str| defines.get(name).map(|define| define.value.as_str());
        let mut known = VARIABLES.to_vec();
        if input.options.skeleton.is_glr() {
            known.retain(|&name| name != "api.value.automove");
            known.push("api.header.include");
        }
        let mut c = c::Settings::with_variables(input, &known, out);
        c.symbol_prefix = value("api.symbol.prefix").unwrap_or("S_");
        // Destructors, locations and traces could all tell, and a unit rule costs little here.
        c.bypass = Some(false);

        let location_file = match defines.get("api.location.file") {
            None => input.options.switches.header.then_some("location.hh"),
            Some(define) if define.form == ValueForm::String => Some(&*define.value),
            Some(_) => None,
        };
        let namespace = value("api.namespace").unwrap_or(c.prefix).trim();
        let namespace = namespace.strip_prefix("::").unwrap_or(namespace);
        let mut flag = |name: &str| defines.flag(name, out);
        Self {
            namespaces: namespace.split("::").map(str::trim).collect(),
            class: value("api.parser.class").unwrap_or("parser"),
            token_constructor: flag("api.token.constructor").unwrap_or(false),
            automove: flag("api.value.automove").unwrap_or(false),
            assertions: flag("parse.assert").unwrap_or(false) && c.value_type == ValueType::Variant,
            filename_type: value("api.filename.type").unwrap_or("const std::string"),
            location_comparison: flag("define_location_comparison").unwrap_or(true),
            location_file: location_file.filter(|_| c.locations && c.location_type.is_none()),
            location_include: value("api.location.include"),
            c,
        }
    }

    pub fn has_variants(&self) -> bool {
        self.c.value_type == ValueType::Variant
    }

    pub fn has_location_classes(&self) -> bool {
        self.c.locations && self.c.location_type.is_none()
    }
}
