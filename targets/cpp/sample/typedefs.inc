  typedef int yyk_type_1;
