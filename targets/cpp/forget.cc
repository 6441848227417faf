// These macros differ between parsers, of which a unity build puts several in one file.
#undef YYK_TOKEN_COUNT
#undef YYK_RULE_COUNT
#undef YYK_STATE_COUNT
#undef YYK_READS
#undef YYK_DEFAULT
#undef YYK_ACTION
#undef YYK_GOTO
#undef YYK_ROW
#undef YYK_OTHERWISE
#undef YYK_YYN
#undef YYK_LEFT
#undef YYK_LEFT_KIND
#undef YYK_MOVE_TOKEN
#undef YYK_LABEL_RESULT
#undef YYK_REPORT
#if YYK_WITH_RECOVERY
#undef YYK_BUDGET
#undef YYK_FALLBACK_RULES_COUNT
#undef YYK_LISTED_COUNT
#undef YYK_INSERTABLE_COUNT
#undef YYK_NAMES_COUNT
#undef YYK_QUEUE_SIZE
#endif
