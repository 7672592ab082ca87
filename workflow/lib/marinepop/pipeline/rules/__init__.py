"""The helpers of each rule file, in a module of the same name."""
