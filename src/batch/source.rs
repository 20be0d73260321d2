//! A list, read and narrowed as the settings say.

use std::collections::HashMap;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::comparison::{Comparison, Scope};
use super::names::Names;
use super::{ListFile, fields};
use crate::base::diagnostic::{input_error, warning};
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::files;
use crate::base::notice::Notice;
use crate::base::remedy::{choose, named, switch_on};
use crate::list::{Cells, Content, List, ListOptions, MAX_FILE_SIZE, Problem, Row, Selection};
use crate::settings::Settings;

/// A list and the choice among its rows, before any label is laid out.
#[derive(Debug)]
pub struct Source {
    list: List,
    selection: Selection,
    comparison: Comparison,
    /// The rows that are left out because their labels are as they were, in rising order.
    unchanged: Vec<u32>,
    /// By row, where the settings give a number of their own.
    copies: HashMap<u32, usize>,
    /// Those about the list, and then those about the choice of rows.
    notices: Vec<Notice>,
    list_notices: usize,
    settings: Settings,
    pub(super) file: ListFile,
    /// No output may replace these.
    pub(super) files: Vec<PathBuf>,
}

impl Source {
    /// Reads a list from a file. `-` is standard input.
    ///
    /// # Errors
    ///
    /// Fails as [`List::open`] does, or if a setting that chooses rows is invalid.
    pub fn open(path: impl AsRef<Path>, settings: &Settings) -> Result<Self> {
        Self::new(&ListFile::open(path)?, settings)
    }

    /// Reads a list from any reader. `name` stands for the list in messages and journals.
    ///
    /// # Errors
    ///
    /// Fails as [`List::read`] does, or if a setting that chooses rows is invalid.
    pub fn read(name: &str, bytes: impl Read, settings: &Settings) -> Result<Self> {
        Self::new(&ListFile::read(name, bytes)?, settings)
    }

    /// The cells of a list that [`Source::read`] refuses, so that its owner can choose the columns.
    ///
    /// # Errors
    ///
    /// Fails if the bytes cannot be read as a table, or are past the size limit.
    pub fn cells_of(bytes: impl Read, settings: &Settings) -> Result<Cells> {
        Cells::read(&files::read_all(bytes, MAX_FILE_SIZE)?, &settings.list_options()?)
    }

    /// Leaves out the items whose labels would be the same from this older list.
    ///
    /// # Errors
    ///
    /// Fails if the older list cannot be read.
    pub fn changed_since(mut self, name: &str, older: impl Read) -> Result<Self> {
        let options = for_older(&self.settings.list_options()?);
        self.selection.changed_since = Some(List::read(name, older, &options)?);
        Ok(self)
    }

    /// Reads a list from a file's contents, which can then be read again with other settings.
    ///
    /// # Errors
    ///
    /// Fails as [`List::read`] does, or if a setting that chooses rows is invalid.
    pub fn new(file: &ListFile, settings: &Settings) -> Result<Self> {
        let values = &settings.values;
        let options = settings.list_options()?;
        let mut notices = fields::unshown_of_a_list(settings)?;
        let list = file.list(&options)?;
        notices.extend_from_slice(list.notices());
        let copies: HashMap<u32, usize> = values.row_copies.iter().map(|it| (it.row, it.copies)).collect();
        if let Some(row) = list.first_missing(copies.keys().copied().collect()) {
            return Err(
                input_error!(CopiesForEmptyRow, list = list.name(), row).with_remedy(named("row_copies"))
            );
        }
        let older = values.changed_since.as_deref().map(ListFile::open).transpose()?;
        let selection = Selection {
            rows: values.rows.clone(),
            values: values.r#where.clone(),
            skip_hidden: values.skip_hidden,
            changed_since: older.as_ref().map(|older| older.list(&for_older(&options))).transpose()?,
        };
        let list_notices = notices.len();
        let hidden = list.hidden_products(&selection)?;
        if hidden > 0 {
            notices.push(
                warning!(HiddenRowsIncluded, count = hidden).with_remedy(switch_on("skip_hidden")).into(),
            );
        }
        let comparison = Comparison::new(Scope::List(&file.identity), settings)?;
        let files = older.iter().chain([file]).filter_map(|file| file.path.clone()).collect();
        let mut source = Self {
            list,
            selection,
            comparison,
            unchanged: Vec::new(),
            copies,
            notices,
            list_notices,
            settings: settings.clone(),
            file: file.clone(),
            files,
        };
        if values.changed {
            let rows = source.completed_rows(Names::new(&values.font))?;
            let (unchanged, notes) = source.comparison.unchanged_rows(rows.filter_map(Row::into_item));
            source.unchanged = unchanged;
            source.notices.extend(notes.into_iter().map(Notice::from));
        }
        Ok(source)
    }

