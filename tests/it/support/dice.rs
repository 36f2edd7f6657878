//! Seeded randomness, for tests that drive the binary.

use std::ops::Range;

/// SplitMix64, which gives the same numbers everywhere.
pub struct Dice(u64);

/// Runs the same cases every time. `MODEL_CASES` sets how many, and `MODEL_SEED` the first.
pub fn cases(usual: u64, case: impl Fn(&mut Dice)) {
    let setting = |name| std::env::var(name).ok().map(|number| number.parse::<u64>().unwrap());
    for seed in (setting("MODEL_SEED").unwrap_or(0)..).take(setting("MODEL_CASES").unwrap_or(usual) as usize) {
        println!("MODEL_SEED={seed}");
        case(&mut Dice(seed));
    }
}

impl Dice {
    pub fn roll(&mut self, range: Range<i64>) -> i64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        range.start + ((mixed ^ (mixed >> 31)) % range.end.abs_diff(range.start)) as i64
    }

    pub fn one_in(&mut self, odds: i64) -> bool {
        self.roll(0..odds) == 0
    }

    pub fn index(&mut self, length: usize) -> usize {
        self.roll(0..length as i64) as usize
    }

    pub fn pick<T: Clone>(&mut self, among: &[T]) -> T {
        among[self.index(among.len())].clone()
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, self.index(last + 1));
        }
    }
}
