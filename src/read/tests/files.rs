use super::*;

fn encodings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{text}");
    let encode = |text: &str| -> [Vec<u8>; 5] {
        [
            text.into(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.chars().map(u32::from).flat_map(u32::to_le_bytes).collect(),
            text.chars().map(u32::from).flat_map(u32::to_be_bytes).collect(),
        ]
    };
    [encode(text), encode(&marked)].concat()
}

/// Each line as `number: content`.
fn split(bytes: &[u8], piece: usize) -> Vec<String> {
    let mut lines = Vec::new();
    let mut receive = |Line { number, content }: Line| {
        lines.push(match content {
            Content::Input(text) => format!("{number}: {}", text.standalone()),
            Content::Title(_) => format!("{number}: title"),
            Content::Unreadable(error) => format!("{number}: {:.13}", error.to_string()),
        });
    };
    let mut splitter = Splitter::default();
    bytes.chunks(piece).for_each(|bytes| splitter.push(bytes, &mut receive));
    splitter.finish(&mut receive);
    lines
}

#[test]
fn encodings_and_line_ends_make_no_difference() {
    let text = "x², 𝑦³\n\n# α\nz\n";
    for ending in ["\n", "\r\n", "\r"] {
        for bytes in encodings(&text.replace('\n', ending)) {
            assert_eq!(decode(&bytes).unwrap(), text);
            for piece in [1, 2, 3, 7, 1000] {
                assert_eq!(split(&bytes, piece), ["1: x², 𝑦³", "4: z"]);
            }
        }
    }
}

#[test]
fn a_legacy_code_page_matters_only_inside_an_ideal() {
    assert_eq!(outcome(&decode(b"# caf\xe9\nx^2").unwrap()), "x^2 | x");
    assert!(outcome(&decode(b"x\xb2, y").unwrap()).contains("save the file as UTF-8"));
    assert!(decode(b"PK\x03\x04\x14\0\0\0").is_err());
}

#[test]
fn cells_titles_and_headers() {
    let split = |text: &str| split(text.as_bytes(), 5);
    assert_eq!(
        split("Some ideals\n\"x, y\",,\n;;\n7;x;y\n\"x\",\"y\""),
        ["1: title", "2: x, y", "4: x;y", "5: \"x\",\"y\""]
    );
    assert_eq!(split("name;Ideal;note\nA;\"x;y\";b\nB;x,y;\nC"), ["1: title", "2: x;y", "3: x,y", "4: rows of diffe"]);
    assert_eq!(split("id,generators\n1,x,y"), ["1: title", "2: x,y"]);
    assert_eq!(split("A,\"x,y\"\nnot an ideal"), ["1: several cells", "2: not an ideal"]);
}

#[test]
fn a_line_past_the_limit_does_not_stop_the_rest() {
    let bytes = [&vec![b'x'; limits::MAX_TEXT + (2 << 20)][..], b"\ny"].concat();
    assert_eq!(split(&bytes, 1 << 20), ["1: text too long", "2: y"]);
}

#[test]
fn one_ideal_is_told_from_many() {
    for many in [
        "x^2, y^2\nx^3, y\n",
        "Title\nx;y\nx+\nx^2;y",
        "id,ideal\n1,x",
        "R = QQ[x,y]\nx^2, y^2\nx^3, y",
        "k[x,y]\nideal(x^2, y)\nideal(x, y^3)",
        "(x^2, xy),\n(x^3, xy),\n",
        "x^2, y^2,\nx^3, xy, y^3,\nx, y^4,",
        "[[1,0],[0,1]]\n[[2,0],[0,1]]",
    ] {
        assert!(holds_many_ideals(many.as_bytes()), "{many}");
    }
    for one in [
        "x^2\ny^2\nxy",
        "x^2, y^2,\nxy, z",
        "1,0\n0,1",
        "x1^2, x2^2,\nx3^2, x4^2,\nx5^2, x6^2",
        "R = QQ[x,y]\nI = ideal(x^2, y)\nJ = ideal(x, y^3)\nI + J",
    ] {
        assert!(!holds_many_ideals(one.as_bytes()), "{one}");
    }
    for case in cases::cases() {
        assert!(!holds_many_ideals(case.text.as_bytes()), "{}", case.text);
    }
}

#[test]
fn under_a_header_a_cell_may_hold_line_breaks_and_an_open_quote_costs_its_line() {
    let text = b"id,ideal\n1,\"x,\ny\"\n2,\"x,z\n3,\"y,z\"\n4,\"x\n5,z";
    for piece in [1, 4, 1000] {
        assert_eq!(
            split(text, piece),
            ["1: title", "2: x,\ny", "4: a quote is ne", "5: y,z", "6: a quote is ne", "7: z"]
        );
    }
    assert_eq!(split(b"ideal\n\"x,\ny\"\nz", 3), ["1: title", "2: x,\ny", "4: z"]);
    assert_eq!(split(b"id,ideal\n\n", 3), ["1: title", "1: a header with"]);
}

