"""The reviewer's report, and the few lines that sum it up."""
