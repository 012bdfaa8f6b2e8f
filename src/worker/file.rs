//! A file that was opened on the page: its one ideal, or a verdict for each of its lines.

use serde::{Deserialize, Serialize};

use crate::explain;
use crate::markup::{Typesetter, grouped, quoted_cell};
use crate::read::{Asked, Content, Line, MAX_TEXT, Reading, Splitter, decode_ideal, holds_many_ideals, read_ideal_as};
use crate::recognise::recognise;

/// The page keeps every line, so it takes no more than this. The command line has no such limits.
pub const MAX_FILE_BYTES: u32 = 100_000_000;
const MAX_ROWS: usize = 1_000_000;

/// About how many symbols of a list a row's sentence has.
const ROOM: usize = 24;

/// Whether a file is one ideal, or one on each line.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Grouping {
    Guessed,
    One,
    Many,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum FileContents {
    /// The whole file is one ideal, with this text.
    OneIdeal(String),
    /// The next rows, and the percentage of the file that is done.
    Rows(Vec<LineVerdict>, u32),
    /// Why the file, or the rest of it, is not read.
    Refusal(String),
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct LineVerdict {
    pub line: u32,
    /// The line, under what the headings above it say.
    pub text: String,
    /// How many bytes of the text are those headings.
    pub heading_length: usize,
    /// `table`, `not-table`, `unit` or `error`.
    pub verdict: String,
    /// The verdict or the error in words, and any guesses.
    pub detail: String,
    /// That the verdict is about the formula alone, if some sentences were not understood.
    pub reservation: String,
}

/// Of many ideals, those up to `after_line` are passed over.
pub fn examine(name: &str, bytes: &[u8], grouping: Grouping, after_line: u32, reply: &mut dyn FnMut(FileContents)) {
    if grouping == Grouping::One || (grouping == Grouping::Guessed && !holds_many_ideals(bytes)) {
        return reply(match decode_ideal(name, bytes) {
            Ok(text) if text.len() <= MAX_TEXT => FileContents::OneIdeal(text.trim_end().into()),
            Ok(_) => FileContents::Refusal(format!("the limit for one ideal is {} MiB", MAX_TEXT >> 20)),
            Err(error) => FileContents::Refusal(error.to_string()),
        });
    }
    let (mut splitter, mut count) = (Splitter::default(), 0);
    let piece = bytes.len().div_ceil(100).max(1 << 10);
    for (position, bytes_of_piece) in bytes.chunks(piece).enumerate() {
        let mut rows = Vec::new();
        let mut receive = |line: Line| {
            count += usize::from(!matches!(line.content, Content::Title(_)));
            if count <= MAX_ROWS && line.number > after_line.into() {
                rows.extend(LineVerdict::of(line));
            }
        };
        splitter.push(bytes_of_piece, &mut receive);
        let done = bytes.len().min((position + 1) * piece);
        if done == bytes.len() {
            std::mem::take(&mut splitter).finish(&mut receive);
        }
        reply(FileContents::Rows(rows, (100 * done as u64 / bytes.len() as u64) as u32));
        if count > MAX_ROWS {
            let limit = grouped(MAX_ROWS);
            return reply(FileContents::Refusal(format!(
                "the page stops at {limit} lines; the command line reads more"
            )));
        }
    }
    if count == 0 {
        reply(FileContents::Refusal("none of its lines holds an ideal".into()));
    }
}

impl LineVerdict {
    fn of(Line { number, content }: Line) -> Option<Self> {
        let (text, own_length, reading) = match content {
            Content::Input(row) => (row.standalone(), row.len(), read_ideal_as(row, Asked::default())),
            Content::Unreadable(error) => (String::new(), 0, Err(error)),
            Content::Title(_) => return None,
        };
        let unread = reading.as_ref().map_or(&[][..], Reading::unread);
        let reservation = explain::about_the_formula_alone(unread).to_string();
        let (verdict, detail) = match reading {
            Ok(reading) => {
                let derivation = recognise(reading.ideal);
                let sentence = explain::verdict(&derivation, Typesetter::with_room(&reading.ring, ROOM));
                let sentences: Vec<String> = [format!("{sentence}.")].into_iter().chain(reading.notes).collect();
                (derivation.verdict().name(), sentences.join(" "))
            }
            Err(error) => ("error", error.to_string()),
        };
        let heading_length = text.len() - own_length;
        Some(Self { line: number as u32, text, heading_length, verdict: verdict.into(), detail, reservation })
    }
}

/// The rows as CSV that we can open again. The byte-order mark tells spreadsheets that it is UTF-8.
pub fn csv(rows: &mut dyn Iterator<Item = &LineVerdict>) -> String {
    let mut csv = String::from("\u{feff}line,verdict,ideal,detail\r\n");
    for row in rows {
        let detail = [&*row.detail, &row.reservation].join(" ");
        let [ideal, detail] = [&row.text, &detail].map(|text| quoted_cell(text.trim_ascii()));
        csv += &format!("{},{},{ideal},{detail}\r\n", row.line, row.verdict);
    }
    csv
}

#[cfg(any(feature = "app", feature = "worker"))]
pub use job::OpenFile;
#[cfg(feature = "worker")]
pub use job::run;

#[cfg(any(feature = "app", feature = "worker"))]
mod job {
    use wasm_bindgen::prelude::*;

    use super::*;

    #[derive(Serialize, Deserialize)]
    pub struct OpenFile {
        /// A `File`, which is read in the worker.
        #[serde(with = "serde_wasm_bindgen::preserve")]
        pub file: JsValue,
        pub name: String,
        pub grouping: Grouping,
        pub after_line: u32,
    }

    impl crate::worker::Job for OpenFile {
        const NAME: &'static str = "file";
        type Reply = FileContents;
    }

    #[cfg(feature = "worker")]
    #[wasm_bindgen]
    extern "C" {
        type FileReaderSync;

        #[wasm_bindgen(constructor)]
        fn new() -> FileReaderSync;

        #[wasm_bindgen(method, catch, js_name = readAsArrayBuffer)]
        fn read(this: &FileReaderSync, file: &JsValue) -> Result<JsValue, JsValue>;
    }

    #[cfg(feature = "worker")]
    pub fn run(OpenFile { file, name, grouping, after_line }: OpenFile, reply: &mut dyn FnMut(FileContents)) {
        match FileReaderSync::new().read(&file) {
            Ok(buffer) => examine(&name, &js_sys::Uint8Array::new(&buffer).to_vec(), grouping, after_line, reply),
            Err(_) => reply(FileContents::Refusal("it could not be opened; it may be a folder, or have moved".into())),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(text: &str) -> Vec<LineVerdict> {
        let mut all = Vec::new();
        examine("ideals.txt", text.as_bytes(), Grouping::Guessed, 0, &mut |contents| match contents {
            FileContents::Rows(rows, _) => all.extend(rows),
            other => panic!("{other:?}"),
        });
        all
    }

    #[test]
    fn the_csv_opens_again_and_holds_no_formula() {
        let first = rows("x^2, y^2\n-x^2, x*y\n=HYPERLINK(1), y\n1, x\n");
        let written = csv(&mut first.iter());
        assert!(written.contains(",\"'-x^2, x*y\",") && written.contains(",\"'=HYPERLINK(1), y\","));
        let again = rows(&written);
        assert_eq!(again.iter().map(|row| &row.verdict).collect::<Vec<_>>(), ["table", "not-table", "error", "unit"]);
        assert!(again.iter().zip(&first).all(|(again, first)| again.text == first.text));
    }
}
