use super::*;

const UNNAMED: [&str; 14] = [
    "4 0 0\n0 3 1",
    "  4\t0\t0\t\r\n0\t3\t1\t\r\n",
    "4\t\t\n\t3\t1",
    "4,0,0\n0,3,1\n",
    "Exponents of my ideal;;\n;;\n\"4\";\"0\";\"0\"\n0;3,0;1",
    "[4 0 0; 0 3 1]",
    "4 0 0; 0 3 1",
    "[4 0 0]\n[0 3 1]",
    "A = np.array([[4., 0., 0.],\n       [0., 3.,\n  1.]], dtype=float)",
    "[[4 0\n  0]\n [0 3\n  1]]",
    "matrix{{4,0,0},{0,3,1}}",
    "o1 = | 4 0 0 |\n     | 0 3 1 |\n\n              2       3\no1 : Matrix ZZ  <-- ZZ",
    "4.000000e+00 0.000000e+00 0.000000e+00\n0.000000e+00 3.000000e+00 1.000000e+00",
    r"$\left(\begin{array}{cc|c} 4 & 0 & 0 \\ \hline 0 & 3 & 1 \end{array}\right)$",
];

const NAMED: [&str; 15] = [
    "#,b,a,c\n1,4,0,0\n2,0,3,1",
    "No.,b,a,c\n1,4,0,0\n2,0,3,1",
    "generator,b,a,c\ng1,4,0,0\ng2,0,3,1",
    "id;b;a;c\n1;4;0;0\n2;0;3;1",
    "\"\",\"b\",\"a\",\"c\"\n\"1\",4,0,0\n\"2\",0,3,1",
    "name,b,a,c\n\"the\nfirst\",4,0,0\nsecond,0,3,1",
    "b,a,c\n(-),(-),(-)\n4.0E+00,0,0\n0,3,1",
    "   b  a  c\n0  4  0  0\n1  0  3  1",
    "b a c\n4 0 0\n0 3 1",
    "My matrix\n\nb,a,c\n4,0,0\n0,3,1",
    ",b,a,c\n0,4,0,0\n1,0,3,1",
    "| b | a | c |\n|---|---|---|\n| 4 | 0 | 0 |\n| 0 | 3 | 1 |",
    "[[\"b\", \"a\", \"c\"], [4, 0, 0], [0, 3, 1]]",
    "\\begin{tabular}{ccc}\n$b$ & $a$ & $c$ \\\\\n\\hline\n4 & 0 & 0 \\\\\n0 & $3$ & 1 \\\\\n\\end{tabular}",
    "\\begin{pmatrix} b & a & c \\\\ 4 & & \\\\[2pt] & 3 & 1 \\end{pmatrix}",
];

fn matrix(names: Option<&[&str]>, rows: &[&[u32]]) -> PastedMatrix {
    let names = names.map(|names| names.iter().map(|&name| name.into()).collect());
    PastedMatrix { names, rows: rows.iter().map(|row| row.to_vec()).collect() }
}

#[test]
fn rows_are_generators() {
    assert_all_read_as("x_1^4, x_2^3*x_3 | x_1 x_2 x_3", &UNNAMED);
    assert_all_read_as("b^4, a^3*c | b a c", &NAMED);
    assert_all_read_as(
        "x_1^4, x_2^3 | x_1 x_2",
        &[",0,1\n0,4,0\n1,0,3", "1. 4 0\n2. 0 3", "Exponent matrix\n4 0\n0 3"],
    );
    assert_all_read_as(
        "x_1^4, x_2^3 | x_1 x_2",
        &["{{{4, 0}}, {{0, 3}}}", "4 0\n\n0 3", "2×2 Matrix{Int64}:\n 4  0\n 0  3"],
    );
}

#[test]
fn the_same_texts_are_tables() {
    for (texts, names) in [(&UNNAMED[..], None), (&NAMED[..], Some(&["b", "a", "c"][..]))] {
        for text in texts {
            assert_eq!(read_matrices(text), Ok(vec![matrix(names, &[&[4, 0, 0], &[0, 3, 1]])]), "{text}");
        }
    }
}

