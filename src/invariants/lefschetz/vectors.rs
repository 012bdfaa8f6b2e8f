//! Letting an inner loop use wider vector instructions than every processor of its kind has.

/// The loop has to be inlined into the closure, and the closure marked `#[inline(always)]`, to be compiled twice.
#[inline]
pub fn with_wide_registers<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        // SAFETY: the function needs nothing but AVX2, which has just been detected.
        return unsafe { with_avx2(work) };
    }
    work()
}
