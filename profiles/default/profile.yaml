# A job that was killed is simply done again.
rerun-incomplete: true
# The jobs are many and short: solving an integer program to order them costs more than it saves.
scheduler: greedy
# One site or network that fails does not stop the others.
keep-going: true
