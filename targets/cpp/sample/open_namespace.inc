namespace yy {
