//! Seeded random numbers (SplitMix64). Seeds go into links, so the sequence must never change, and
//! it is the same on every platform.

const STRIDE: u64 = 0x9E37_79B9_7F4A_7C15;

pub struct RandomNumbers(u64);

impl RandomNumbers {
    pub fn new(seed: u32) -> Self {
        Self(u64::from(seed) << 32)
    }

    pub fn next_u32(&mut self) -> u32 {
        self.0 = self.0.wrapping_add(STRIDE);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        ((mixed ^ (mixed >> 31)) >> 32) as u32
    }

    /// A number from 0 to `bound` − 1, or 0 if there is none.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u64::from(self.next_u32()) * bound as u64) >> 32) as usize
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    /// About −`scale` · log₂ of a uniform number, without the floating point that differs between platforms.
    pub fn exponential(&mut self, scale: i32) -> i32 {
        let sixteenths = 16 * self.next_u32().leading_zeros() as i32 + self.below(16) as i32;
        scale * sixteenths / 16
    }
}
