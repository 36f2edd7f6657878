//! What a person can say about how a table is to be read.

use crate::ledger::{Currency, string_enum};

string_enum!(
    /// A field that a column can feed.
    Column {
        OrderId,
        UpstreamId,
        CustomerId,
        WebsiteId,
        Currency,
        Amount,
        /// An amount that is all that its line has.
        Balance,
        Debit,
        Credit,
        /// Words such as credit and debit, which give the amount its sign.
        Direction,
        Issued,
        Expires,
        Note,
    }
);

string_enum!(DecimalMark {
    /// 1,240.50
    Point,
    /// 1.240,50
    Comma,
});

string_enum!(DateOrder {
    /// 31/03/2026
    Dmy,
    /// 03/31/2026
    Mdy,
});

string_enum!(Unit {
    /// 12.50
    Major,
    /// 1250, as in cents
    Minor,
});

string_enum!(Signs {
    /// As they are written, even if that overdraws a line
    Keep,
    /// The other way round
    Reverse,
});

/// What a table cannot always say for itself.
#[derive(Debug, Clone, Default, clap::Args, serde::Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "camelCase", default)]
pub struct TableOptions {
    /// The decimal mark, where the file's amounts do not show it
    #[arg(long)]
    pub decimal: Option<DecimalMark>,
    /// The order of day and month, where the file's dates do not show it
    #[arg(long)]
    pub dates: Option<DateOrder>,
    /// The file's encoding, such as shift_jis, if it is not UTF-8, UTF-16 or Windows-1252
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,
    /// The sheet or the JSON list to read, where several fit
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// The currency of rows that have none. A comparison keeps to this currency
    #[arg(long, value_name = "CODE")]
    #[schemars(with = "Option<String>")]
    pub currency: Option<Currency>,
    /// The file's own heading for a field, such as "order_id=Order No"; repeatable
    #[arg(long = "column", value_name = "FIELD=HEADING")]
    pub columns: Vec<String>,
    /// Reads only the rows with this value, or with COLUMN!=VALUE only the others; repeatable
    #[arg(long = "where", value_name = "COLUMN=VALUE")]
    #[serde(rename = "where")]
    pub only: Vec<String>,
    /// Passes over a column, whatever it says; repeatable
    #[arg(long, value_name = "COLUMN")]
    pub ignore: Vec<String>,
    /// The rows with this value count as negative, such as type=spent; repeatable
    #[arg(long, value_name = "COLUMN=VALUE")]
    pub minus: Vec<String>,
    /// How to take the amounts' signs
    #[arg(long)]
    pub signs: Option<Signs>,
    /// Whether the amounts are in cents
    #[arg(long)]
    pub unit: Option<Unit>,
    /// An empty cell of this column repeats the one above it; repeatable
    #[arg(long, value_name = "COLUMN")]
    pub fill: Vec<String>,
    /// An id that only looks like the name of a total; repeatable
    #[arg(long, value_name = "ID")]
    pub not_total: Vec<String>,
}

/// The values of a repeatable option. A form sends them as the lines of one.
pub fn each(given: &[String]) -> impl Iterator<Item = &str> {
    given.iter().flat_map(|value| value.lines()).map(str::trim).filter(|value| !value.is_empty())
}
