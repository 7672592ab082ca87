"""Tables of lice counts, with their treatments and fallows."""
