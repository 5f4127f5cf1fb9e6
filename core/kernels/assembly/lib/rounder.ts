/**
 * 1.5 * 2^52. Adding it to a whole double under 2^51 leaves that number in the low bits of the sum, which
 * converts between doubles and Int64 faster than the instructions meant for it, and also in SIMD.
 */
export const ROUNDER: f64 = 6755399441055744;
