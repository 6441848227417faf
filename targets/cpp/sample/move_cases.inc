      case 1: value.template move<yyk_type_1> (yyk_that.value); break;
