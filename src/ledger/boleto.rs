//! The 47 digits of a Boleto.
