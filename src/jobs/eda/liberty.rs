//! Reads a cell library from Liberty files, and writes it again for the tools, without its wire loads.

use crate::error::{Error, Result, refuse};
use crate::io;
use flate2::read::MultiGzDecoder;
use regex::{Captures, Regex};
use std::collections::{HashMap, HashSet};
use std::io::Read;
use std::path::Path;
use std::sync::LazyLock;

const MOST_BYTES: u64 = 1 << 31;
/// The mapper takes these from the first file for all.
const UNITS: [&str; 2] = ["time_unit", "capacitive_load_unit"];

/// A comment, a string, a mark or a word.
static TOKEN: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#"(?s)/\*.*?\*/|//[^\n]*|"(?:[^"\\]|\\.)*"|[(){}:;]|[^\s(){}:;"\\/]+"#).expect("a valid pattern")
});
static ARGUMENT: LazyLock<Regex> = LazyLock::new(|| Regex::new(r#"\(\s*"?([\w.]+)"?\s*\)"#).expect("a valid pattern"));

/// The cells of one or more Liberty files.
#[derive(Default)]
pub struct Library {
    /// Each file's text, for a tool that reads several.
    pub parts: Vec<String>,
    /// All cells in one text, for a tool that does not.
    pub joined: String,
    /// The operating conditions, as the first file states them.
    pub corner: String,
    /// Zero for a cell that states none.
    pub areas: HashMap<String, f64>,
}

impl Library {
    /// The files must share their units, and no cell.
    pub fn read(paths: &[&Path]) -> Result<Self> {
        let (mut library, mut first_units) = (Self::default(), None);
        for (index, path) in paths.iter().enumerate() {
            let (name, text) = (path.display(), text_of(path)?);
            let Some(group) = statements(&text).into_iter().find(|group| group.name == "library") else {
                refuse!("--liberty {name} has no library group: name a Liberty .lib or .lib.gz file");
            };
            let Some(body) = group.body else { refuse!("--liberty {name} ends within its library: copy it again") };
            let mut members = statements(body);
            members.retain(|member| !member.name.contains("wire_load"));

            let units = UNITS.map(|unit| value_of(&members, unit).map(comparable));
            if *first_units.get_or_insert_with(|| units.clone()) != units {
                let first = paths[0].display();
                refuse!("--liberty {name} has other units than {first}: name only the files of one library");
            }
            for cell in members.iter().filter(|member| member.name == "cell") {
                let area = value_of(&statements(cell.body.unwrap_or_default()), "area").map_or(Ok(0.0), str::parse);
                let Ok(area) = area else {
                    refuse!("--liberty {name} gives the cell {} an area that is no number: correct it", cell.value);
                };
                if library.areas.insert(cell.value.into(), area).is_some() && index > 0 {
                    refuse!("--liberty {name} repeats the cell {}: name each file once, for one corner", cell.value);
                }
            }

            if index == 0 {
                library.corner = corner(&members);
            }
            let kept: String = members.iter().map(|member| member.text).collect();
            let opened = format!("library ({}) {{\n{kept}\n", group.value);
            library.joined += &if index == 0 { opened.clone() } else { cells_and_templates(&members, index) };
            library.parts.push(opened + "}\n");
        }
        library.joined += "}\n";
        Ok(library)
    }
}

fn corner(members: &[Statement]) -> String {
    let name = value_of(members, "default_operating_conditions").map(String::from);
    let number = |key, unit| Some(format!("{} {unit}", value_of(members, key)?.parse::<f64>().ok()?));
    let stated: Vec<_> =
        [name, number("nom_voltage", "V"), number("nom_temperature", "degrees C")].into_iter().flatten().collect();
    if stated.is_empty() { "no corner stated".into() } else { stated.join(", ") }
}

fn text_of(path: &Path) -> Result<String> {
    let name = path.display();
    if !path.is_file() {
        refuse!("--liberty {name} is not a file: name a Liberty .lib or .lib.gz file");
    }
    let file = std::fs::File::open(path).map_err(Error::at(path))?;
    let reader: Box<dyn Read> = match io::extension(path).as_str() {
        "gz" => Box::new(MultiGzDecoder::new(file)),
        _ => Box::new(file),
    };
    let mut bytes = Vec::new();
    match reader.take(MOST_BYTES).read_to_end(&mut bytes) {
        Ok(length) if (length as u64) < MOST_BYTES => Ok(String::from_utf8_lossy(&bytes).into_owned()),
        Ok(_) => refuse!("--liberty {name} holds {} GiB or more: name a library without CCS data", MOST_BYTES >> 30),
        Err(error) => refuse!("--liberty {name} cannot be read ({error}): copy it again"),
    }
}

/// Files may give one name to different templates, so these get the file's `index` appended.
fn cells_and_templates(members: &[Statement], index: usize) -> String {
    let is_template = |member: &&Statement| member.name.ends_with("_template");
    let templates: HashSet<_> = members.iter().filter(is_template).map(|template| template.value).collect();
    // A `type` gives the width of a cell's bus.
    let wanted = members.iter().filter(|member| ["cell", "type"].contains(&member.name) || is_template(member));
    let text: String = wanted.map(|member| member.text).collect();
    let renamed = ARGUMENT.replace_all(&text, |found: &Captures| match templates.contains(&found[1]) {
        true => format!("({}_file{index})", &found[1]),
        false => found[0].to_owned(),
    });
    renamed.into_owned() + "\n"
}

/// So that `1, pF` equals `1.0000,"pf"`.
fn comparable(unit: &str) -> (Option<f64>, String) {
    let unit = unit.to_lowercase().replace([' ', ',', '"'], "");
    let (number, name) = unit.split_at(unit.find(char::is_alphabetic).unwrap_or(0));
    (number.parse().ok(), name.into())
}

/// `name : value;`, `name (value);` or `name (value) { body }`.
struct Statement<'a> {
    name: &'a str,
    value: &'a str,
    body: Option<&'a str>,
    /// All of it, up to the next statement.
    text: &'a str,
}

fn value_of<'a>(statements: &[Statement<'a>], name: &str) -> Option<&'a str> {
    statements.iter().find(|statement| statement.name == name).map(|statement| statement.value)
}

