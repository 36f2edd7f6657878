fn main() {
    // The migrations are embedded, and cargo does not notice a new one by itself.
    println!("cargo::rerun-if-changed=migrations");
}
