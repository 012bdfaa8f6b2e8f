//! Findings for the page.

use super::Finding;
use crate::notation::Link;
use crate::notation::markup::{Prose, escape_html};

impl Finding {
    /// A figure gives its description, which stands in for it.
    pub fn html(&self) -> String {
        match self {
            Self::Text(prose) => format!("<p>{}</p>", prose.html()),
            Self::Table { caption, head, rows } => {
                let heading = |cell: &String| format!(r#"<th scope="col">{}</th>"#, escape_html(cell));
                let (caption, head) = (escape_html(caption), head.iter().map(heading).collect::<String>());
                let rows: String = rows.iter().map(|cells| row(cells)).collect();
                format!(
                    r#"<div class="lab-table" role="group" tabindex="0" aria-label="Table"><table><caption>{caption}</caption>
                    <thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table></div>"#
                )
            }
            Self::Ideals { caption, items } => {
                let items = items.iter().map(|(remark, sample)| {
                    let (link, ideal) = (Link::to_ideal(&sample.text()), Prose::from(sample.formula()).html());
                    format!(r#"<li><a href="{link}">{remark}</a>: {ideal}</li>"#)
                });
                format!(r#"<p>{}</p><ul class="lab-ideals">{}</ul>"#, escape_html(caption), items.collect::<String>())
            }
            Self::Detail { summary, lines } => {
                let (summary, lines) = (escape_html(summary), escape_html(&lines.join("\n")));
                format!(r#"<details><summary>{summary}</summary><pre tabindex="0">{lines}</pre></details>"#)
            }
            Self::Figure { description, .. } => escape_html(description),
        }
    }
}

fn row(cells: &[String]) -> String {
    let cell = |(column, text): (usize, &String)| match column {
        0 => format!(r#"<th scope="row">{}</th>"#, escape_html(text)),
        _ => format!("<td>{}</td>", escape_html(text)),
    };
    format!("<tr>{}</tr>", cells.iter().enumerate().map(cell).collect::<String>())
}
