//! What every face of the command shares.
