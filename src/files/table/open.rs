//! Opening a table: finding it, settling how it is read, and showing it.

use schemars::JsonSchema;
use serde::Serialize;

use super::columns::Layout;
use super::header;
use super::infer::infer;
use super::read::{Rows, Typed};
use super::reading::Reading;
use super::shape::Shape;
use crate::error::{Question, Result};
use crate::files::fault::{ImportError, refusal};
use crate::files::formats::{Grid, Records};
use crate::files::options::{Column, TableOptions};
use crate::files::source::Source;
use crate::ledger::money::excerpt;
use crate::store;

const ROWS_PREVIEWED: usize = 8;

pub struct Table {
    shape: Shape,
    grid: Grid,
    /// No row is read while there are any.
    questions: Vec<ImportError>,
}

/// A file as it would be read, whether or not it would be accepted.
#[derive(Debug, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Preview {
    /// The fields that a column of this kind of table can feed.
    pub fields: &'static [Column],
    pub reading: Reading,
    /// The first below the header, with a cell for each of the reading's columns.
    pub rows: Vec<Vec<String>>,
    /// Those about the table as a whole. Its rows, and the ledger, may raise more.
    pub questions: Vec<Question>,
}

impl Table {
    pub fn open(source: &Source, options: &TableOptions, layout: Layout) -> Result<Self, ImportError> {
        let (grid, header) = header::find(source, options, layout)?;
        let mut shape = Shape::new(source.name(), grid.kind.clone(), header, options);
        let skipped = shape.above.len() + 1;
        let of_header =
            shape.columns.gap().or_else(|| shape.columns.twin()).map(|fault| fault.in_row(shape.header.number));
        let questions = match of_header.or_else(|| shape.apply_options().err()) {
            Some(question) => vec![question],
            None => infer(&mut shape, &|| body(source.name(), &grid, skipped), store::now())?,
        };
        let questions = questions.into_iter().map(|question| question.in_file(source.name())).collect();
        Ok(Self { shape, grid, questions })
    }

    pub fn read<Row>(self, typed: Typed<Row>) -> Result<Rows<Row>> {
        if !self.questions.is_empty() {
            return Err(refusal(self.questions));
        }
        let (records, reading) = (self.body()?, Reading::of(&self.shape, self.grid.is_cut_short));
        Ok(Rows::new(self.shape, records, reading, typed))
    }

    fn body(&self) -> Result<Records, ImportError> {
        body(&self.shape.file, &self.grid, self.shape.above.len() + 1)
    }
}

fn body(file: &str, grid: &Grid, skipped: usize) -> Result<Records, ImportError> {
    Ok(Box::new((grid.records)().map_err(|error| ImportError::file(file, error))?.skip(skipped)))
}

/// Fails only where the file shows no table at all, or several.
pub fn preview(source: &Source, options: &TableOptions, layout: Layout) -> Result<Preview> {
    let table = Table::open(source, options, layout)?;
    let reading = Reading::of(&table.shape, table.grid.is_cut_short);
    let rows = table.body()?.take(ROWS_PREVIEWED).flatten();
    let rows = rows
        .map(|record| (0..reading.columns.len()).map(|index| excerpt(&record.cell(index).shown())).collect())
        .collect();
    Ok(Preview { fields: layout.fields(), reading, rows, questions: refusal(table.questions).questions })
}
