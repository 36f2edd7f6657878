//! What a batch of new orders and callouts will read.

use crate::ledger::{Discrepancy, Hold, Line, OrderFacts};
use crate::store::people::{Name, WordEnding};
use crate::store::planner::{CONTESTED, WHOLE_WORD};
use crate::store::prefetch::Prefetch;
use crate::store::rows::{Order, Source};
use crate::store::schema::{discrepancies, holds, lines, names, orders, sources, word_endings};

impl Prefetch {
    /// `asked` are the lines of the callouts.
    pub fn batch(news: &[(&String, &OrderFacts)], asked: &[&String]) -> Self {
        let (mut all, facts) = (Self::default(), || news.iter().map(|(_, facts)| *facts));
        let line_ids = || facts().flat_map(OrderFacts::line_ids).chain(asked.iter().copied()).cloned();
        let payers: Vec<Name> = news.iter().flat_map(|(id, facts)| Name::of_order(id, facts)).collect();
        let words = payers.iter().flat_map(|name| name.folded.split(' ')).map(str::to_owned);
        all.ask::<Order, _>(orders::id, news.iter().map(|(id, _)| (*id).clone()), "TRUE");
        all.ask::<Source, _>(sources::id, facts().flat_map(|facts| facts.sources.keys()).cloned(), "TRUE");
        all.ask::<Line, _>(lines::id, line_ids(), "TRUE");
        all.ask::<Hold, _>(holds::line_id, line_ids(), "TRUE");
        all.ask::<Hold, _>(holds::session, facts().flat_map(|facts| &facts.sessions).cloned(), "TRUE");
        all.ask::<Discrepancy, _>(discrepancies::line_id, asked.iter().copied().cloned(), CONTESTED);
        all.ask::<WordEnding, _>(word_endings::ending, words, WHOLE_WORD);
        all.ask::<Name, _>(names::holder, payers.iter().map(|name| name.holder.clone()), "TRUE");
        all
    }
}
