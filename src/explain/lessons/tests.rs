use super::*;
use crate::draft::Draft;
use crate::explain::Term;
use crate::explain::glossary::GLOSSARY;
use crate::markup::Piece;
use crate::read::read_ideal;
use crate::recognise::recognise;

fn whole_text(topic: Topic) -> Prose {
    let sentences = |passage| match passage {
        Passage::Heading(heading) => vec![Prose::text(heading)],
        Passage::Paragraph(paragraph) => vec![paragraph],
        Passage::List(items) | Passage::NumberedList(items) => items,
        Passage::Illustration(_) | Passage::Exhibit => Vec::new(),
    };
    (topic.lesson().passages)().into_iter().flat_map(sentences).fold(Prose::default(), Prose::then)
}

fn marked_terms(prose: &Prose) -> impl Iterator<Item = &'static Term> {
    prose.0.iter().filter_map(|piece| match piece {
        Piece::Term { term, .. } => Some(Term::named(term).unwrap_or_else(|| panic!("{term} is not defined"))),
        _ => None,
    })
}

fn is_matrix(text: &str) -> bool {
    Draft::parse(text).unwrap().grids().is_ok()
}

fn is_table_ideal(text: &str) -> bool {
    recognise(read_ideal(text).unwrap().into_ideal()).verdict().table().is_some()
}

#[test]
fn every_trial_and_illustration_can_be_read() {
    for topic in Topic::ALL {
        let is_of_tables = matches!(topic, Topic::Tables | Topic::Ideals | Topic::Reduction);
        for Example { text, .. } in topic.lesson().trials {
            assert!(if is_of_tables { is_matrix(text) } else { read_ideal(text).is_ok() }, "{text}");
        }
        for passage in (topic.lesson().passages)() {
            let Passage::Illustration(illustration) = passage else { continue };
            assert!(match illustration {
                Illustration::Boxes(ideal)
                | Illustration::BoxesOfTable(ideal)
                | Illustration::BlockMatrix { ideal, .. } => is_table_ideal(ideal),
                Illustration::Gluing(ideal) => read_ideal(ideal).is_ok() && !is_table_ideal(ideal),
                Illustration::Matrices(matrices) => matrices.iter().all(|matrix| is_matrix(matrix.text)),
            });
        }
    }
}

#[test]
fn recognition_opens_on_an_example_that_succeeds() {
    assert!(is_table_ideal(Topic::Recognition.lesson().trials[0].text));
}

#[test]
fn the_words_on_three_boxes_agree_with_their_figure() {
    let derivation = recognise(read_ideal(boxes::THREE_BOXES).unwrap().into_ideal());
    let table = &derivation.verdict().table().unwrap().tables()[0];
    assert_eq!(table.rows(), [[6, 5, 8], [4, 1, 3], [0, 2, 4]]);
    let words = whole_text(Topic::Boxes).to_string();
    for (number, part) in table.boxes().iter().enumerate() {
        let claim = format!("box {number} has the sides {}", crate::explain::boxes::sides(part, " × "));
        assert!(words.contains(&claim), "{claim}");
    }
}

#[test]
fn a_term_is_marked_in_its_own_lesson_and_used_in_no_earlier_one() {
    for term in GLOSSARY {
        let is_marked = |topic| marked_terms(&whole_text(topic)).any(|marked| marked.name == term.name);
        assert!(is_marked(term.lesson), "{} is not introduced", term.name);
        let definition = (term.definition)();
        assert!(marked_terms(&definition).all(|used| used.lesson <= term.lesson), "{definition}");
        for earlier in Topic::ALL.into_iter().filter(|&topic| topic < term.lesson) {
            // The first two lessons say what table ideals are for before the third can say what they are.
            let words = whole_text(earlier).to_string().to_lowercase().replace("table ideal", "");
            let is_used = is_marked(earlier) || words.contains(&format!(" {}", term.name.to_lowercase()));
            assert!(!is_used, "{} in {earlier:?}", term.name);
        }
    }
}

#[test]
fn links_open_a_lesson_by_its_name_or_by_its_first_number() {
    for (position, topic) in Topic::ALL.into_iter().enumerate() {
        assert_eq!(topic.number(), position + 1);
        assert_eq!(Topic::in_link(topic.link().get("lesson").unwrap()), topic);
    }
    for (value, title) in [
        ("0", "Monomial ideals and staircases"),
        ("1", "Monomial ideals and staircases"),
        ("2", "Tables and colours"),
        ("3", "From table to ideal"),
        ("4", "Many tables, one ideal"),
        ("5", "The weighted complex"),
        ("6", "First variables and colon ideals"),
        ("7", "Hilbert series and Lefschetz"),
        ("8", "What the learning models saw"),
        ("9", "Why the colours balance"),
        ("10", "Why the colours balance"),
        ("no such lesson", "Monomial ideals and staircases"),
    ] {
        assert_eq!(Topic::in_link(value).lesson().title, title);
    }
}
