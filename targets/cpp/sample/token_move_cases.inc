    case 1: yyk_typed<yyk_type_1>::yyk_move (yyk_to.value, yyk_from.value); break;
