//! `table-ideals export`. The test that needs pdflatex is opt-in: `scripts/test --external`.
#![cfg(feature = "cli")]

mod common;

use std::fs;
use std::path::Path;
use std::process::Command;

use common::run;

const EXAMPLE: &str = "x1^9, x2^5, x3^7, x1^6 x2^2, x1^4 x2^2 x3";

fn export(arguments: &[&str]) -> String {
    let output = run(&[&["export"], arguments].concat(), "");
    assert_eq!(output.code, 0, "{arguments:?}: {}", output.stderr);
    output.stdout
}

#[test]
fn every_format_with_comments_starts_with_the_link_back() {
    let link = "https://example.org/t/#ideal=x%5E2,y%5E3";
    let comments = [("latex", "%"), ("latex-document", "%"), ("tikz", "%"), ("svg", "<!--"), ("macaulay2", "--")];
    for (format, comment) in comments.into_iter().chain([("singular", "//"), ("sage", "#"), ("oscar", "#")]) {
        let document = export(&["-f", format, "--site", "https://example.org/t/", "x^2,y^3"]);
        assert!(document.starts_with(&format!("{comment} {link}")), "{document}");
    }
}

#[test]
fn a_site_cannot_end_its_comment() {
    let svg = export(&["-f", "svg", "--site", "a--><script>\n", "x^2"]);
    assert_eq!(svg.matches("-->").count(), 1);
}

#[test]
fn svg_and_tikz_show_the_papers_table_in_the_same_order() {
    let entries = ["5", "9", "7", "3", "3", "0", "0", "2", "6"];
    let svg = export(&["-f", "svg", EXAMPLE]);
    let texts: Vec<&str> = svg.split("</text>").filter_map(|part| part.rsplit('>').next()).map(str::trim).collect();
    assert!(texts.windows(9).any(|run| run == entries), "{texts:?}");
    let tikz = export(&["-f", "tikz", EXAMPLE]);
    let nodes: Vec<&str> = tikz.split('$').skip(1).step_by(2).collect();
    assert_eq!(nodes[..3], ["x_{2}", "x_{1}", "x_{3}"]);
    assert_eq!(nodes[3..12], entries);
}

#[test]
fn a_figure_follows_its_step() {
    assert!(export(&["-f", "tikz", &EXAMPLE.replace("x1^4", "x1^3")]).contains(r"5\neq 6"));
    assert!(!export(&["-f", "tikz", "--step", "3", EXAMPLE]).contains(r"\node"));
    let output = run(&["export", "-f", "svg", "--step", "18", EXAMPLE], "");
    assert!(output.code == 2 && output.stderr.contains("from 1 to 17"));
}

#[test]
fn the_hills_are_drawn_for_an_ideal_at_any_step_and_for_a_table() {
    let hills = |arguments: &[&str]| export(&[&["-f", "tikz", "--figure", "pieces"], arguments].concat());
    // The three boxes have the degrees 0 to 15, 2 to 13 and 6 to 9.
    let centres = |arguments: &[&str]| hills(arguments).matches(r"\text{7.5}").count();
    assert_eq!(
        [centres(&["--step", "5", EXAMPLE]), centres(&["--step", "6", EXAMPLE]), centres(&[EXAMPLE])],
        [0, 1, 3]
    );
    assert_eq!(centres(&["--table", "[[5,9,7],[3,3,0],[0,2,6]]"]), 3);
    assert!(hills(&["x^5, y^3, z^3, x*y, x*z"]).contains("2.5 (+0.5)"));
    let output = run(&["export", "-f", "svg", "--figure", "pieces", "x^3, y^3, x*y"], "");
    assert!(output.code == 2 && output.stderr.contains("fails only by a colour's sum"), "{}", output.stderr);
}

#[test]
fn the_last_table_shows_every_component_that_fails() {
    let table = export(&["-f", "tikz", "a^5, b^7, a^2 b^3, c^3, d^9, c d^2"]);
    assert!(table.contains(r"5\neq 4") && table.contains(r"3\neq 7"), "{table}");
}

