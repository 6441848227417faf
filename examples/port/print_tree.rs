//! Runs the port that `--actions tree` makes.

mod calc;
mod lexer;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::io::read_to_string(std::io::stdin())?;
    println!("{}", calc::parse_lines(lexer::tokens(&text))?);
    Ok(())
}
