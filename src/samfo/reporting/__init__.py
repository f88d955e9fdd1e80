"""Reports: one offline HTML page from the store, with its figures and tables beside it."""
