(*@slot tables*)
let end_token, budget, table = 0, 0, Lookup.table
let lengths, left_sides, immediate, completions = table, table, table, table
let entry_starts, entry_tokens, entry_routines = table, table, table
let insertions, deletions, fallback_starts, fallback_rules = table, table, table, table
let listed, insertable, closer_starts, closers = table, table, table, table
let phrase_starts, phrases, first_counts, first_bits = table, table, table, table
let fallback_rules_count, insertable_count, insertions_count, listed_count = 0, 0, 0, 0
let messages, names, phrase_names = [| "" |], [| "" |], [| "" |]
(*@end*)
