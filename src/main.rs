fn main() -> std::process::ExitCode {
    riverledger::main()
}
