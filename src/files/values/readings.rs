//! Values that two conventions read differently.

/// What a value means under each of two conventions, such as the decimal point and the decimal comma.
pub struct Readings<Convention, T>(pub [(Convention, Option<T>); 2]);

impl<Convention: Copy + PartialEq, T: Copy + PartialEq> Readings<Convention, T> {
    /// The convention that the value gives away, by making sense under no other.
    pub fn clue(&self) -> Option<Convention> {
        match self.0 {
            [(only, Some(_)), (_, None)] | [(_, None), (only, Some(_))] => Some(only),
            _ => None,
        }
    }

    /// The value, if it has one. The error holds both meanings of a value that nothing settles.
    pub fn infer(&self, known: Option<Convention>) -> Result<Option<T>, (T, T)> {
        let [first, second] =
            self.0.map(|(convention, value)| value.filter(|_| known.is_none_or(|known| known == convention)));
        match (first, second) {
            (Some(first), Some(second)) if first != second => Err((first, second)),
            _ => Ok(first.or(second)),
        }
    }

    /// Its meaning under this convention, or else under the other.
    pub fn leaning(&self, to: Convention) -> Option<T> {
        let [(convention, first), (_, second)] = self.0;
        if convention == to { first.or(second) } else { second.or(first) }
    }
}
