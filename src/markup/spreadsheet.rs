//! Lines of CSV, in which a user's text stays text.

/// One line, without its ending.
pub fn csv_line(cells: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let cell = |text: &str| if text.contains([',', '"', '\n', '\r']) { quoted_cell(text) } else { guarded(text) };
    cells.into_iter().map(|text| cell(text.as_ref())).collect::<Vec<_>>().join(",")
}

/// A cell that is in quotes whatever it holds, so that a reader can tell where a text ends.
pub fn quoted_cell(text: &str) -> String {
    format!("\"{}\"", guarded(text).replace('"', "\"\""))
}

fn guarded(text: &str) -> String {
    // A spreadsheet would run such a cell as a formula.
    let is_formula = text.starts_with(['=', '+', '-', '@']) && text.parse::<i64>().is_err();
    [if is_formula { "'" } else { "" }, text].concat()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn another_reader_finds_the_cells_again() {
        let cells = ["x^2, y", "", "a \"word\"", "two\r\nlines", "-3"];
        let line = csv_line(cells);
        let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(line.as_bytes());
        assert_eq!(reader.records().next().unwrap().unwrap(), cells[..]);
    }

    #[test]
    fn no_cell_is_a_formula() {
        assert_eq!(csv_line(["=1+1", "-x^2, y", "@a", "+b", "-3"]), "'=1+1,\"'-x^2, y\",'@a,'+b,-3");
    }
}
