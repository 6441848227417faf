} // namespace yy
