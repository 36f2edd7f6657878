//! A table's headings, and the field that each feeds.

use std::collections::{BTreeMap, HashSet};

use crate::error::Choice;
use crate::files::fault::ImportError;
use crate::files::formats::Cell;
use crate::files::options::Column::{self, *};
use crate::files::options::{TableOptions, each};
use crate::files::values::fold;
use crate::files::vocabulary::{Heading, Meaning, System, Trust};
use crate::ledger::money::excerpt;

const MOST_CHOICES: usize = 20;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    Credits,
    /// The credit that orders used.
    Statement,
    Balances,
}

impl Layout {
    pub fn fields(self) -> &'static [Column] {
        match self {
            Self::Credits => &[
                UpstreamId, CustomerId, WebsiteId, Currency, Amount, Balance, Debit, Credit, Direction, Issued,
                Expires, Note,
            ],
            Self::Statement => &[OrderId, UpstreamId, Currency, Amount, Debit, Credit, Direction],
            Self::Balances => &[UpstreamId, CustomerId, Currency, Amount, Balance, Debit, Credit, Direction],
        }
    }

    /// At least one of these says what a row is about.
    pub fn keys(self) -> &'static [Column] {
        if self == Self::Statement { &[OrderId] } else { &[UpstreamId, CustomerId] }
    }

    /// What `--column` names.
    pub fn named(self, options: &TableOptions) -> Result<BTreeMap<Column, String>, ImportError> {
        let pair = |given: &str| {
            let field = |name: &str| self.fields().iter().find(|column| fold(column.as_str()) == fold(name));
            let parsed =
                given.split_once('=').and_then(|(name, heading)| Some((*field(name)?, heading.trim().to_owned())));
            parsed.filter(|(_, heading)| !heading.is_empty()).ok_or_else(|| {
                let fields: Vec<&str> = self.fields().iter().map(|column| column.as_str()).collect();
                let (given, fields) = (excerpt(given), fields.join(", "));
                ImportError::new(format!("--column {given:?} is not FIELD=HEADING; the fields are {fields}"))
            })
        };
        each(&options.columns).map(pair).collect()
    }
}

pub struct Columns {
    pub layout: Layout,
    pub headings: Vec<Heading>,
    pub system: Option<&'static System>,
    pub named: BTreeMap<Column, String>,
    pub indexes: BTreeMap<Column, usize>,
}

impl Columns {
    pub fn of(cells: &[Cell], layout: Layout, named: &BTreeMap<Column, String>, options: &TableOptions) -> Self {
        let mut headings: Vec<Heading> = cells.iter().map(|cell| Heading::of(&cell.shown())).collect();
        let mut seen = HashSet::new();
        for (number, heading) in (1..).zip(&mut headings) {
            if heading.text.is_empty() {
                heading.text = format!("column {number}");
            } else if !seen.insert(heading.text.clone()) {
                heading.text = format!("{} (column {number})", heading.text);
            }
        }
        let system = System::recognise(&mut headings);
        // `Credit amount` is the amount, unless it is one of a pair.
        if headings.iter().any(|heading| heading.meaning == Meaning::Is(Debit)) {
            let is_side = |it: &&mut Heading| it.meaning == Meaning::Is(Amount) && it.folded.starts_with("credit");
            headings.iter_mut().filter(is_side).for_each(|heading| heading.meaning = Meaning::Is(Credit));
        }
        let mut columns = Self { layout, headings, system, named: named.clone(), indexes: BTreeMap::new() };
        for name in each(&options.ignore) {
            if let Some(index) = columns.find(name) {
                columns.headings[index].meaning = Meaning::Harmless;
            }
        }
        for (column, heading) in named {
            let Some(index) = columns.find(heading) else { continue };
            let is_balance = columns.headings[index].meaning == Meaning::Is(Balance) && layout != Layout::Statement;
            columns.indexes.insert(if *column == Amount && is_balance { Balance } else { *column }, index);
        }
        columns.assign_all();
        columns
    }

    /// The columns that may say whose a row is.
    pub(super) fn owners(&self) -> Vec<(Column, usize)> {
        let of =
            |key: &Column| self.free(Meaning::Owner(*key)).into_iter().map(|index| (*key, index)).collect::<Vec<_>>();
        self.layout.keys().iter().flat_map(of).collect()
    }

    /// The headings of this meaning that feed no field, the best first.
    pub fn free(&self, meaning: Meaning) -> Vec<usize> {
        let is_free = |index: &usize| self.headings[*index].meaning == meaning && self.field_at(*index).is_none();
        let mut indexes: Vec<usize> = (0..self.headings.len()).filter(is_free).collect();
        indexes.sort_by_key(|index| (self.headings[*index].trust, self.headings[*index].rank));
        indexes
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        let folded = fold(name);
        let is_alike =
            |heading: &Heading| !folded.is_empty() && (heading.folded == folded || fold(&heading.text) == folded);
        let exact = self.headings.iter().position(|heading| heading.text == name);
        exact.or_else(|| self.headings.iter().position(is_alike))
    }

