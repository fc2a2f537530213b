//! Loops over several values at once, in the widest vector units that the processor has.

/// Runs `work` as code for AVX2 where that is there. Only what is inlined into `work` gains, so mark it
/// `#[inline(always)]`. No product is fused with a sum, so the results are the same on every processor.
#[multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt"))]
pub fn with_vector_units<T, Work: FnOnce() -> T>(work: Work) -> T {
    work()
}

/// Like `std::array::from_fn`, but as a plain loop, which the compiler inlines and vectorises.
#[inline(always)]
pub fn each<T: Copy + Default, const N: usize>(mut value: impl FnMut(usize) -> T) -> [T; N] {
    let mut values = [T::default(); N];
    for (place, entry) in values.iter_mut().enumerate() {
        *entry = value(place);
    }
    values
}
