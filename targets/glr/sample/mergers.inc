  case 2:
    *yyk_first = *yyk_first + *yyk_second;
    break;
