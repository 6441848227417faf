    yyk_ending_0:
      YYK_SHOW_KEPT (0);
      break;
    yyk_ending_1:
      YYK_SHOW_RESULT ();
      YYK_DROP_VALUE (yyk_type_1, 0);
      YYK_DROP_VALUE (yyk_type_1, -2);
      YYK_STORE_RESULT (yyk_type_1, -2);
      break;
    yyk_ending_2:
      YYK_SHOW_RESULT ();
      YYK_STORE_RESULT (yyk_type_1, 0);
      break;
