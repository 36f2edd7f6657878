//! Progress on standard error. It shows only at a terminal, and clears itself when dropped.

use indicatif::{ProgressBar, ProgressStyle};

fn spinner(doing: &'static str) -> ProgressBar {
    styled(ProgressBar::new_spinner(), "{spinner} {msg} {elapsed}").with_message(doing)
}

pub fn spinning<T>(doing: &'static str, work: impl FnOnce() -> T) -> T {
    let spinner = spinner(doing);
    spinner.enable_steady_tick(std::time::Duration::from_millis(100));
    work()
}

/// A bar if the size is known.
pub fn bytes(doing: &'static str, total: Option<u64>) -> ProgressBar {
    let bar = |total| {
        styled(ProgressBar::new(total), "{msg} {wide_bar} {bytes} of {total_bytes}, {eta} left").with_message(doing)
    };
    total.map_or_else(|| spinner(doing), bar)
}

fn styled(bar: ProgressBar, template: &str) -> ProgressBar {
    bar.with_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()))
}

/// Gives work a function that moves a bar to some count of a total.
pub fn counting<T>(doing: &'static str, work: impl FnOnce(&dyn Fn(u64, u64)) -> T) -> T {
    let bar = styled(ProgressBar::new(1), "{msg} {wide_bar} {percent}%, {eta} left").with_message(doing);
    work(&|done, total| {
        bar.set_length(total);
        bar.set_position(done);
    })
}
