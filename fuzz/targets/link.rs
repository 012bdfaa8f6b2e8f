#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| table_ideals::fuzzing::link(bytes));
