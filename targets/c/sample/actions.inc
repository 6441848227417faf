  case 2: /* sum: sum '+' term */
    YYK_RULE (3, 1);
    { (yyval) = (yyvsp[-2]) + (yyvsp[0]); }
    break;
