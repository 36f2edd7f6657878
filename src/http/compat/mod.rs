//! Other store credit products' routes, over the same operations.

use super::api::Routes;

pub fn add(_routes: &mut Routes) {}
