//! Directed graphs, and DeRemer and Pennello's closure of values over them.

/// A graph over the nodes `0..n`, with the edges of each node side by side.
pub struct Digraph {
    starts: Vec<u32>,
    targets: Vec<u32>,
}

impl Digraph {
    pub fn new(node_count: usize, edges: &[(u32, u32)]) -> Self {
        let mut starts = vec![0u32; node_count + 1];
        for &(from, _) in edges {
            starts[from as usize] += 1;
        }
        for node in 0..node_count {
            starts[node + 1] += starts[node];
        }
        let mut targets = vec![0; edges.len()];
        for &(from, to) in edges.iter().rev() {
            starts[from as usize] -= 1;
            targets[starts[from as usize] as usize] = to;
        }
        Self { starts, targets }
    }

    pub fn successors(&self, node: usize) -> &[u32] {
        &self.targets[self.starts[node] as usize..self.starts[node + 1] as usize]
    }

    /// Calls `visit` with each strongly connected component, after those that it reaches.
    /// Tarjan's algorithm, with the recursion on the heap.
    pub fn for_each_component(&self, mut visit: impl FnMut(&[u32])) {
        const UNSEEN: u32 = 0;
        const DONE: u32 = u32::MAX;
        let node_count = self.starts.len() - 1;
        let mut lowest = vec![UNSEEN; node_count];
        let mut open: Vec<u32> = Vec::new();
        // Each call holds a node, its depth in `open` and the number of edges followed.
        let mut calls: Vec<(usize, usize, usize)> = Vec::new();
        for root in 0..node_count {
            if lowest[root] == UNSEEN {
                calls.push((root, 0, 0));
            }
            while let Some((node, depth, followed)) = calls.last_mut() {
                let node = *node;
                if lowest[node] == UNSEEN {
                    open.push(node as u32);
                    *depth = open.len();
                    lowest[node] = *depth as u32;
                }
                match self.successors(node).get(*followed) {
                    Some(&next) if lowest[next as usize] == UNSEEN => {
                        calls.push((next as usize, 0, 0));
                    }
                    Some(&next) => {
                        lowest[node] = lowest[node].min(lowest[next as usize]);
                        *followed += 1;
                    }
                    None => {
                        if lowest[node] as usize == *depth {
                            let component = &open[*depth - 1..];
                            visit(component);
                            for &member in component {
                                lowest[member as usize] = DONE;
                            }
                            open.truncate(*depth - 1);
                        }
                        calls.pop();
                    }
                }
            }
        }
    }

    /// Joins into each node's value the values of all the nodes that it reaches.
    pub fn close<T: Copy>(&self, values: &mut [T], mut join: impl FnMut(T, T) -> T) {
        self.for_each_component(|component| {
            let mut total = values[component[0] as usize];
            // In a cycle every member is some member's successor, so its own value is joined too.
            for &member in component {
                for &next in self.successors(member as usize) {
                    total = join(total, values[next as usize]);
                }
            }
            for &member in component {
                values[member as usize] = total;
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn closure_equals_the_fixed_point() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..300 {
            let nodes = random.u32(1..12);
            let edges: Vec<_> = (0..random.u32(0..20))
                .map(|_| (random.u32(..nodes), random.u32(..nodes)))
                .collect();
            let mut closed: Vec<u32> = (0..nodes).map(|node| 1 << node).collect();
            let mut expected = closed.clone();
            for _ in 0..nodes {
                for &(from, to) in &edges {
                    expected[from as usize] |= expected[to as usize];
                }
            }
            Digraph::new(nodes as usize, &edges).close(&mut closed, |a, b| a | b);
            assert_eq!(closed, expected, "{edges:?}");
        }
    }
}
