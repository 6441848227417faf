YYK_TABLE unsigned char yyk_contests[] = { 0 };
YYK_TABLE unsigned char yyk_dprecs[] = { 0, 0, 0, 0, 0 };
YYK_TABLE unsigned char yyk_mergers[] = { 0, 0, 1, 0, 0 };
YYK_TABLE unsigned char yyk_is_predicate[] = { 0, 0, 0, 0, 0 };
