/// Parses tokens, each with its span, as `/*@slot symbol*/input/*@end*/`.
///
/// # Errors
///
/// Fails if there was any error, even one that the parser recovered from.
#[allow(/*@slot lints*/dead_code/*@end*/)]
pub fn /*@slot function*/parse_input/*@end*/</*@slot lifetimes_and*//*@end*/YyE>(
    yy_tokens: impl core::iter::IntoIterator<Item = (impl yy_interface::Lexed</*@slot token*/Token/*@end*/, YyE>, YySpan)>,
    /*@slot parameters*/
    /*@end*/
) -> core::result::Result</*@slot result*/()/*@end*/, yy_interface::Failure</*@slot result*/()/*@end*/, YyE>> {
    /*@slot parser*/InputParser/*@end*/::new().parse(yy_tokens/*@slot arguments*//*@end*/)
}

/// A parse of `/*@slot symbol*/input/*@end*/` that is given its tokens one at a time, or needs settings.
#[allow(/*@slot lints*/dead_code/*@end*/)]
pub struct /*@slot parser*/InputParser/*@end*/</*@slot lifetimes_and*//*@end*/YyE = core::convert::Infallible>(
    yy_engine::Engine<YyValues/*@slot generics*//*@end*/, YyE>,
);

#[allow(/*@slot lints*/dead_code/*@end*/)]
impl</*@slot lifetimes_and*//*@end*/YyE> /*@slot parser*/InputParser/*@end*/</*@slot lifetimes_and*//*@end*/YyE> {
    /// A parser that has seen no token.
    pub fn new() -> Self {
        Self(yy_engine::Engine::new(/*@slot state*/0/*@end*/))
    }

    /// Limits how many symbols the stack holds. Deeper input is a `TooDeep` error.
    #[must_use]
    pub fn max_depth(mut self, symbols: usize) -> Self {
        self.0.limit_depth(symbols);
        self
    }

    /// Takes one token, and runs every action that can run before the next is known.
    pub fn push(
        &mut self,
        yy_token: impl yy_interface::Lexed</*@slot token*/Token/*@end*/, YyE>,
        yy_span: YySpan,
        /*@slot method_parameters*/
        /*@end*/
    ) -> yy_interface::Progress {
        let yy_input = yy_engine::one(yy_interface::Lexed::into_token(yy_token), yy_span);
        YyValues::run(&mut self.0, yy_input/*@slot arguments*//*@end*/)
    }

    /// The tokens that can come next.
    pub fn expected(&self) -> yy_engine::Vec<yy_interface::TokenKind> {
        self.0.expected()
    }

    /// The errors so far.
    pub fn errors(&self) -> &[yy_interface::ParseError<YyE>] {
        self.0.errors()
    }

    /// Ends the input.
    ///
    /// # Errors
    ///
    /// Fails if there was any error, even one that the parser recovered from.
    pub fn finish(
        mut self,
        /*@slot method_parameters*/
        /*@end*/
    ) -> core::result::Result</*@slot result*/()/*@end*/, yy_interface::Failure</*@slot result*/()/*@end*/, YyE>> {
        YyValues::run(&mut self.0, yy_engine::end()/*@slot arguments*//*@end*/);
        self.0.result(/*@slot take*/|_| Some(())/*@end*/)
    }

    /// Reads the rest of the input from `yy_tokens`, and ends it.
    ///
    /// # Errors
    ///
    /// Fails if there was any error, even one that the parser recovered from.
    pub fn parse(
        mut self,
        yy_tokens: impl core::iter::IntoIterator<Item = (impl yy_interface::Lexed</*@slot token*/Token/*@end*/, YyE>, YySpan)>,
        /*@slot method_parameters*/
        /*@end*/
    ) -> core::result::Result</*@slot result*/()/*@end*/, yy_interface::Failure</*@slot result*/()/*@end*/, YyE>> {
        YyValues::run(&mut self.0, yy_engine::all(yy_tokens)/*@slot arguments*//*@end*/);
        self.0.result(/*@slot take*/|_| Some(())/*@end*/)
    }
}

#[allow(/*@slot lints*/dead_code/*@end*/)]
impl</*@slot lifetimes_and*//*@end*/YyE> core::default::Default for /*@slot parser*/InputParser/*@end*/</*@slot lifetimes_and*//*@end*/YyE> {
    fn default() -> Self {
        Self::new()
    }
}

#[allow(/*@slot lints*/dead_code/*@end*/)]
impl</*@slot lifetimes_and*//*@end*/YyE> core::fmt::Debug for /*@slot parser*/InputParser/*@end*/</*@slot lifetimes_and*//*@end*/YyE> {
    fn fmt(&self, yy_out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        yy_out.debug_struct("/*@slot parser*/InputParser/*@end*/").finish_non_exhaustive()
    }
}
