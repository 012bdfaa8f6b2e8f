//! What the targets in `fuzz/` do with their bytes. Each reader must not panic, and must keep its promises.

use crate::lab::data::{CsvFile, read_csv};
use crate::link::Link;
use crate::read::{
    Content, Line, ReadError, Splitter, decode, holds_many_ideals, read_ideal, read_matrices, read_variable_name,
    with_values, write_ideal,
};
use crate::recognise::recognise;
use crate::report::TablesJson;
use crate::table::{GeneralisedTable, Table};

/// Larger ideals are read, but would make the checks that follow too slow.
const MOST_GENERATORS: usize = 200;

/// An ideal that is read can be classified, and what we write for it reads back.
pub fn ideal(bytes: &[u8]) {
    let text = &String::from_utf8_lossy(bytes);
    let reading = match read_ideal(text) {
        Ok(reading) => reading,
        Err(error) => return check_place(text, &error),
    };
    if reading.ideal.generators().len() > MOST_GENERATORS {
        return;
    }
    let written = write_ideal(&reading.ring, reading.ideal.generators());
    let again = read_ideal(&written).unwrap_or_else(|error| panic!("{written}: {error}"));
    assert_eq!((&again.ring, &again.ideal), (&reading.ring, &reading.ideal), "{written}");
    for parameter in &reading.parameters {
        let moved = with_values(text, &[(&parameter.name, parameter.high)]);
        read_ideal(&moved).err().inspect(|error| check_place(&moved, error));
    }
    recognise(reading.ideal).check().unwrap();
}

/// A pasted matrix is a rectangle, and one that is a table generates a table ideal or the whole ring.
/// Tables in JSON keep their ideal when they are reduced.
pub fn table(bytes: &[u8]) {
    let text = &String::from_utf8_lossy(bytes);
    if let Ok(name) = read_variable_name(text) {
        assert_eq!(read_variable_name(&name), Ok(name));
    }
    if let Ok((_, table)) = TablesJson::read(text).and_then(TablesJson::checked) {
        assert!(table.normal_form().is_none_or(|normal| normal.ideal() == table.ideal()));
    }
    let matrices = match read_matrices(text) {
        Ok(matrices) => matrices,
        Err(error) => return check_place(text, &error),
    };
    for matrix in matrices {
        let width = matrix.rows[0].len();
        assert!(width > 0 && matrix.rows.iter().all(|row| row.len() == width));
        assert_eq!(matrix.names.map_or(width, |names| names.len()), width);
        if let Ok(table) = Table::new((0..width).collect(), matrix.rows) {
            let ideal = GeneralisedTable::new(vec![table]).unwrap().ideal().unwrap();
            assert!(ideal.is_unit() || recognise(ideal).verdict().table().is_some());
        }
    }
}

/// A link survives being written and read again, and its ideal gets an answer.
pub fn link(bytes: &[u8]) {
    let link = Link::parse(&String::from_utf8_lossy(bytes));
    assert_eq!(Link::parse(&link.to_string()), link);
    if let Some(text) = link.get("ideal") {
        read_ideal(text).err().inspect(|error| check_place(text, error));
    }
}

/// A file of ideals has the same lines however it arrives, and the lab's CSV gets an answer.
pub fn csv(bytes: &[u8]) {
    let lines = |piece: usize| {
        let (mut splitter, mut lines) = (Splitter::default(), Vec::new());
        let mut receive = |Line { number, content }: Line| {
            lines.push((number, if let Content::Input(text) = content { Some(text.standalone()) } else { None }));
        };
        bytes.chunks(piece).for_each(|bytes| splitter.push(bytes, &mut receive));
        splitter.finish(&mut receive);
        lines
    };
    assert_eq!(lines(3), lines(usize::MAX));
    holds_many_ideals(bytes);
    if let Ok(text) = decode(bytes) {
        let files = [CsvFile { name: String::new(), text }];
        for variables in [None, Some(2), Some(3)] {
            if let Ok(loaded) = read_csv(&files, variables) {
                assert!(!loaded.rows.is_empty() && loaded.rows.iter().all(|row| loaded.layout.fits(&row.sample)));
            }
        }
    }
}

fn check_place(text: &str, error: &ReadError) {
    assert!(error.span().is_none_or(|span| text.get(span).is_some()), "{error}");
}
