      case 1: value.template copy<yyk_type_1> (yyk_that.value); break;
