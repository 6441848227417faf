    case 1: /* sum: term */
      YYK_RULE (1, 1);
      goto yyk_ending_0;
    case 2: /* sum: sum '+' term */
      YYK_RULE (3, 1);
      YYK_CREATE_RESULT (yyk_type_1);
      do
        { (yylhs.value.as< int > ()) = (yyk_top[-2].value.as< int > ()) + (yyk_top[0].value.as< int > ()); }
      while (false);
      goto yyk_ending_1;
    case 3: /* sum: error */
      YYK_RULE (1, 1);
      YYK_CREATE_RESULT (yyk_type_1);
      do
        {}
      while (false);
      goto yyk_ending_2;
    case 4: /* term: NUMBER */
      YYK_RULE (1, 2);
      goto yyk_ending_0;
