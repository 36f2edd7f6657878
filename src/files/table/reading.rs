//! How a table was read, for the person who has to trust it.

use schemars::JsonSchema;
use serde::Serialize;

use super::shape::Shape;
use crate::files::options::Column;

const ROWS_NAMED: usize = 10;

#[derive(Debug, Clone, Default, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Reading {
    /// The system whose export it is known as.
    pub system: Option<&'static str>,
    pub sheet: Option<String>,
    /// In the file's order.
    pub columns: Vec<ColumnRead>,
    pub left_out: Vec<LeftOut>,
    pub notes: Vec<String>,
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct ColumnRead {
    pub heading: String,
    /// Null if the column was passed over.
    pub field: Option<Column>,
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct LeftOut {
    pub reason: String,
    pub count: u64,
    pub first_rows: Vec<u64>,
}

impl Reading {
    pub(super) fn of(shape: &Shape, is_cut_short: bool) -> Self {
        let columns = &shape.columns;
        let field = |index| {
            columns.field_at(index).or(shape.minus.iter().any(|test| test.index == index).then_some(Column::Direction))
        };
        let read = |index| ColumnRead { heading: columns.name(index).to_owned(), field: field(index) };
        let negative: Vec<String> =
            shape.minus.iter().filter(|test| !test.is_negated).map(|test| format!("{:?}", test.value)).collect();
        let notes = [
            shape.is_in_cents().then(|| "The amounts are in minor units, such as cents.".to_owned()),
            (!negative.is_empty()).then(|| format!("Rows with {} count as negative.", negative.join(" or "))),
            shape.fills.first().map(|index| format!("An empty {:?} repeats the one above it.", columns.name(*index))),
            is_cut_short.then(|| "The file's last page says that more follow, and they are not in it.".to_owned()),
        ];
        Self {
            system: columns.system.map(|system| system.name),
            sheet: shape.kind.name().map(str::to_owned),
            columns: (0..columns.headings.len()).map(read).collect(),
            left_out: Vec::new(),
            notes: notes.into_iter().flatten().collect(),
        }
    }

    pub fn leave_out(&mut self, row: u64, reason: &str) {
        let at = self.left_out.iter().position(|other| other.reason == reason).unwrap_or_else(|| {
            self.left_out.push(LeftOut { reason: reason.to_owned(), count: 0, first_rows: Vec::new() });
            self.left_out.len() - 1
        });
        let LeftOut { count, first_rows, .. } = &mut self.left_out[at];
        *count += 1;
        first_rows.extend((first_rows.len() < ROWS_NAMED).then_some(row));
    }

    pub fn sentences(&self) -> Vec<String> {
        let fed = self.columns.iter().filter_map(|column| Some(format!("{} from {:?}", column.field?, column.heading)));
        let passed =
            self.columns.iter().filter(|column| column.field.is_none()).map(|column| format!("{:?}", column.heading));
        let (fed, passed) = (fed.collect::<Vec<_>>().join(", "), passed.collect::<Vec<_>>().join(", "));
        let system = self.system.map(|name| format!(" as {name}")).unwrap_or_default();
        let sheet = self.sheet.as_ref().map(|name| format!(" in {name:?}")).unwrap_or_default();
        let left_out = self.left_out.iter().map(|LeftOut { reason, count, first_rows }| {
            let rows: Vec<String> = first_rows.iter().map(u64::to_string).collect();
            let (rows, more) = (rows.join(", "), if *count > rows.len() as u64 { ", …" } else { "" });
            format!("Left out {count} {} ({rows}{more}): {reason}.", if *count == 1 { "row" } else { "rows" })
        });
        let mut sentences = vec![format!("Read{system}{sheet}: {fed}.")];
        sentences.extend((!passed.is_empty()).then(|| format!("Passed over: {passed}.")));
        sentences.extend(self.notes.iter().cloned().chain(left_out));
        sentences.extend(self.left_out.is_empty().then(|| "No row was left out.".to_owned()));
        sentences
    }
}
