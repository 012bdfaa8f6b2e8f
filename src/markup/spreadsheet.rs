//! Lines of CSV, in which a user's text stays text.

/// One line, without its ending.
pub fn csv_line(cells: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut line = String::new();
    for (position, cell) in cells.into_iter().enumerate() {
        if position > 0 {
            line.push(',');
        }
        push_cell(&mut line, cell.as_ref());
    }
    line
}

fn push_cell(line: &mut String, text: &str) {
    // A spreadsheet would run such a cell as a formula.
    let is_formula = text.starts_with(['=', '+', '-', '@']) && text.parse::<i64>().is_err();
    let guard = if is_formula { "'" } else { "" };
    let quote = if text.contains([',', '"', '\n', '\r']) { "\"" } else { "" };
    line.extend([quote, guard, &text.replace('"', "\"\""), quote]);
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