/// Those of one level. Libraries leave out semicolons, so a statement ends where the next begins.
fn statements<'a>(text: &'a str) -> Vec<Statement<'a>> {
    let tokens = outer_tokens(text);
    let token = |index: usize| tokens.get(index).map_or("", |&(_, token)| token);
    let begins =
        |&index: &usize| token(index).starts_with(char::is_alphabetic) && token(index + 1).starts_with([':', '(']);
    let starts: Vec<_> = (0..tokens.len()).filter(begins).collect();
    let ends = starts.iter().skip(1).map(|&next| tokens[next].0).chain([text.len()]);
    let inside = |token: &'a str, open: char, close: char| token.strip_prefix(open)?.strip_suffix(close);
    let statement = |(&index, end): (&usize, usize)| Statement {
        name: token(index),
        value: inside(token(index + 1), '(', ')').unwrap_or(token(index + 2)).trim().trim_matches('"'),
        body: inside(token(index + 2), '{', '}'),
        text: &text[tokens[index].0..end],
    };
    starts.iter().zip(ends).map(statement).collect()
}

/// Each with its position, and without comments. A pair of brackets with its content is one token.
fn outer_tokens(text: &str) -> Vec<(usize, &str)> {
    let (mut tokens, mut depth, mut start) = (Vec::new(), 0usize, 0);
    for token in TOKEN.find_iter(text).filter(|token| !token.as_str().starts_with('/')) {
        if depth == 0 {
            start = token.start();
        }
        match token.as_str() {
            "(" | "{" => depth += 1,
            ")" | "}" => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth == 0 {
            tokens.push((start, &text[start..token.end()]));
        }
    }
    tokens
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(texts: &[&str]) -> Result<Library> {
        let folder = tempfile::tempdir().unwrap();
        let paths: Vec<_> = (0..texts.len()).map(|index| folder.path().join(format!("{index}.lib"))).collect();
        paths.iter().zip(texts).for_each(|(path, text)| std::fs::write(path, text).unwrap());
        Library::read(&paths.iter().map(|path| path.as_path()).collect::<Vec<_>>())
    }

    #[test]
    fn a_cell_has_only_its_own_area() {
        let text = r#"/* cell (GHOST) */ library (l) {
            wire_load (small) { area : 9; }
            cell (FILL) { note : "area : 8; }"; pin (A[0:1]) { area : 7; } }
            cell ("DFF-1") { /* area : 6; */ leakage : 1
                area : "4.5" }
            cell (NAND) { // area : 5;
                pin (A) { } area:1e0/* unit */; } }"#;
        let areas = [("FILL", 0.0), ("DFF-1", 4.5), ("NAND", 1.0)].map(|(cell, area)| (cell.to_owned(), area));
        assert_eq!(read(&[text]).unwrap().areas, HashMap::from(areas));
    }

    #[test]
    fn files_that_are_no_whole_library_are_named() {
        let first = "library (a) { capacitive_load_unit (1,pf); cell (A) { area : 1; } }";
        read(&[first, "library (b) { capacitive_load_unit (1.000, \"pF\"); }"]).unwrap();
        for (second, mention) in [
            (first, "repeats the cell A"),
            ("library (b) { capacitive_load_unit (1,ff); }", "other units"),
            ("library (b) { capacitive_load_unit (1,pf); cell (B) { area : big; } }", "no number"),
            ("library (b) { cell (B) { }", "ends within"),
            ("module b; endmodule", "no library group"),
        ] {
            let message = read(&[first, second]).err().unwrap().to_string();
            assert!(message.contains("1.lib") && message.contains(mention), "{message}");
        }
    }
}
