//! The web page and the SCORM package that `gj convert` writes. tests/browser/platforms.spec.js runs them.

use std::fs;
use std::io::{Cursor, read_to_string};

use garey_johnson::export::packaging::{ContentKind, PackagedContent, Packaging};

use super::files::GIVEN;
use super::scratch_folder;
use crate::cli::gj;

/// The parts of the one-file edition that packaging looks for.
const EDITION: &str = r#"<!doctype html><meta charset="utf-8"><script>"meta[name=garey-johnson-content]"</script>"#;

#[test]
fn a_web_page_holds_only_its_latest_content_and_can_be_opened_again() {
    let site = scratch_folder("packaging");
    let convert = |input: &str| gj(&["convert", "-", "--to", "standalone", "--site", site.to_str().unwrap()], input);
    let as_json = |input: &str| gj(&["convert", "-", "--to", "json"], input).out;
    assert!(convert(GIVEN).err.contains("standalone.html"));
    fs::write(site.join("standalone.html"), r#"<!doctype html><meta charset="utf-8">"#).unwrap();
    assert!(convert(GIVEN).err.contains("older release"));

    fs::write(site.join("standalone.html"), EDITION).unwrap();
    for content in [GIVEN, "#example=chain", "#lesson=two"] {
        let page = convert(content);
        assert_eq!(page.status, 0, "{}", page.err);
        assert_eq!(page.out.matches("<meta name=").count(), 1);
        assert_eq!(as_json(&page.out), as_json(content));
        fs::write(site.join("standalone.html"), page.out).unwrap();
    }
    assert_eq!(gj(&["convert", "-", "--to", "scorm"], GIVEN).status, 2);
}

#[test]
fn a_package_has_a_manifest_that_names_its_page() {
    let content = PackagedContent { kind: ContentKind::Homework, title: "Q&A <1>".into(), fragment: "a&\">".into() };
    let mut package = zip::ZipArchive::new(Cursor::new(Packaging::Scorm.write(EDITION, &content).unwrap())).unwrap();
    let mut file = |name: &str| read_to_string(package.by_name(name).unwrap()).unwrap();
    let manifest = file("imsmanifest.xml");
    assert!(manifest.contains(r#"adlcp:scormtype="sco" href="index.html""#));
    assert!(manifest.contains("<title>Q&amp;A &lt;1&gt;</title>"));
    assert!(file("index.html").contains(r#"#a&amp;&quot;&gt;" data-scorm="homework">"#));
}
