//! The comment of a PNG file. The picture itself is the browser's work.

/// The signature and the IHDR chunk, after which any other chunk may come.
pub const PNG_HEADER_LENGTH: i32 = 33;

/// A whole `tEXt` chunk with the keyword `Comment`.
pub fn png_comment(ascii: &str) -> Vec<u8> {
    let body = [b"tEXtComment\0", ascii.as_bytes()].concat();
    [&(body.len() as u32 - 4).to_be_bytes()[..], &body, &crc32(&body).to_be_bytes()].concat()
}

/// Bit by bit, since a library's tables would weigh on the first load.
fn crc32(bytes: &[u8]) -> u32 {
    let shift = |crc: u32, _| if crc & 1 == 1 { 0xedb8_8320 ^ (crc >> 1) } else { crc >> 1 };
    !bytes.iter().fold(u32::MAX, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_checksum_has_the_standard_check_value() {
        assert_eq!(super::crc32(b"123456789"), 0xcbf4_3926);
    }
}
