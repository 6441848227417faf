//! The wording of the warnings that stand where bison has errors.

use crate::base::diagnostic::{Diagnostic, Diagnostics};
use crate::base::source::Span;
use crate::options::warnings::BISON;

pub fn bison_refuses<'a>(
    out: &'a mut Diagnostics,
    span: impl Into<Option<Span>>,
    what: &str,
) -> &'a mut Diagnostic {
    out.warning(BISON, span, format!("bison does not accept {what}"))
}
