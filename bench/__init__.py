"""Each job beside its peers, in one run. `make bench` prints the tables of nbs/studies/speed.ipynb."""