#[test]
fn exported_json_opens_again() {
    let version_1 =
        r#"{"version":1,"verdict":"table","variables":["y","x"],"characteristic":7,"generators":[[4,0],[0,7],[2,3]]}"#;
    assert!(run(&["classify", version_1], "").stdout.starts_with("K = (y^4, x^7, y^2*x^3) ⊂ 𝔽_7[y, x]"));
    for ideal in [EXAMPLE, "x^3, y^3, x*y", "x^4, y^4, x^3*y, x*y^3", "ZZ/5[b, ab, y_(1,2)]/(ab^2)", "QQ[x]/(0)", "1"] {
        let json = export(&["-f", "json", ideal]);
        let spread_out = json.replace("[[", "[\n  [ ").replace("\":", "\": ");
        for file in [&json, &spread_out] {
            let again = run(&["export", "-f", "json", "--file", "-"], file);
            assert_eq!(again.stdout, json, "{}", again.stderr);
        }
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn pdflatex_compiles_every_document_and_figure() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("latex");
    fs::create_dir_all(&folder).unwrap();
    let compile = |name: &str, source: &str| {
        fs::write(folder.join(format!("{name}.tex")), source).unwrap();
        let arguments = ["-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", name];
        let output = Command::new("pdflatex").args(arguments).current_dir(&folder).output().unwrap();
        assert!(output.status.success(), "{name}: {}", String::from_utf8_lossy(&output.stdout));
    };
    let ideals = [
        EXAMPLE,
        "x^2, x^3, y^9, x*y, z^2",
        "x^4, y^4, x^3*y, x*y^3",
        "x^3, y^3, x*y",
        "x*y",
        "x, 1",
        "R = QQ[input, alpha, y_(1,2), ω, end_10]; ideal(input^4, alpha^3, y_(1,2)^3, ω^2, end_10, input*alpha, input*y_(1,2))",
        "x^4294967294, y^4294967295, x^4294967293*y",
        "x1^2, ..., x40^2",
        "x^2, x y^2, y^4, y z, z^2, a^5, b^7, a^2 b^3",
        "x^3, y^3, z^3, x y z",
        "ZZ/11[x,y,z]/(x^10, y^10, z^10, x^3 y^3 z^3)",
        "Take $(x^4,y^7,x^2y^3)$ to the third.",
        "x^a, y^b, z^c, x^(a-b+γ) y^(b-β), y^(b-β) z^(c-γ)",
        "x^a, y^b, z^c, x^p y^q z^r where p < q",
        "x^a, y^a, x y",
    ];
    let tables = [
        "w x y z\n10 8 7 9\n2 3 1 1\n0 5 2 1\n0 0 2 4",
        "[[12,7,5,4],[3,4,3,2],[0,3,2,1]]",
        "[[5,7,9],[2,3,2],[0,0,4]]",
        "[[3,3],[3,3]]",
    ];
    let inputs = ideals.map(|ideal| vec![ideal]).into_iter().chain(tables.map(|table| vec!["--table", table]));
    let mut pieces = Vec::new();
    for (number, input) in inputs.enumerate() {
        compile(&format!("document-{number}"), &export(&[&["-f", "latex-document"], &input[..]].concat()));
        pieces.push(export(&[&["-f", "latex"], &input[..]].concat()));
    }
    compile("proof", &export(&["-f", "latex-proof", "x^2, x y^2, y^4, y z, z^2", "--char", "2"]));
    for (figure, ideal) in [
        ("table", EXAMPLE),
        ("complex", EXAMPLE),
        ("hilbert", EXAMPLE),
        ("pieces", EXAMPLE),
        ("pieces", ideals[6]),
        ("staircase", EXAMPLE),
        ("staircase", ideals[2]),
    ] {
        pieces.insert(0, export(&["-f", "tikz", "--figure", figure, ideal]));
    }
    let preamble = r"\documentclass{article}\usepackage{amsmath,amssymb,tikz}\begin{document}";
    compile("fragments", &format!("{preamble}\n{}\n\\end{{document}}\n", pieces.join("\n")));
    let own_theorems = preamble.replace(r"\begin", r"\usepackage{amsthm}\newtheorem{proposition}{Proposition}\begin");
    compile("paper", &format!("{own_theorems}\n{}\n\\end{{document}}\n", export(&["-f", "latex", ideals[9]])));
}