    /// By its heading or its field, for the option `flag`.
    pub fn require(&self, flag: &str, name: &str) -> Result<usize, ImportError> {
        let by_field = || self.indexes.iter().find(|(column, _)| column.as_str() == name).map(|(_, index)| *index);
        self.find(name).or_else(by_field).ok_or_else(|| self.absent(flag, name))
    }

    fn absent(&self, flag: &str, name: &str) -> ImportError {
        ImportError::new(format!("{:?}, which {flag} names, is not among {:?}", excerpt(name), self.first_names()))
    }

    fn first_names(&self) -> Vec<&str> {
        self.headings.iter().take(MOST_CHOICES).map(|heading| heading.text.as_str()).collect()
    }

    pub fn index(&self, column: Column) -> Option<usize> {
        self.indexes.get(&column).copied()
    }

    pub fn field_at(&self, index: usize) -> Option<Column> {
        self.indexes.iter().find(|(_, at)| **at == index).map(|(column, _)| *column)
    }

    pub fn name(&self, index: usize) -> &str {
        &self.headings[index].text
    }

    pub fn amount(&self) -> Option<usize> {
        self.index(Balance).or(self.index(Amount))
    }

    pub fn money(&self) -> impl Iterator<Item = usize> {
        [self.amount(), self.index(Credit), self.index(Debit)].into_iter().flatten()
    }

    pub fn keys(&self) -> impl Iterator<Item = usize> {
        self.layout.keys().iter().filter_map(|key| self.index(*key))
    }

    pub fn is_money_named(&self) -> bool {
        [Amount, Balance, Debit, Credit].iter().any(|column| self.named.contains_key(column))
    }

    pub fn has_core_heading(&self, column: Column) -> bool {
        self.index(column).is_some_and(|index| self.headings[index].trust == Trust::Core)
    }

    /// Whether the field's column is no guess: it was named, or has a core heading.
    pub fn is_core(&self, column: Column) -> bool {
        self.has_core_heading(column) || self.index(column).is_some_and(|index| self.is_named(index))
    }

    fn is_named(&self, index: usize) -> bool {
        self.named.values().any(|name| self.find(name) == Some(index))
    }

    /// Why these cannot be a table's headings, if they cannot.
    pub fn gap(&self) -> Option<ImportError> {
        if let Some(heading) = self.named.values().find(|heading| self.find(heading).is_none()) {
            return Some(self.absent("--column", heading));
        }
        let (missing, likely, more) = match (self.keys().next(), self.money().next()) {
            (None, _) if self.layout == Layout::Statement => {
                (&[OrderId][..], Vec::new(), ", or say with --balances that the file holds balances")
            }
            (None, _) => (self.layout.keys(), self.owners(), ""),
            (_, None) => {
                let likely = [Meaning::MaybeLeft, Meaning::MaybeMoney].map(|meaning| self.free(meaning)).concat();
                (&[Amount][..], likely.into_iter().map(|index| (Amount, index)).collect(), "")
            }
            _ => return None,
        };
        // `Issued` may head amounts.
        let free = (0..self.headings.len()).filter(|index| matches!(self.field_at(*index), None | Some(Issued)));
        let offered = if likely.is_empty() { free.map(|index| (missing[0], index)).collect() } else { likely };
        let fields = missing.iter().map(|column| column.as_str()).collect::<Vec<_>>().join(" or ");
        let (among, first) = (self.first_names(), missing[0]);
        let problem =
            format!("there is no {fields} column among {among:?}; name it with --column {first}=HEADING{more}");
        let choices = offered.into_iter().take(MOST_CHOICES).map(|(column, index)| self.choice(column, index));
        Some(ImportError::new(problem).offering(choices))
    }

    /// A question about a field whose heading is there twice.
    pub fn twin(&self) -> Option<ImportError> {
        self.indexes.iter().find_map(|(column, index)| {
            let Heading { folded, meaning, text, .. } = &self.headings[*index];
            let other = self.free(*meaning).into_iter().find(|other| self.headings[*other].folded == *folded)?;
            let question = ImportError::new(format!("the header has more than one {column} column; say which"));
            (!self.is_named(*index))
                .then(|| question.in_column(text).offering([*index, other].map(|index| self.choice(*column, index))))
        })
    }

    pub fn choice(&self, column: Column, index: usize) -> Choice {
        let field = match column {
            UpstreamId => "line".to_owned(),
            _ => column.as_str().trim_end_matches("_id").to_owned(),
        };
        let name = self.name(index);
        Choice::new(format!("{name:?} is the {field}"), "columns", format!("{column}={name}"))
    }

    pub fn fault(&self, index: usize, problem: impl std::fmt::Display) -> ImportError {
        ImportError::new(problem).in_column(self.name(index))
    }

    pub fn ignoring(&self, index: usize, label: &str) -> Choice {
        Choice::new(label, "ignore", self.name(index))
    }
}
