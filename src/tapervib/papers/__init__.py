"""Each paper's example as data, and the ledger of its published numbers."""
