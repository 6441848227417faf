//! Finds the definition that a name stands for, across files and the library.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::syntax::ast::{Ast, DeclarationKind, RuleGroup, TemplateOrigin};

/// All the rule groups that define one name.
pub struct Definition {
    pub groups: Vec<u32>,
    pub arity: usize,
    /// Whether a use needs an instance. If not, the name is a symbol as it stands.
    pub is_template: bool,
    /// The only file that sees it, or `None` if all do.
    private_to: Option<usize>,
}

#[derive(Default)]
pub struct Definitions<'a> {
    pub all: Vec<Definition>,
    own: FxHashMap<&'a [u8], Vec<usize>>,
    library: FxHashMap<&'a [u8], usize>,
    /// The definition of each rule group that has one.
    pub of_group: FxHashMap<u32, usize>,
}

impl<'a> Definitions<'a> {
    pub fn new(source: &'a Source, ast: &'a Ast, out: &mut Diagnostics) -> Self {
        let mut found = Self::default();
        if !ast.needs_expansion() && source.files().count() == 1 {
            return found;
        }
        let starts = ast.declarations.iter().flat_map(|declaration| match &declaration.kind {
            DeclarationKind::Start(names) => &names[..],
            _ => &[],
        });
        let starts: FxHashSet<&[u8]> = starts.map(|name| source.bytes(name.span())).collect();
        for (index, group) in (0..).zip(&ast.rules) {
            let name = source.bytes(group.name);
            let is_public = group.is_public || starts.contains(name);
            let definition = Definition {
                groups: vec![index],
                arity: group.parameters().len(),
                is_template: group.template.is_some(),
                private_to: (!is_public).then(|| source.file_index(group.name.start)),
            };
            let id = match group.template.as_ref().map(|template| template.origin) {
                Some(TemplateOrigin::Anonymous) => found.add(definition),
                Some(TemplateOrigin::Library) => {
                    let id = found.add(definition);
                    *found.library.entry(name).or_insert(id)
                }
                _ => found.add_own(source, ast, definition, out),
            };
            found.of_group.insert(index, id);
        }
        found.separate_private_names();
        found
    }

    fn add(&mut self, definition: Definition) -> usize {
        self.all.push(definition);
        self.all.len() - 1
    }

    /// Joins it to an earlier definition of the same symbol, if there is one. A rule with
    /// parameters may share its name with a plain one, since no use can mean both.
    fn add_own(
        &mut self,
        source: &'a Source,
        ast: &Ast,
        new: Definition,
        out: &mut Diagnostics,
    ) -> usize {
        let group = &ast.rules[new.groups[0] as usize];
        let namesakes = self.own.entry(source.bytes(group.name)).or_default();
        let same = namesakes.iter().copied().find(|&old| {
            let old = &self.all[old];
            old.private_to == new.private_to && (old.arity == 0) == (new.arity == 0)
        });
        let Some(id) = same else {
            namesakes.push(self.all.len());
            return self.add(new);
        };
        let first = &ast.rules[self.all[id].groups[0] as usize];
        let form =
            |it: &RuleGroup| it.template.as_ref().map(|it| (it.parameters.len(), it.is_inline));
        if form(first) == form(group) {
            self.all[id].groups.extend(new.groups);
        } else {
            let name = source.lossy(group.name);
            out.error(group.name, format!("`{name}` is defined in two ways"))
                .related(first.name, "the other definition")
                .note("both need the same number of parameters, and %rule or %inline on both or neither");
        }
        id
    }

    /// Makes a private rule an instance if another file has one of its name, so that it is renamed.
    fn separate_private_names(&mut self) {
        for namesakes in self.own.values() {
            let clashes = namesakes.iter().filter(|&&id| self.all[id].arity == 0).count() > 1;
            for &id in namesakes.iter().filter(|_| clashes) {
                self.all[id].is_template |= self.all[id].private_to.is_some();
            }
        }
    }

    /// What `name` means at `place`: a rule of the same file, else a public one, else the
    /// library's. The library sees only its own.
    pub fn find(&self, source: &Source, name: &[u8], place: Span, applied: bool) -> Option<usize> {
        let from_library = || self.library.get(name).copied().filter(|_| applied);
        if source.is_library(place) {
            return from_library();
        }
        let visible = self.own.get(name).and_then(|namesakes| {
            let fitting =
                || namesakes.iter().copied().filter(|&id| (self.all[id].arity > 0) == applied);
            let private_to = |file| fitting().find(|&id| self.all[id].private_to == file);
            private_to(Some(source.file_index(place.start))).or_else(|| private_to(None))
        });
        visible.or_else(from_library)
    }

    /// The names of the rules that take parameters, sorted.
    pub fn callable(&self) -> Vec<&str> {
        let own = self.own.iter().filter(|(_, ids)| ids.iter().any(|&id| self.all[id].arity > 0));
        let names = own.map(|(name, _)| name).chain(self.library.keys());
        let mut names: Vec<&str> = names.filter_map(|name| str::from_utf8(name).ok()).collect();
        names.sort_unstable();
        names
    }

    /// Whether the user defines `name` only with parameters.
    pub fn needs_arguments(&self, name: &[u8]) -> Option<&Definition> {
        let namesakes = self.own.get(name)?;
        namesakes.iter().all(|&id| self.all[id].arity > 0).then(|| &self.all[namesakes[0]])
    }
}
