"""One module per method. Each has a function `modes` that takes a column and returns `Modes`."""
