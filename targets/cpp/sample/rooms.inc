      yyk_room_for<yyk_type_1> yyk_1;
