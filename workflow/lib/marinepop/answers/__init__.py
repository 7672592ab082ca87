"""What the pipeline reports for a site, a network or a sweep: its tables and figures."""
