//! The zip archive of an xlsx or ods file, checked against limits before anything is built from it.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::broken;
use crate::base::error::Result;
use crate::base::files::MIB;
use crate::list::file::table::{Limit, over_limit};

const MAX_UNPACKED_MIB: u64 = 512;
/// A reader holds a whole text or tag in memory, however long it is.
const MAX_XML_TOKEN_MIB: u64 = 16;

/// The limits of a part that the workbook reader keeps in memory, where a tag of five bytes takes many more.
struct PartLimit {
    /// How the part's name ends, in small letters.
    ending: &'static str,
    max_mib: u64,
    max_tags: usize,
}

const PART_LIMITS: [PartLimit; 5] = [
    // Four tags make one text.
    PartLimit { ending: "sharedstrings.xml", max_mib: 192, max_tags: 16_000_000 },
    PartLimit { ending: "sharedstrings.bin", max_mib: 64, max_tags: usize::MAX },
    PartLimit { ending: "styles.xml", max_mib: 64, max_tags: 1_000_000 },
    PartLimit { ending: "workbook.xml", max_mib: 64, max_tags: 1_000_000 },
    PartLimit { ending: "workbook.xml.rels", max_mib: 64, max_tags: 1_000_000 },
];

pub(super) struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// The name of each part, in small letters and with forward slashes.
    names: Vec<String>,
    pub(super) unpacked_size: u64,
}

impl<'a> Archive<'a> {
    /// Sizes in an archive's index may lie, so each part is also unpacked and counted.
    pub(super) fn open(bytes: &'a [u8]) -> Result<Self> {
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(broken)?;
        check_unpacked_size(zip.decompressed_size().unwrap_or(0))?;
        let mut names = Vec::new();
        let mut unpacked_size = 0;
        for index in 0..zip.len() {
            let part = zip.by_index(index).map_err(broken)?;
            let name = String::from_utf8_lossy(part.name_raw()).to_lowercase().replace('\\', "/");
            unpacked_size += check_part(part, &name, unpacked_size)?;
            names.push(name);
        }
        Ok(Self { zip, names, unpacked_size })
    }

    pub(super) fn has(&self, path: &str) -> bool {
        self.index_of(path).is_some()
    }

    /// The part with this path, in any folder.
    pub(super) fn part(&mut self, path: &str) -> Option<impl Read> {
        let index = self.index_of(path)?;
        self.zip.by_index(index).ok()
    }

    /// Of several, the one nearest to the top: an embedded chart has a `content.xml` too.
    pub(super) fn index_of(&self, path: &str) -> Option<usize> {
        let path = path.trim_start_matches(['.', '/']).to_lowercase();
        let is_it = |name: &str| {
            name.strip_suffix(&path).is_some_and(|folder| folder.is_empty() || folder.ends_with('/'))
        };
        let matches = (0..self.names.len()).filter(|&index| is_it(&self.names[index]));
        matches.min_by_key(|&index| self.names[index].len())
    }
}

fn check_unpacked_size(size: u128) -> Result<()> {
    if size > u128::from(MAX_UNPACKED_MIB * MIB) {
        return Err(over_limit(MAX_UNPACKED_MIB as usize, Limit::UnpackedSize));
    }
    Ok(())
}

/// Gives the part's true size.
fn check_part(mut part: impl Read, name: &str, size_before: u64) -> Result<u64> {
    let limit = PART_LIMITS.iter().find(|limit| name.ends_with(limit.ending));
    let is_xml = name.ends_with(".xml") || name.ends_with(".rels");
    let mut buffer = vec![0; 64 * 1024];
    let mut size = 0;
    let mut tags = 0;
    let mut last_tag_at = 0;
    loop {
        let length = part.read(&mut buffer).map_err(broken)?;
        if length == 0 {
            return Ok(size);
        }
        let chunk = &buffer[..length];
        if let Some(at) = memchr::memrchr(b'<', chunk) {
            last_tag_at = size + at as u64;
        }
        size += length as u64;
        check_unpacked_size((size_before + size).into())?;
        if is_xml && size - last_tag_at > MAX_XML_TOKEN_MIB * MIB {
            return Err(over_limit(MAX_XML_TOKEN_MIB as usize, Limit::TextSize));
        }
        let Some(limit) = limit else { continue };
        tags += memchr::memchr_iter(b'<', chunk).count();
        if size > limit.max_mib * MIB {
            return Err(over_limit(limit.max_mib as usize, Limit::PartSize(limit.ending)));
        }
        if tags > limit.max_tags {
            return Err(over_limit(limit.max_tags, Limit::Tags(limit.ending)));
        }
    }
}
