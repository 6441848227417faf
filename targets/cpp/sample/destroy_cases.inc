      case 1: value.template destroy<yyk_type_1> (); break;
