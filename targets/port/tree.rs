/// A syntax tree. Printing and dropping it need no recursion, however deep it is.
pub struct Tree {
    /// The name of the nonterminal or the token.
    pub symbol: &'static str,
    /// What it holds.
    pub content: TreeContent,
}

/// What a [`Tree`] holds.
pub enum TreeContent {
    /// The symbols of the rule that was reduced.
    Children(Vec<Tree>),
    /// A token's value as text, if it has one.
    Token(Option<String>),
}

#[allow(dead_code)]
impl Tree {
    /// A nonterminal.
    pub fn node(symbol: &'static str, children: Vec<Tree>) -> Self {
        Self { symbol, content: TreeContent::Children(children) }
    }

    /// A token without a value.
    pub fn token(symbol: &'static str) -> Self {
        Self { symbol, content: TreeContent::Token(None) }
    }

    /// A token with a value.
    pub fn value(symbol: &'static str, value: impl ToString) -> Self {
        Self { symbol, content: TreeContent::Token(Some(value.to_string())) }
    }
}

/// Writes `(sum (sum NUMBER=1) PLUS NUMBER=2)`.
impl core::fmt::Display for Tree {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        // `None` closes a node.
        let mut pending = vec![Some(self)];
        let mut gap = "";
        while let Some(next) = pending.pop() {
            match next.map(|tree| (tree.symbol, &tree.content)) {
                None => out.write_str(")")?,
                Some((symbol, TreeContent::Token(None))) => write!(out, "{gap}{symbol}")?,
                Some((symbol, TreeContent::Token(Some(text)))) => {
                    write!(out, "{gap}{symbol}={text}")?;
                }
                Some((symbol, TreeContent::Children(children))) => {
                    write!(out, "{gap}({symbol}")?;
                    pending.push(None);
                    pending.extend(children.iter().rev().map(Some));
                }
            }
            gap = " ";
        }
        Ok(())
    }
}

impl core::fmt::Debug for Tree {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        core::fmt::Display::fmt(self, out)
    }
}

impl Drop for Tree {
    fn drop(&mut self) {
        let TreeContent::Children(pending) = &mut self.content else { return };
        while let Some(mut tree) = pending.pop() {
            if let TreeContent::Children(children) = &mut tree.content {
                pending.append(children);
            }
        }
    }
}
