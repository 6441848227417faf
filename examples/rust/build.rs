fn main() -> Result<(), yakka::Error> {
    yakka::Build::new("src/parser.y").run()
}
