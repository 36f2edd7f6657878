/// Events and rows are many small strings, for which the system's allocator took a tenth of all the time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    riverledger::main()
}