    /// What the list is called in messages.
    pub fn name(&self) -> &str {
        self.list.name()
    }

    /// The cells of all the rows, chosen or not, and the columns that are used.
    pub fn cells(&self) -> Cells {
        self.list.cells()
    }

    /// How many of the list's products have no barcode, and could be given one by a [`Numbering`](super::Numbering).
    #[cfg(feature = "history")]
    #[doc(hidden)]
    pub fn count_without_barcode(&self) -> usize {
        if self.settings.has("in_store") { 0 } else { self.list.gaps().gaps.len() }
    }

    /// What was decided about the list as a whole.
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }

    /// [`Source::notices`] without those about the choice of rows, for a caller that chooses rows in its own way.
    #[doc(hidden)]
    pub fn list_notices(&self) -> &[Notice] {
        &self.notices[..self.list_notices]
    }

    /// The numbers of all rows in the order that they are printed, if the settings sort them.
    ///
    /// # Errors
    ///
    /// Fails if the list does not have the column to sort by.
    #[doc(hidden)]
    pub fn order(&self) -> Result<Option<Vec<u32>>> {
        let values = &self.settings.values;
        match &values.sort {
            Some(column) => self.list.order(column, values.reverse).map(Some),
            None if values.reverse => {
                Err(input_error!(ReverseNeedsSort).with_remedy(choose("sort", "HEADER")))
            }
            None => Ok(None),
        }
    }

    /// The chosen rows, with the fields and copies that the settings give to each.
    ///
    /// # Errors
    ///
    /// Fails if the settings choose rows by a column that the list does not have. A bad row is no error.
    pub fn rows(&self) -> Result<impl Iterator<Item = Row>> {
        self.rows_with(Names::for_layout(&self.list, &self.settings.values.font))
    }

    /// As [`Source::rows`], but faster, for a caller that draws no labels. If these items are printed, a long name
    /// is shortened without regard to the rows that were not chosen.
    ///
    /// # Errors
    ///
    /// Fails as [`Source::rows`] does.
    #[doc(hidden)]
    pub fn rows_without_layout(&self) -> Result<impl Iterator<Item = Row>> {
        self.rows_with(Names::new(&self.settings.values.font))
    }

    fn rows_with<'a>(&'a self, names: Names<'a>) -> Result<impl Iterator<Item = Row>> {
        let compared = |mut row: Row| {
            if let Content::Item(item) = &row.content {
                for surprise in self.comparison.surprises(item) {
                    row.warnings.push(Problem::new(
                        "far from its last label",
                        Error::from_diagnostic(ErrorKind::Input, surprise),
                    ));
                }
            }
            row
        };
        let rows = self.completed_rows(names)?;
        Ok(rows.filter(|row| self.unchanged.binary_search(&row.number).is_err()).map(compared))
    }

    fn completed_rows<'a>(&'a self, mut names: Names<'a>) -> Result<impl Iterator<Item = Row>> {
        let complete = move |mut row: Row| {
            let Content::Item(item) = row.content else { return row };
            let item = names.prepare(item, row.number, &mut row.warnings);
            let content = match (fields::completed(item, &self.settings), self.copies.get(&row.number)) {
                (Ok(item), Some(&copies)) => Content::Item(item.with_copies(copies)),
                (Ok(item), None) => Content::Item(item),
                (Err(error), _) => Content::Invalid(Problem::new("a field is wrong", error)),
            };
            Row { content, ..row }
        };
        Ok(self.list.select(&self.selection)?.map(complete))
    }
}

/// An edited cell is one of the newer list.
fn for_older(options: &ListOptions) -> ListOptions {
    ListOptions { cells: Vec::new(), ..options.clone() }
}
