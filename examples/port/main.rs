//! Runs the calculator once its holes are filled.

mod calc;
mod lexer;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::io::read_to_string(std::io::stdin())?;
    Ok(calc::parse_lines(lexer::tokens(&text), &mut [0.0; 26])?)
}