#[test]
fn blank_lines_and_brackets_part_tables() {
    let expected = vec![matrix(None, &[&[4, 3], &[1, 2]]), matrix(None, &[&[7]])];
    let latex = r"\begin{matrix} 4 & 3 \\ 1 & 2 \end{matrix} \quad \begin{matrix} 7 \end{matrix}";
    for text in ["4 3\n1 2\n\n7", "[[[4, 3], [1, 2]], [[7]]]", "[[4, 3], [1, 2]]\n\n[[7]]", latex] {
        assert_eq!(read_matrices(text).as_ref(), Ok(&expected), "{text}");
    }
    let named = vec![matrix(Some(&["x_1", "y"]), &[&[4, 3]]), matrix(Some(&["z"]), &[&[7]])];
    assert_eq!(read_matrices("x₁\ty\n4\t3\n\t\nz\t\n7\t"), Ok(named));
}

#[test]
fn bad_tables_are_refused_at_their_place() {
    for (text, cause, place) in [
        ("1 2\n3", "rows of different lengths", "3"),
        ("1 2\n3 x", "‘x’ is not a whole number", "x"),
        ("1 4294967296", "‘4294967296’ is not a whole number", "4294967296"),
        ("x1 x_1\n1 2", "‘x_1’ is declared twice", "x1 x_1"),
        ("x y", "no matrix", "x y"),
    ] {
        let error = read_matrices(text).unwrap_err();
        assert!(error.to_string().starts_with(cause), "{error}");
        assert_eq!(&text[error.span().unwrap()], place);
    }
}

#[test]
fn a_column_of_words_is_named_as_the_cause() {
    let text = "x,y,comment\n4,0,pure\n2,3,mixed";
    let error = read_ideal(text).unwrap_err();
    assert!(error.to_string().starts_with("‘pure’ is not a whole number"), "{error}");
}

#[test]
fn a_first_row_with_words_in_it_is_no_title() {
    for (top, place) in [
        ("about 3,0", "about 3"),
        ("3,not yet known", "not yet known"),
        ("a,b\nnot yet known,0", "not yet known"),
        ("a,b\n3,none at all,really", "none at all"),
    ] {
        let text = format!("{top}\n1,2\n0,4");
        assert_eq!(&text[read_ideal(&text).unwrap_err().span().unwrap()], place);
    }
    assert!(outcome("generator,a,b\ng1,about 3,0\ng2,1,2\ng3,0,4").starts_with("error: ‘about 3’ is not"));
    assert_all_read_as("x_1*x_2^2 | x_1 x_2", &["My ideals, 2024\n1,2", "Homework 3, 2024\n1,2"]);
}

#[test]
fn generators_in_columns_are_not_taken_for_variables() {
    assert!(outcome(",g1,g2,g3\ns,3,0,1\nt,0,4,1").starts_with("error: ambiguous: ‘s’ labels a generator or names"));
    assert_all_read_as("s^3, t^4 | s t", &[",s,t\na,3,0\nb,0,4"]);
}

#[test]
fn a_lone_row_of_variables_is_a_header_only_in_a_spreadsheet() {
    for header in ["x,y,z\n", "x_1;x_2;\r\n\r\n", "\"a\"\t\"b\""] {
        let error = decode_ideal("Exponents.CSV", header.as_bytes()).unwrap_err();
        assert!(error.to_string().starts_with("a header with no rows"), "{header}: {error}");
        assert!(decode_ideal("ideal.txt", header.as_bytes()).is_ok());
    }
    for ideal in ["x^2,y^2\n", "xy,yz\n", "x,y\n1,2\n", "(x,y)"] {
        assert_eq!(decode_ideal("exponents.csv", ideal.as_bytes()).as_deref(), Ok(ideal));
    }
}

#[test]
fn a_bad_cell_is_blamed_and_not_the_label_of_a_row() {
    for text in [
        "generator,x,y\ng1,3,0\ng2,?,2\ng3,0,4",
        "generator,x,y\ng1,?,0\ng2,1,2",
        "generator,x,y\nfirst,3,0\nsecond,1,?",
        "g1 3 0 0\ng2 0 ? 0\ng3 0 0 2",
        "generator,x,y,note\ng1,3,0,?\ng2,0,4,?",
        ",x,y\ng1,3,0\ng2,0,?",
    ] {
        assert_eq!(&text[read_ideal(text).unwrap_err().span().unwrap()], "?", "{text}: {}", outcome(text));
    }
}
