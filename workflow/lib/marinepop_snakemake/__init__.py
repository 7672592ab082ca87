"""What the workflow changes in Snakemake's own behaviour. Only the rule files import this."""