#[test]
fn a_characteristic_in_a_title_or_a_column_holds_for_the_ideals() {
    let stated = ["1: title", "2: In characteristic 3\nx^3"];
    assert_eq!(split(b"Ideals over GF(9)\nx^3", 5), stated);
    assert_eq!(split(b"char,ideal\n3,x^3", 5), stated);
    assert_eq!(outcome("In characteristic 3\nx^3"), "x^3 | x | 3");
    assert_eq!(split(b"Over a finite field\nx^3", 5)[0], "1: ‘finite’ woul");
    assert_eq!(split(b"char,ideal\n3.0,x^3\n2.5,x\n4,x", 5)[1..], [stated[1], "3: ‘2.5’ is not ", "4: Z/4 is not a "]);
}

/// For each row that is read, its characteristic, its variables and what is unread.
fn rows(text: &str) -> Vec<(Option<u32>, String, Vec<String>)> {
    let mut rows = Vec::new();
    let mut receive = |line: Line| {
        if let Content::Input(row) = line.content
            && let Ok(Reading { ring, unread, .. }) = read_ideal_as(row, Asked::default())
        {
            rows.push((ring.characteristic(), ring.names().concat(), unread));
        }
    };
    let mut splitter = Splitter::default();
    splitter.push(text.as_bytes(), &mut receive);
    splitter.finish(&mut receive);
    rows
}

fn row(characteristic: Option<u32>, variables: &str, unread: &[&str]) -> (Option<u32>, String, Vec<String>) {
    (characteristic, variables.into(), unread.iter().map(|line| line.to_string()).collect())
}

#[test]
fn a_title_that_is_not_understood_is_quoted_on_each_row_below_it() {
    for title in ["The radicals of these ideals", "Die Quadrate dieser Ideale", "We must avoid characteristic 3"] {
        assert_eq!(rows(&format!("{title}\nx^2\ny^2")), [row(None, "x", &[title]), row(None, "y", &[title])]);
    }
    assert_eq!(rows("My ideals, 2024\nx^2\nnot an ideal\ny^2"), [row(None, "x", &[]), row(None, "y", &[])]);
    assert_eq!(rows("x^2\nNow their closures\ny^2"), [row(None, "x", &[]), row(None, "y", &["Now their closures"])]);
    assert_eq!(rows("Cubes of these\nid,ideal\n1,x^2"), [row(None, "x", &["Cubes of these"])]);
    let slips = "In characteristic 3\nx^2\nx3, y3 + z over QQ\nx3, y3 + z in characteristic 5\ny^2";
    assert_eq!(rows(slips), [row(Some(3), "x", &[]), row(Some(3), "y", &[])]);
    let counted = "Ideals in two variables";
    assert_eq!(rows(&format!("{counted}\nx^2, y\nx^2")), [row(None, "xy", &[]), row(None, "x", &[counted])]);
}

#[test]
fn a_field_that_is_not_understood_ends_the_one_before_it() {
    for unclear in
        ["In characteristic 4", "Over a finite field", "mod 6", "Avoid characteristic 3", "Over GF(6)", "R = ZZ/4[x,y]"]
    {
        assert_eq!(
            rows(&format!("In characteristic 3\nx^2\n{unclear}\ny^2\nOver GF(25)\nz^2")),
            [row(Some(3), "x", &[]), row(None, "y", &[unclear]), row(Some(5), "z", &[])]
        );
    }
}

#[test]
fn a_ring_on_a_line_of_its_own_holds_for_the_rows_below_it() {
    assert_eq!(rows("R = ZZ/3[y,x]\nx^2, y^2\nk[a,b]\na^2, b"), [row(Some(3), "yx", &[]), row(None, "ab", &[])]);
    assert_eq!(split(b"ring r = 0,(x,y),dp;\nx2, y3", 5), ["1: title", "2: In QQ[x, y]\nx2, y3"]);
}

#[test]
fn what_a_file_says_about_a_line_reaches_it() {
    let read = |text: &str| -> Vec<String> {
        let lines = split(text.as_bytes(), 1000).into_iter().filter(|line| !line.ends_with("title"));
        lines.map(|line| outcome(line.split_once(": ").unwrap().1)).collect()
    };
    let headings = "Characteristic 2\nx^2\nCharacteristic 3\nx^3\nCharacteristic 0\nx^4";
    assert_eq!(read(headings), ["x^2 | x | 2", "x^3 | x | 3", "x^4 | x"]);
    assert_eq!(read("ideal,field\nx^2,GF(4)\nx^3,QQ"), ["x^2 | x | 2", "x^3 | x | 0"]);
    assert_eq!(read("p;ring;ideal\n5;k[x,y];x^2"), ["x^2 | x y | 5"]);
    assert_eq!(read("name,generators,ideal\n#2,2,\"x^2,y\""), ["x^2, y | x y"]);
}

#[test]
fn an_ideal_that_may_run_into_the_next_cell_is_refused() {
    assert_eq!(split(b"ideal,note\nx^2,y^2\nx^2,fine", 1000), ["1: title", "2: ‘y^2’ would b", "3: x^2"]);
}
