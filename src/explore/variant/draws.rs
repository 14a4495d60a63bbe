//! The random numbers of variants: FNV-1a over the text, then SplitMix64.
//!
//! Nothing else uses them, so that no other change can move a student's instance. All arithmetic is on 64 bits.

use crate::model::Time;

const FNV_OFFSET: u64 = 0xCBF2_9CE4_8422_2325;
const FNV_PRIME: u64 = 0x0000_0100_0000_01B3;
const SPLITMIX_STEP: u64 = 0x9E37_79B9_7F4A_7C15;
const SPLITMIX_FACTORS: [u64; 2] = [0xBF58_476D_1CE4_E5B9, 0x94D0_49BB_1331_11EB];

pub struct Draws(u64);

impl Draws {
    pub fn new(seed: u64, text: &str) -> Self {
        let mut hash = FNV_OFFSET;
        for byte in seed.to_le_bytes().into_iter().chain(text.bytes()) {
            hash = (hash ^ u64::from(byte)).wrapping_mul(FNV_PRIME);
        }
        Self(hash)
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(SPLITMIX_STEP);
        let mut value = self.0;
        value = (value ^ (value >> 30)).wrapping_mul(SPLITMIX_FACTORS[0]);
        value = (value ^ (value >> 27)).wrapping_mul(SPLITMIX_FACTORS[1]);
        value ^ (value >> 31)
    }

    /// Returns a random number below `count`, which must not be 0.
    pub fn below(&mut self, count: usize) -> usize {
        (self.next() % count as u64) as usize
    }

    /// Returns a random number from `min` to `max`, inclusive.
    pub fn between(&mut self, min: Time, max: Time) -> Time {
        min + (self.next() % (max - min + 1) as u64) as Time
    }
}
