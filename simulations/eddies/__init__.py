"""The large-eddy runs, with lbmpy. See docs/large-eddies.md."""
